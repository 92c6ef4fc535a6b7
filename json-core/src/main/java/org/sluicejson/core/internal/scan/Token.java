package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.RawText;

/**
 * The tags of tokens, and a reader's queued token in eight bytes: an 8-bit tag, a 24-bit length and
 * a 32-bit offset. A key's or a string's length includes its quotes, and its tag the traits of its
 * {@linkplain RawText raw text}.
 */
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
  public static final int KEY = 12;
  public static final int BEGIN_ARRAY = 16;
  public static final int BEGIN_OBJECT = 17;

  // Only a reader has these two.
  public static final int END_DOCUMENT = 18;
  public static final int STRING_PART = 20;

  /** Marks a reader's key whose value is its shape's {@linkplain Shapes#id id}. */
  public static final int FORETOLD = 32;

  /** The greatest length. */
  public static final int MAX_LENGTH = (1 << 24) - 1;

  private static final int TRAITS = RawText.NON_ASCII | RawText.ESCAPED;

  private Token() {}

  /** Packs a token. */
  public static long of(int tag, int offset, int length) {
    return (long) offset << 32 | (long) length << 8 | tag;
  }

  /** Returns a token's tag. */
  public static int tag(long token) {
    return (int) token & 0xFF;
  }

  /** Returns a token's length. */
  public static int length(long token) {
    return (int) token >>> 8;
  }

  /** Returns the index of a token's first byte. */
  public static int offset(long token) {
    return (int) (token >> 32);
  }

  /** Returns the index of a key's or a string's text, after its quote. */
  public static int textFrom(long token) {
    return offset(token) + 1;
  }

  /** Returns the end of a key's or a string's text, before its quote. */
  public static int textTo(long token) {
    return offset(token) + length(token) - 1;
  }

  /** Returns the string that a key or a string stands for. */
  public static String decode(long token, byte[] bytes) {
    return RawText.decode(bytes, textFrom(token), textTo(token), traits(tag(token)));
  }

  /** Returns the index after a token. */
  public static int end(long token) {
    return offset(token) + length(token);
  }

  /** Returns whether a tag is {@link #STRING}, {@link #KEY} or {@link #STRING_PART}, as given. */
  public static boolean isText(int tag, int which) {
    return (tag & ~(TRAITS | FORETOLD)) == which;
  }

  /** Returns whether a key is marked as {@link #FORETOLD}. */
  public static boolean isForetold(long key) {
    return (tag(key) & FORETOLD) != 0;
  }

  /** Returns the traits in the tag of text. */
  public static int traits(int tag) {
    return tag & TRAITS;
  }

  /** Returns whether a tag is that of a number. */
  public static boolean isNumber(int tag) {
    return tag >= INTEGER && tag <= NUMBER;
  }

  /** Returns whether a tag begins a container. */
  public static boolean opens(int tag) {
    return (tag & ~1) == BEGIN_ARRAY;
  }

  /** Returns whether a tag ends a container. */
  public static boolean closes(int tag) {
    return (tag & ~1) == END_ARRAY;
  }
}
