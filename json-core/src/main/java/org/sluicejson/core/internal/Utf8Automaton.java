package org.sluicejson.core.internal;

/**
 * Checks UTF-8 without a branch, as a shift-based automaton (after Per Vognsen). A state is a shift
 * count, and a byte's row holds the next state for each state in six bits.
 */
public final class Utf8Automaton {
  /** The state between characters. */
  public static final int BETWEEN = 6;

  /** The state after a fault, which no byte leaves. */
  public static final int BAD = 0;

  private static final int ONE_MORE = 12;
  private static final int TWO_MORE = 18;
  private static final int THREE_MORE = 24;
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;
  private static final int STATE_MASK = 63;
  private static final long[] ROWS = new long[256];

  static { // RFC 3629, section 4
    allow(BETWEEN, 0x00, 0x7F, BETWEEN);
    allow(BETWEEN, 0xC2, 0xDF, ONE_MORE);
    allow(BETWEEN, 0xE0, 0xE0, AFTER_E0);
    allow(BETWEEN, 0xE1, 0xEC, TWO_MORE);
    allow(BETWEEN, 0xED, 0xED, AFTER_ED);
    allow(BETWEEN, 0xEE, 0xEF, TWO_MORE);
    allow(BETWEEN, 0xF0, 0xF0, AFTER_F0);
    allow(BETWEEN, 0xF1, 0xF3, THREE_MORE);
    allow(BETWEEN, 0xF4, 0xF4, AFTER_F4);
    allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
    allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
    allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
    allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
    allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
    allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
    allow(ONE_MORE, 0x80, 0xBF, BETWEEN);
  }

  private Utf8Automaton() {}

  private static void allow(int state, int firstByte, int lastByte, int next) {
    for (int b = firstByte; b <= lastByte; b++) {
      ROWS[b] |= (long) next << state;
    }
  }

  /** Returns the state after the eight bytes of a word. */
  public static int after(int state, long word) {
    return afterFour(afterFour(state, (int) word), (int) (word >>> 32)) & STATE_MASK;
  }

  /** A shift ignores all but six bits of its count, so the states in between need no mask. */
  private static int afterFour(int state, int bytes) {
    int next = (int) (ROWS[bytes & 0xFF] >>> state);
    next = (int) (ROWS[bytes >>> 8 & 0xFF] >>> next);
    next = (int) (ROWS[bytes >>> 16 & 0xFF] >>> next);
    return (int) (ROWS[bytes >>> 24] >>> next);
  }
}
