package org.sluicejson.dom;

/**
 * Shows at little cost that a small object repeats no key. Each key sets one of 64 bits, and if the
 * object has as many bits as members, they all differ. A key may be left out: that only lowers the
 * count.
 */
final class KeySketches {
  /** A deeper object forgets its bits when a child opens. */
  private static final int DEEPEST = 16;

  private long current;
  private final long[] enclosing = new long[DEEPEST];
  private int depth;

  void clear() {
    depth = 0;
  }

  void open() {
    if (depth < DEEPEST) {
      enclosing[depth] = current;
    }
    depth++;
    current = 0;
  }

  /** Adds a key without escapes, given with its quotes, by its length and its ends. */
  void add(byte[] bytes, int from, int to) {
    current |= 1L << (to - from + 4 * bytes[from + 1] + bytes[to - 2]);
  }

  /** Returns true only if the object's keys all differ; false if that takes a closer look. */
  boolean close(long members) {
    boolean distinct = Long.bitCount(current) == members;
    current = --depth < DEEPEST ? enclosing[depth] : 0;
    return distinct;
  }
}
