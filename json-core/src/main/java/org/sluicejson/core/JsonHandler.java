package org.sluicejson.core;

/**
 * Takes the events of a {@link BasicParser}. Override the callbacks that you need; the others do
 * nothing.
 *
 * <pre>{@code
 * class Total implements JsonHandler {
 *   double sum;
 *
 *   public void onInt64(long value, JsonText text) { sum += value; }
 *   public void onDouble(double value, JsonText text) { sum += value; }
 * }
 * }</pre>
 *
 * <p>One rule holds for keys, strings, numbers and comments: <b>the parts, then the final text,
 * make up the token.</b> No part splits a character, and the final text may be empty. A token that
 * lies within one {@code byte[]} chunk and has no escape or control character arrives whole and
 * uncopied. If you would rather not deal with parts, use {@link #joiningParts}.
 *
 * <p>An exception from a callback passes through the parser, which then throws it again until it is
 * reset.
 */
public interface JsonHandler {
  /**
   * {@return a handler that gives the delegate whole tokens only, and never a part} It holds one
   * token at a time, so the limits in {@link ParseOptions} bound its memory.
   *
   * @param delegate takes the events
   */
  static JsonHandler joiningParts(JsonHandler delegate) {
    return new JoiningHandler(delegate);
  }

  /** Comes before the first token or comment. */
  default void onDocumentBegin() {}

  /** Comes straight after the root value. Only comments can follow. */
  default void onDocumentEnd() {}

  /** Takes the start of an object. */
  default void onObjectBegin() {}

  /**
   * Takes the end of an object.
   *
   * @param size its number of members, repeated keys included
   */
  default void onObjectEnd(long size) {}

  /** Takes the start of an array. */
  default void onArrayBegin() {}

  /**
   * Takes the end of an array.
   *
   * @param size its number of elements
   */
  default void onArrayEnd(long size) {}

  /**
   * Takes a piece of a key that goes on.
   *
   * @param text the piece
   */
  default void onKeyPart(JsonText text) {}

  /**
   * Takes a key.
   *
   * @param text the key, or what is left of it after its parts
   */
  default void onKey(JsonText text) {}

  /**
   * Takes a piece of a string that goes on.
   *
   * @param text the piece
   */
  default void onStringPart(JsonText text) {}

  /**
   * Takes a string.
   *
   * @param text the string, or what is left of it after its parts
   */
  default void onString(JsonText text) {}

  /**
   * Takes a piece of a number, once the next chunk has shown that it goes on.
   *
   * @param text the piece
   */
  default void onNumberPart(JsonText text) {}

  /**
   * Takes a number without fraction or exponent that fits a {@code long}, other than {@code -0}.
   *
   * @param value the whole number
   * @param text its text, or what is left of it after its parts
   */
  default void onInt64(long value, JsonText text) {}

  /**
   * Takes a number without fraction or exponent from 2<sup>63</sup> to 2<sup>64</sup> - 1.
   *
   * @param value the whole number, as unsigned bits
   * @param text its text, or what is left of it after its parts
   */
  default void onUint64(long value, JsonText text) {}

  /**
   * Takes any other number.
   *
   * @param value the whole number, correctly rounded; infinite if it is too large
   * @param text its text, or what is left of it after its parts
   */
  default void onDouble(double value, JsonText text) {}

  /**
   * Takes any number, when {@link ParseOptions#convertNumbers(boolean)} is off.
   *
   * @param text its text, or what is left of it after its parts
   */
  default void onNumber(JsonText text) {}

  /**
   * Takes {@code true} or {@code false}.
   *
   * @param value which of them
   */
  default void onBoolean(boolean value) {}

  /** Takes {@code null}. */
  default void onNull() {}

  /**
   * Takes a piece of a comment that goes on.
   *
   * @param text the piece
   */
  default void onCommentPart(JsonText text) {}

  /**
   * Takes a comment, with its delimiters but without the break that ends its line.
   *
   * @param text the comment, or what is left of it after its parts
   */
  default void onComment(JsonText text) {}
}
