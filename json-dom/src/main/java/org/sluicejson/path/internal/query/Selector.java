package org.sluicejson.path.internal.query;

import java.util.List;

/** Chooses children of a node. An index is a {@link Slice} of one element. */
public sealed interface Selector permits Selector.Name, Selector.Wildcard, Selector.Filter, Slice {
  /** The member with a key. */
  record Name(String key) implements Selector {}

  /** Every child. */
  record Wildcard() implements Selector {}

  /**
   * The children that meet a condition.
   *
   * @param uses the condition's queries that start from the child
   */
  record Filter(Condition condition, List<Query.Use> uses) implements Selector {}
}
