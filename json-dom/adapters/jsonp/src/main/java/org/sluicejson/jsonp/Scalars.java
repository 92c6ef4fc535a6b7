package org.sluicejson.jsonp;

import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import org.jspecify.annotations.Nullable;

/** The rules of the typed getters, which objects and arrays share. A missing value is null. */
final class Scalars {
  private Scalars() {}

  static @Nullable String stringOr(@Nullable JsonValue value, @Nullable String otherwise) {
    return value instanceof JsonString string ? string.getString() : otherwise;
  }

  static int intOr(@Nullable JsonValue value, int otherwise) {
    return value instanceof JsonNumber number ? number.intValue() : otherwise;
  }

  static boolean booleanOr(@Nullable JsonValue value, boolean otherwise) {
    return JsonValue.TRUE.equals(value) || (otherwise && !JsonValue.FALSE.equals(value));
  }

  static boolean asBoolean(JsonValue value) {
    return switch (value.getValueType()) {
      case TRUE -> true;
      case FALSE -> false;
      default ->
          throw new ClassCastException(
              "Expected a boolean but the type is " + value.getValueType());
    };
  }
}
