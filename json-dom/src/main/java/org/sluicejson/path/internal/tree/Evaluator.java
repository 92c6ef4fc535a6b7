package org.sluicejson.path.internal.tree;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.Condition;
import org.sluicejson.path.internal.query.Operand;
import org.sluicejson.path.internal.query.ParsedQuery;
import org.sluicejson.path.internal.query.Query;
import org.sluicejson.path.internal.query.Selector;
import org.sluicejson.path.internal.query.Slice;
import org.sluicejson.path.internal.regex.Regex;
import org.sluicejson.path.internal.regex.RegexMatcher;

/** Works out the filters of a query for one document. Java's null is RFC 9535's "Nothing". */
public final class Evaluator {
  final Budget budget;
  private final JsonValue root;

  /** The results of the constant conditions and operands. */
  private final IdentityHashMap<Object, @Nullable JsonValue> constants = new IdentityHashMap<>(2);

  private final IdentityHashMap<Condition.Matches, LastPattern> patterns = new IdentityHashMap<>(2);

  private record LastPattern(JsonString text, RegexMatcher matcher) {}

  /**
   * Creates an evaluator.
   *
   * @param root the document, or all of it that the filters read through {@code $}
   */
  public Evaluator(JsonValue root, Budget budget) {
    this.root = root;
    this.budget = budget;
  }

  /** Returns what a query selects from a tree, each node as the caller wants it. */
  public static <T> List<T> select(
      ParsedQuery query, long maxResults, JsonValue tree, Function<Node, T> result) {
    Budget budget = new Budget(query, maxResults);
    budget.earnWhenNeeded(tree);
    Walk walk =
        new Walk(query.segments(), 0, Node.of(tree, Location.ROOT), new Evaluator(tree, budget));
    List<T> results = new ArrayList<>();
    for (Node node; (node = walk.next()) != null; ) {
      budget.spendResults(1);
      results.add(result.apply(node));
    }
    return results;
  }

  /** Returns whether a condition holds with the given value as {@code @}. */
  public boolean test(Condition condition, JsonValue current) {
    budget.spendSteps(1);
    if (condition instanceof Condition.Equal equal) {
      return Comparisons.equal(
          valueOf(equal.left(), current), valueOf(equal.right(), current), budget);
    } else if (condition instanceof Condition.Less less) {
      JsonValue left = valueOf(less.left(), current);
      JsonValue right = valueOf(less.right(), current);
      return Comparisons.less(left, right, budget)
          || (less.orEqual() && Comparisons.equal(left, right, budget));
    } else if (condition instanceof Condition.Exists exists) {
      Query query = exists.query();
      return query.singular()
          ? follow(query, current) != null
          : walk(query, current).next() != null;
    } else if (condition instanceof Condition.Not not) {
      return !test(not.condition(), current);
    } else if (condition instanceof Condition.Any any) {
      return anyIs(true, any.conditions(), current);
    } else if (condition instanceof Condition.All all) {
      return !anyIs(false, all.conditions(), current);
    } else if (condition instanceof Condition.Matches matches) {
      return valueOf(matches.text(), current) instanceof JsonString text
          && valueOf(matches.pattern(), current) instanceof JsonString pattern
          && matcher(matches, pattern).matches(text.asString(), matches.whole());
    }
    if (!constants.containsKey(condition)) {
      boolean holds = test(((Condition.Constant) condition).condition(), current);
      constants.put(condition, JsonBoolean.of(holds));
    }
    return JsonBoolean.TRUE.equals(constants.get(condition));
  }

  private boolean anyIs(boolean outcome, List<Condition> conditions, JsonValue current) {
    for (Condition condition : conditions) {
      if (test(condition, current) == outcome) {
        return true;
      }
    }
    return false;
  }

  private RegexMatcher matcher(Condition.Matches call, JsonString pattern) {
    LastPattern last = patterns.get(call);
    if (last == null || !last.text().equals(pattern)) {
      Regex regex = call.compiled() != null ? call.compiled() : Regex.of(pattern.asString());
      budget.spendSteps((long) pattern.length() + regex.size());
      last = new LastPattern(pattern, new RegexMatcher(regex, budget::spendSteps));
      patterns.put(call, last);
    }
    return last.matcher();
  }

  private @Nullable JsonValue valueOf(Operand operand, JsonValue current) {
    if (operand instanceof Operand.Literal literal) {
      return literal.value();
    } else if (operand instanceof Operand.ValueOf value) {
      Query query = value.query();
      return query.singular() ? follow(query, current) : only(walk(query, current));
    } else if (operand instanceof Operand.Length length) {
      return lengthOf(valueOf(length.operand(), current));
    } else if (operand instanceof Operand.Count count) {
      return count(walk(count.query(), current));
    }
    if (!constants.containsKey(operand)) {
      constants.put(operand, valueOf(((Operand.Constant) operand).operand(), current));
    }
    return constants.get(operand);
  }

  private Walk walk(Query query, JsonValue current) {
    return new Walk(
        query.segments(), 0, Node.of(query.absolute() ? root : current, Location.ROOT), this);
  }

  /** Follows a singular query, which needs no walk. */
  private @Nullable JsonValue follow(Query query, JsonValue current) {
    JsonValue value = query.absolute() ? root : current;
    for (Query.Segment segment : query.segments()) {
      budget.spendSteps(1);
      Selector selector = segment.selectors().get(0);
      if (selector instanceof Selector.Name name && value instanceof JsonObject object) {
        value = object.get(name.key());
      } else if (selector instanceof Slice index
          && value instanceof JsonArray array
          && index.reaches(index.first(array.size()), array.size())) {
        value = array.get((int) index.first(array.size()));
      } else {
        return null;
      }
    }
    return value;
  }

  private static @Nullable JsonValue only(Walk walk) {
    Node first = walk.next();
    return first != null && walk.next() == null ? first.value() : null;
  }

  private static JsonValue count(Walk walk) {
    long count = 0;
    while (walk.next() != null) {
      count++;
    }
    return JsonNumber.of(count);
  }

  private @Nullable JsonValue lengthOf(@Nullable JsonValue value) {
    if (value instanceof JsonString string) {
      budget.spendSteps(string.length());
      return JsonNumber.of(string.asString().codePointCount(0, string.length()));
    } else if (value instanceof JsonArray array) {
      return JsonNumber.of(array.size());
    }
    return value instanceof JsonObject object ? JsonNumber.of(object.size()) : null;
  }
}
