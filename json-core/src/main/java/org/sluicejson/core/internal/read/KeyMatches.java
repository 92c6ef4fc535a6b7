package org.sluicejson.core.internal.read;

import java.util.Arrays;
import org.sluicejson.core.internal.scan.Shapes;

/** Remembers where each shape's key was last found among a set of prepared keys. */
public final class KeyMatches {
  /** In place of an index that is not remembered. */
  public static final int UNKNOWN = -2;

  // The parts of an entry. No shape has the id 0.
  private static final int SHAPE = 0;
  private static final int SET = 1;
  private static final int INDEX = 2;
  private static final int PARTS = 3;

  private long[] entries = {};

  KeyMatches() {}

  /** Returns the index that was noted for the shape with this id, in the set with this one. */
  public int get(long shape, long set) {
    long[] all = entries;
    int at = PARTS * Shapes.number(shape);
    return at < all.length && all[at + SHAPE] == shape && all[at + SET] == set
        ? (int) all[at + INDEX]
        : UNKNOWN;
  }

  /** Notes an index, which is -1 for a key that the set lacks. */
  public void put(long shape, long set, int index) {
    int number = Shapes.number(shape);
    int at = PARTS * number;
    if (at >= entries.length) {
      entries = Arrays.copyOf(entries, PARTS * Integer.highestOneBit(2 * number + 1));
    }
    entries[at + SHAPE] = shape;
    entries[at + SET] = set;
    entries[at + INDEX] = index;
  }
}
