package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;

/** JSON's {@code null}. A container holds this, and never Java's null. */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonNull extends JsonValue {
  /** The only instance. */
  public static final JsonNull INSTANCE = new JsonNull();

  private JsonNull() {}

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
