package org.sluicejson.path.internal.query;

import java.util.List;

/**
 * A whole query, with what its parser learned about it.
 *
 * @param rootUses the queries in its filters that start from {@code $}
 * @param weight bounds the steps that one pass over a document takes for each value or character
 */
public record ParsedQuery(List<Query.Segment> segments, List<Query.Use> rootUses, long weight) {
  /** Returns whether a node's fate can depend on text outside it and the keys that lead to it. */
  public boolean looksBack() {
    return !rootUses.isEmpty()
        || segments.stream()
            .flatMap(segment -> segment.selectors().stream())
            .anyMatch(selector -> selector instanceof Slice slice && slice.needsLength());
  }
}
