package org.sluicejson.path.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.Query.Segment;
import org.sluicejson.path.internal.query.Selector;

/**
 * Gives the nodes that segments select, one at a time and in the order of RFC 9535. It goes depth
 * first and without recursion, so it holds no list of nodes, and no depth overflows the stack.
 */
public final class Walk {
  private static final List<Segment> DESCENDANTS =
      List.of(new Segment(true, List.of(new Selector.Wildcard())));

  private final List<Segment> segments;
  private final Evaluator evaluator;
  private @Nullable Visit visit;

  /** The start, if no segment is left to apply to it. */
  private @Nullable Node itself;

  /** Begins to apply the segments from index {@code first} on. */
  public Walk(List<Segment> segments, int first, Node start, Evaluator evaluator) {
    this.segments = segments;
    this.evaluator = evaluator;
    if (first == segments.size()) {
      itself = start;
    } else {
      enter(start, first);
    }
  }

  static Walk overDescendants(JsonValue tree, Evaluator evaluator) {
    return new Walk(DESCENDANTS, 0, Node.of(tree, Location.ROOT), evaluator);
  }

  /** Returns the next node, or null after the last. */
  public @Nullable Node next() {
    while (visit != null) {
      Node child = visit.nextChild(evaluator);
      int segment = visit.isDescending() ? visit.segmentIndex : visit.segmentIndex + 1;
      if (child == null) {
        visit = visit.parent;
      } else if (segment == segments.size()) {
        return child;
      } else {
        enter(child, segment);
      }
    }
    Node last = itself;
    itself = null;
    return last;
  }

  private void enter(Node node, int segment) {
    if (node.value() instanceof JsonObject || node.value() instanceof JsonArray) {
      visit = new Visit(node, segments.get(segment), segment, visit);
    }
  }
}
