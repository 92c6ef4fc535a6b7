package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;

/** {@code true} or {@code false}. There are only these two instances. */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonBoolean extends JsonValue {
  /** {@code true} */
  public static final JsonBoolean TRUE = new JsonBoolean(true);

  /** {@code false} */
  public static final JsonBoolean FALSE = new JsonBoolean(false);

  final boolean value;

  private JsonBoolean(boolean value) {
    this.value = value;
  }

  /**
   * {@return the instance for a boolean}
   *
   * @param value the boolean
   */
  public static JsonBoolean of(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return Boolean.hashCode(value);
  }
}
