package org.sluicejson.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A string. Immutable.
 *
 * <p>As a {@link CharSequence} it gives the string's own characters, with one exception: {@link
 * #toString()} is JSON, in quotes, as for every value. {@link #asString()} gives the plain text.
 */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonString extends JsonValue implements CharSequence {
  final String value;

  JsonString(String value) {
    this.value = value;
  }

  /**
   * {@return the JSON string of the given text}
   *
   * @param value the text
   */
  public static JsonString of(String value) {
    return new JsonString(Objects.requireNonNull(value, "value"));
  }

  static JsonValue ofNullable(@Nullable String value) {
    return value == null ? JsonNull.INSTANCE : new JsonString(value);
  }

  @Override
  public int length() {
    return value.length();
  }

  @Override
  public char charAt(int index) {
    return value.charAt(index);
  }

  @Override
  public String subSequence(int start, int end) {
    return value.substring(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonString string && value.equals(string.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
