package org.sluicejson.path.internal.regex;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The union of ranges and categories. A test takes time logarithmic in the number of ranges. */
final class CharacterSet implements IntPredicate {
  /** The last code point of each range by its first. They do not overlap. */
  private final TreeMap<Integer, Integer> ranges = new TreeMap<>();

  private int categories;

  void addCategories(int mask) {
    categories |= mask;
  }

  void addRange(int first, int last) {
    int from = first;
    int to = last;
    Map.Entry<Integer, Integer> other;
    while ((other = ranges.floorEntry(to)) != null && other.getValue() >= from) {
      from = Math.min(from, other.getKey());
      to = Math.max(to, other.getValue());
      ranges.remove(other.getKey());
    }
    ranges.put(from, to);
  }

  @Override
  public boolean test(int c) {
    Map.Entry<Integer, Integer> range = ranges.floorEntry(c);
    return (range != null && c <= range.getValue()) || Categories.contains(categories, c);
  }
}
