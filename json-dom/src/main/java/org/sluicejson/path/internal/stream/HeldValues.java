package org.sluicejson.path.internal.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.ParsedQuery;
import org.sluicejson.path.internal.query.Selector;
import org.sluicejson.path.internal.tree.Budget;
import org.sluicejson.path.internal.tree.Evaluator;
import org.sluicejson.path.internal.tree.Node;
import org.sluicejson.path.internal.tree.Walk;

/**
 * Finishes a query on the values that one document's stream has had to hold, and delivers all
 * results. Until what the filters read through {@code $} is known, those values wait here.
 */
final class HeldValues {
  private final ParsedQuery query;
  private final NodeSink sink;
  private final Budget budget;
  private final Queue<Consumer<Evaluator>> waiting = new ArrayDeque<>(0);

  /** The results of one value. A consumer may change them, so none goes before all are found. */
  private final List<Result> found = new ArrayList<>();

  private @Nullable Evaluator evaluator;

  private record Result(Node node, long times) {}

  HeldValues(ParsedQuery query, long maxResults, NodeSink sink) {
    this.query = query;
    this.sink = sink;
    budget = new Budget(query, maxResults);
  }

  boolean knowsRoot() {
    return evaluator != null;
  }

  /** Takes all that the filters read through {@code $}, and finishes what has waited for it. */
  void setRoot(JsonValue root, long size) {
    Evaluator known = new Evaluator(root, budget);
    evaluator = known;
    budget.earn(size);
    while (!waiting.isEmpty()) {
      waiting.remove().accept(known);
    }
  }

  /** Returns whether a value passes a filter. The root must be known. */
  boolean passes(Route.Branch<Selector.Filter> filter, JsonValue value) {
    return evaluator != null && evaluator.test(filter.selector().condition(), value);
  }

  /** Counts input towards the budget. */
  void earn(long size) {
    budget.earn(size);
  }

  void spendOnCopy(long length, long inputSoFar) {
    budget.spendOnCopy(length, inputSoFar);
  }

  void deliver(Node node, long times) {
    budget.spendResults(times);
    sink.accept(node, times);
  }

  /** Applies the segments from index {@code first} on to a node. */
  void resume(Node node, long size, int first, long times) {
    if (first == query.segments().size()) {
      earn(size);
      deliver(node, times);
    } else {
      whenRootIsKnown(size, known -> find(node, first, times, known));
    }
  }

  /** Applies to a node the filters of its parent, and all of its own route. */
  void resume(Node node, long size, List<Route.Branch<Selector.Filter>> filters, Route route) {
    whenRootIsKnown(
        size,
        known -> {
          for (Map.Entry<Integer, Long> segment : route.pending.entrySet()) {
            find(node, segment.getKey(), segment.getValue(), known);
          }
          for (Route.Branch<Selector.Filter> filter : filters) {
            if (passes(filter, node.value())) {
              find(node, filter.next(), filter.times(), known);
            }
          }
          if (route.matches > 0) {
            find(node, query.segments().size(), route.matches, known);
          }
        });
  }

  private void whenRootIsKnown(long size, Consumer<Evaluator> search) {
    if (evaluator == null) {
      waiting.add(known -> run(size, search, known));
    } else {
      run(size, search, evaluator);
    }
  }

  private void run(long size, Consumer<Evaluator> search, Evaluator known) {
    earn(size);
    search.accept(known);
    for (Result result : found) {
      sink.accept(result.node(), result.times());
    }
    found.clear();
  }

  private void find(Node start, int first, long times, Evaluator known) {
    Walk walk = new Walk(query.segments(), first, start, known);
    for (Node node; (node = walk.next()) != null; ) {
      budget.spendResults(times);
      found.add(new Result(node, times));
    }
  }
}
