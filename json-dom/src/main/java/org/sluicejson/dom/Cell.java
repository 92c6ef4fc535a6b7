package org.sluicejson.dom;

import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.Digits;

/**
 * A parsed value in eight bytes: a 4-bit tag, a 30-bit length and a 30-bit offset.
 *
 * <p>A scalar's offset and length are those of its text; a string's leave out the quotes. A
 * container's length is its number of children, and its offset the index of their <em>run</em> of
 * cells, in which an object's keys and values alternate. An empty container has no run, so its
 * offset is that of its text.
 */
final class Cell {
  static final int NULL = 0;
  static final int TRUE = 1;
  static final int FALSE = 2;

  /** A number without fraction or exponent. */
  static final int INTEGER = 3;

  /** A number with a fraction and no exponent. */
  static final int DECIMAL = 4;

  /** Any other number. */
  static final int NUMBER = 5;

  static final int ARRAY = 6;
  static final int OBJECT = 7;

  /** A key or a string. Its tag also holds the traits of its {@linkplain RawText raw text}. */
  static final int STRING = 8;

  /** The greatest length and offset. */
  static final int MAX = (1 << 30) - 1;

  private static final int STRING_TRAITS = RawText.NON_ASCII | RawText.ESCAPED;

  private Cell() {}

  static long of(int tag, int length, int offset) {
    return tag | (long) length << 4 | (long) offset << 34;
  }

  static long string(int traits, int length, int offset) {
    return of(STRING | (traits & STRING_TRAITS), length, offset);
  }

  /** Returns the tag of a number, or of a non-finite literal, that starts at index 0. */
  static int numberTag(byte[] text, int length) {
    int integerEnd = Digits.skip(text, text[0] == '-' ? 1 : 0, length);
    if (integerEnd == length) {
      return INTEGER;
    }
    return text[integerEnd] == '.' && Digits.skip(text, integerEnd + 1, length) == length
        ? DECIMAL
        : NUMBER;
  }

  static int tag(long cell) {
    return (int) cell & 0xF;
  }

  static int traits(long cell) {
    return (int) cell & STRING_TRAITS;
  }

  static int length(long cell) {
    return (int) (cell >>> 4) & MAX;
  }

  static int offset(long cell) {
    return (int) (cell >>> 34);
  }

  /** Returns the index after a scalar's text. */
  static int end(long cell) {
    return offset(cell) + length(cell);
  }

  static boolean isString(long cell) {
    return tag(cell) >= STRING;
  }

  static boolean isNumber(long cell) {
    return tag(cell) >= INTEGER && tag(cell) <= NUMBER;
  }

  static boolean isContainer(long cell) {
    return tag(cell) == ARRAY || tag(cell) == OBJECT;
  }

  /** Returns the number of cells in a container's run, or 0 for a scalar. */
  static int runLength(long cell) {
    return tag(cell) == OBJECT ? 2 * length(cell) : tag(cell) == ARRAY ? length(cell) : 0;
  }
}
