package org.sluicejson.core.internal.read;

import org.sluicejson.core.JsonToken;

/**
 * How a queued token is stored: a <em>tag</em> byte of its type and its text's traits, and a
 * <em>span</em> of two indexes into its bytes.
 */
public final class Tokens {
  // The types. Those up to NULL can start a value.
  public static final int BEGIN_OBJECT = 0;
  public static final int BEGIN_ARRAY = 1;
  public static final int STRING = 2;
  public static final int STRING_PART = 3;

  /** A number that is only a sign and digits, and short enough to fit 64 unsigned bits. */
  public static final int INTEGER = 4;

  public static final int NUMBER = 5;
  public static final int TRUE = 6;
  public static final int FALSE = 7;
  public static final int NULL = 8;
  public static final int KEY = 9;
  public static final int END_OBJECT = 10;
  public static final int END_ARRAY = 11;
  public static final int END_DOCUMENT = 12;

  private static final int TYPE_BITS = 4;

  private static final JsonToken[] PUBLIC_TOKENS = {
    JsonToken.BEGIN_OBJECT,
    JsonToken.BEGIN_ARRAY,
    JsonToken.STRING,
    JsonToken.STRING,
    JsonToken.NUMBER,
    JsonToken.NUMBER,
    JsonToken.BOOLEAN,
    JsonToken.BOOLEAN,
    JsonToken.NULL,
    JsonToken.KEY,
    JsonToken.END_OBJECT,
    JsonToken.END_ARRAY,
    JsonToken.END_DOCUMENT
  };

  private Tokens() {}

  static int tag(int type, int traits) {
    return type | traits << TYPE_BITS;
  }

  /** Returns the type of a tag. */
  public static int type(int tag) {
    return tag & ((1 << TYPE_BITS) - 1);
  }

  /** Returns the traits of a key's or a string's tag. */
  public static int traits(int tag) {
    return tag >> TYPE_BITS;
  }

  static long span(int from, int to) {
    return (long) to << Integer.SIZE | from;
  }

  /** Returns the first index of a span. */
  public static int from(long span) {
    return (int) span;
  }

  /** Returns the index after a span. */
  public static int to(long span) {
    return (int) (span >>> Integer.SIZE);
  }

  static boolean opens(int type) {
    return type <= BEGIN_ARRAY;
  }

  static boolean closes(int type) {
    return type == END_OBJECT || type == END_ARRAY;
  }

  /** Returns the token that users see for a type. */
  public static JsonToken token(int type) {
    return PUBLIC_TOKENS[type];
  }

  /** Names a type for a message. */
  public static String describe(int type) {
    return switch (token(type)) {
      case BEGIN_OBJECT -> "an object";
      case END_OBJECT -> "the end of the object";
      case BEGIN_ARRAY -> "an array";
      case END_ARRAY -> "the end of the array";
      case KEY -> "a key";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
      case END_DOCUMENT -> "the end of the document";
    };
  }
}
