package org.sluicejson.jsonp;

import jakarta.json.JsonString;
import org.jspecify.annotations.Nullable;

/** A string. */
record StringView(String value) implements View, JsonString {
  @Override
  public org.sluicejson.dom.JsonString tree() {
    return org.sluicejson.dom.JsonString.of(value);
  }

  @Override
  public ValueType getValueType() {
    return ValueType.STRING;
  }

  @Override
  public String getString() {
    return value;
  }

  @Override
  public CharSequence getChars() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonString string && value.equals(string.getString());
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return tree().toString();
  }
}
