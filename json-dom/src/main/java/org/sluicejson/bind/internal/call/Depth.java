package org.sluicejson.bind.internal.call;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;

/**
 * Bounds the recursion of one call. It makes sure of the stack's headroom before going deeper,
 * because an overflow inside a class's initialiser would spoil that class for the whole JVM.
 */
abstract class Depth {
  /** Binding goes no deeper, whatever the stack and the options allow. */
  static final int MOST_LEVELS = 1000;

  /** Ordinary messages end above this, and pay nothing. */
  static final int FIRST_CHECK = 24;

  private static final int LEVELS_PER_CHECK = 8;

  /** With 150 to 230 bytes each: room for those levels, and to load and initialise classes. */
  private static final int PROBE_FRAMES = 256;

  /** The level at which to look again. */
  int nextCheck = FIRST_CHECK;

  /** Returns the place of a value that is too deep, if the call knows it. */
  abstract @Nullable JsonPointer here();

  final void check(int level) {
    if (level >= MOST_LEVELS) {
      throw new JsonDataException(
          JsonError.TOO_DEEP, "Binding goes no deeper than " + MOST_LEVELS + " levels", here());
    }
    try {
      probe(PROBE_FRAMES, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    } catch (StackOverflowError e) {
      throw stackExhausted();
    }
    nextCheck = Math.min(level + LEVELS_PER_CHECK, MOST_LEVELS);
  }

  /** Also for recursion that cannot be counted, as within users' code. */
  static JsonDataException stackExhausted() {
    return new JsonDataException(
        JsonError.TOO_DEEP, "The value contains itself, or is too deep for this thread's stack");
  }

  /** Uses up stack. The arguments live across the call, so a compiled frame is large too. */
  @SuppressWarnings("TooManyParameters")
  private static int probe(
      int left,
      int a,
      int b,
      int c,
      int d,
      int e,
      int f,
      int g,
      int h,
      int i,
      int j,
      int k,
      int l,
      int m,
      int n,
      int o) {
    if (left == 0) {
      return a;
    }
    int below = probe(left - 1, b, c, d, e, f, g, h, i, j, k, l, m, n, o, a + left);
    int half = (((below * a + b) * c + d) * e + f) * g + h;
    return (((half * i + j) * k + l) * m + n) * o;
  }
}
