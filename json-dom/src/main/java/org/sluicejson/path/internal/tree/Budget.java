package org.sluicejson.path.internal.tree;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.query.ParsedQuery;

/**
 * Bounds the results and the work for one document. A short query can ask for exponentially many of
 * both, as {@code $[*,*][*,*][*,*]} does, yet no fixed bound suits a stream without end. So there
 * is a fixed allowance, and more is earned in proportion to the input.
 */
public final class Budget {
  /** In place of a user's limit on the results. */
  public static final long PROPORTIONAL = -1;

  /** More than can ever be spent, and safe to add to itself. */
  public static final long PLENTY = Long.MAX_VALUE / 2;

  private static final long FREE_RESULTS = 1_000_000;
  private static final long RESULTS_PER_VALUE = 4;
  private static final long STEPS_PER_FREE_RESULT = 10;

  /** Lets a query go over a value once for each of this many ancestors. */
  private static final long STEPS_PER_VALUE = 64;

  private final long maxResults;
  private final long stepsPerValue;
  private long results;
  private long steps;

  /** The bytes that a stream has copied out of its input, less the fixed allowance. */
  private long copied;

  /** A tree that earns only when the fixed allowance has run out, since measuring it costs. */
  private @Nullable JsonValue unmeasured;

  public Budget(ParsedQuery query, long maxResults) {
    this(maxResults, STEPS_PER_VALUE + query.weight());
  }

  private Budget(long maxResults, long stepsPerValue) {
    this.maxResults = maxResults;
    this.stepsPerValue = stepsPerValue;
    results = maxResults == PROPORTIONAL ? FREE_RESULTS : Math.min(maxResults, PLENTY - 1);
    steps = product(Math.max(results, FREE_RESULTS), STEPS_PER_FREE_RESULT);
    copied = -steps;
  }

  /** Multiplies two counts, up to {@link #PLENTY}. */
  public static long product(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? PLENTY : Math.min(a * b, PLENTY);
  }

  /** Returns what a value counts for without its children. */
  public static long sizeOf(JsonValue value) {
    if (value instanceof JsonNumber number && number.type() != JsonNumber.Type.INT64) {
      return number.toString().length();
    }
    return value instanceof JsonString string ? 1L + string.length() : 1;
  }

  void earnWhenNeeded(JsonValue tree) {
    unmeasured = tree;
  }

  /**
   * Earns for a part of a stream. Results are not saved up beyond the fixed allowance, because
   * those of one part are all in memory at once.
   */
  public void earn(long size) {
    results = maxResults == PROPORTIONAL ? Math.min(results, FREE_RESULTS) : results;
    earn(size, size);
  }

  private void earn(long values, long size) {
    results += maxResults == PROPORTIONAL ? RESULTS_PER_VALUE * values : 0;
    steps = Math.min(steps + product(size, stepsPerValue), PLENTY);
  }

  public void spendResults(long count) {
    results -= count;
    if (results < 0) {
      measure();
    }
    if (results < 0) {
      throw refusal(
          maxResults == PROPORTIONAL
              ? "selects far more nodes than the document has"
              : "selects more than " + maxResults + " nodes");
    }
  }

  void spendSteps(long count) {
    steps -= count;
    if (steps < 0) {
      measure();
    }
    if (steps < 0) {
      throw tooMuchWork();
    }
  }

  /**
   * Pays for a copy of a stream's text. Nested values copy theirs once for each level, which the
   * input so far must earn; what the copies earn in their turn does not count.
   */
  public void spendOnCopy(long length, long inputSoFar) {
    copied += length;
    if (copied > product(inputSoFar, stepsPerValue)) {
      throw tooMuchWork();
    }
  }

  private static JsonDataException tooMuchWork() {
    return refusal("goes over the document too many times");
  }

  private static JsonDataException refusal(String predicate) {
    return new JsonDataException(
        JsonError.QUERY_TOO_COSTLY,
        "The query " + predicate + "; JsonPath.maxResults raises the limit");
  }

  private void measure() {
    JsonValue tree = unmeasured;
    if (tree == null) {
      return;
    }
    unmeasured = null;
    Walk all = Walk.overDescendants(tree, new Evaluator(tree, new Budget(PLENTY, 0)));
    for (Node node; (node = all.next()) != null; ) {
      earn(1, sizeOf(node.value()));
    }
  }
}
