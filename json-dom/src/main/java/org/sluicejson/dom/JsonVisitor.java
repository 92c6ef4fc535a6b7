package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;

/**
 * Acts on a value by its kind, through {@link JsonValue#visit}. The visitor decides whether to go
 * on into children.
 *
 * @param <R> the result
 */
public interface JsonVisitor<R extends @Nullable Object> {
  /**
   * {@return the result for an object}
   *
   * @param value the object
   */
  R visitObject(JsonObject value);

  /**
   * {@return the result for an array}
   *
   * @param value the array
   */
  R visitArray(JsonArray value);

  /**
   * {@return the result for a string}
   *
   * @param value the string
   */
  R visitString(JsonString value);

  /**
   * {@return the result for a number}
   *
   * @param value the number
   */
  R visitNumber(JsonNumber value);

  /**
   * {@return the result for a boolean}
   *
   * @param value the boolean
   */
  R visitBoolean(JsonBoolean value);

  /** {@return the result for null} */
  R visitNull();
}
