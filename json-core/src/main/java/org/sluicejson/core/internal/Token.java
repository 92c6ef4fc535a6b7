package org.sluicejson.core.internal;

/** The tags of the tokens that sinks take, on which the cells of a tree build theirs. */
public final class Token {
  public static final int NULL = 0;
  public static final int TRUE = 1;
  public static final int FALSE = 2;

  /** A number without fraction or exponent. */
  public static final int INTEGER = 3;

  /** A number with a fraction and no exponent. */
  public static final int DECIMAL = 4;

  /** Any number. */
  public static final int NUMBER = 5;

  public static final int END_ARRAY = 6;
  public static final int END_OBJECT = 7;
  public static final int STRING = 8;

  private Token() {}

  /** Returns whether a tag is that of a number. */
  public static boolean isNumber(int tag) {
    return tag >= INTEGER && tag <= NUMBER;
  }

  /** Returns whether a tag ends a container. */
  public static boolean closes(int tag) {
    return (tag & ~1) == END_ARRAY;
  }
}
