package org.sluicejson.dom.internal.store;

import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.scan.Shapes;

/**
 * A parsed value in eight bytes: a 4-bit {@linkplain Token tag}, a 30-bit length and a 30-bit
 * offset.
 *
 * <p>A scalar's offset and length are those of its text; a string's take in its quotes. A
 * container's length is its number of children, and its offset says where their <em>run</em> of
 * cells begins, counted back from the end of the array. In a run an object's keys and values
 * alternate. An empty container has no run, so its offset is that of its closer. An object that has
 * a {@linkplain Shapes shape} is small, and its length holds the shape's number too.
 */
public final class Cell {
  public static final int ARRAY = Token.END_ARRAY;
  public static final int OBJECT = Token.END_OBJECT;

  public static final int TAGS = 16;

  /** The greatest length and offset. */
  public static final int MAX = (1 << 30) - 1;

  private static final int STRING_TRAITS = RawText.NON_ASCII | RawText.ESCAPED;

  /** Marks the length of an object that has a shape. No container has this many children. */
  private static final int SHAPED = 1 << 29;

  private static final int SHAPED_SIZE_BITS = Integer.bitCount(Shapes.MOST_KEYS);

  private Cell() {}

  public static long of(int tag, int length, int offset) {
    return tag | (long) length << 4 | (long) offset << 34;
  }

  public static long string(int traits, int length, int offset) {
    return of(Token.STRING | (traits & STRING_TRAITS), length, offset);
  }

  /** Returns the length of an object that has a shape. */
  public static int shapedLength(int shape, int size) {
    return SHAPED | shape << SHAPED_SIZE_BITS | size;
  }

  /** Returns the number of a container's children. */
  public static int size(long cell) {
    return length(cell) < SHAPED ? length(cell) : length(cell) & Shapes.MOST_KEYS;
  }

  public static int shape(long cell) {
    return length(cell) < SHAPED ? Shapes.NONE : (length(cell) - SHAPED) >>> SHAPED_SIZE_BITS;
  }

  public static int tag(long cell) {
    return (int) cell & 0xF;
  }

  public static int traits(long cell) {
    return (int) cell & STRING_TRAITS;
  }

  public static int length(long cell) {
    return (int) (cell >>> 4) & MAX;
  }

  public static int offset(long cell) {
    return (int) (cell >>> 34);
  }

  /** Returns the index after a scalar's text. */
  public static int end(long cell) {
    return offset(cell) + length(cell);
  }

  /** Returns the index of a key's or a string's raw text, after its quote. */
  public static int textFrom(long cell) {
    return offset(cell) + 1;
  }

  /** Returns the end of a key's or a string's raw text, before its quote. */
  public static int textTo(long cell) {
    return end(cell) - 1;
  }

  public static boolean isString(long cell) {
    return tag(cell) >= Token.STRING;
  }

  public static boolean isNumber(long cell) {
    return Token.isNumber(tag(cell));
  }

  public static boolean isContainer(long cell) {
    return Token.closes(tag(cell));
  }

  /** Returns the number of cells in a container's run, or 0 for a scalar. */
  static int runLength(long cell) {
    return isContainer(cell) ? size(cell) << (tag(cell) - ARRAY) : 0;
  }
}
