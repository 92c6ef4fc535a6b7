package org.sluicejson.core.internal;

/** Encodes chars as UTF-8 without a branch on their length, which mixed text would mispredict. */
public final class Utf8Table {
  private static final int LOW_BITS = 6;

  /**
   * For all but the low bits of a char: its bytes without those bits, and in the top byte how far
   * left they belong.
   */
  private static final int[] ROWS = new int[1 << (Character.SIZE - LOW_BITS)];

  static {
    byte[] bytes = new byte[Long.BYTES];
    for (int row = 0; row < ROWS.length; row++) {
      int length = Utf8.encode(row << LOW_BITS, bytes, 0);
      int shift = Byte.SIZE * (length - 1);
      ROWS[row] = (int) Swar.firstBytes(Swar.word(bytes, 0), length) | shift << 24;
    }
  }

  private Utf8Table() {}

  /**
   * Writes a char that is no surrogate, and returns the index after it. It needs room for a word.
   */
  public static int encode(char c, byte[] out, int at) {
    int row = ROWS[c >>> LOW_BITS];
    int shift = row >>> 24;
    Swar.putWord(out, at, row | (c & 0x3F) << shift);
    return at + 1 + (shift >>> 3);
  }
}
