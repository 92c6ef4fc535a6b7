package org.sluicejson.path.internal.query;

import java.util.List;

/**
 * Segments that start from {@code $} or from {@code @}.
 *
 * @param singular whether it is spelled as RFC 9535's singular query, which selects at most one
 *     node
 */
public record Query(boolean absolute, List<Segment> segments, boolean singular) {
  /** Selects among the children of a node, or among those of it and of all its descendants. */
  public record Segment(boolean descendant, List<Selector> selectors) {}

  /**
   * A query in a filter.
   *
   * @param needsValues whether the nodes' values matter, and not only that there are nodes
   */
  public record Use(Query query, boolean needsValues) {}
}
