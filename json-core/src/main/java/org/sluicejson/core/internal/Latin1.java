package org.sluicejson.core.internal;

/** Tells text whose chars each fit a byte. For a compact string, the JIT drops the loop. */
public final class Latin1 {
  /** Enough for HotSpot 17 to have a profile of a method, and so to inline it. */
  private static final int CALLS_TO_INLINE = 12_000;

  static {
    // If wide strings are rare, the JDK's method that reads their chars is not inlined, and then
    // the loop stays. A builder calls that method too, and leaves the profile of String alone.
    CharSequence wide = new StringBuilder(1).appendCodePoint(Utf8.REPLACEMENT);
    for (int calls = 0; calls < CALLS_TO_INLINE; ) {
      calls += wide.charAt(0) == Utf8.REPLACEMENT ? 1 : CALLS_TO_INLINE;
    }
  }

  private Latin1() {}

  /** Returns whether each char of a range fits a byte. */
  public static boolean holds(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }
}
