package org.sluicejson.fuzz;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;

/** A result, or the {@link JsonException} in its place. Any other exception is a finding. */
record Outcome<T>(@Nullable T value, @Nullable JsonError error, String detail) {
  static <T> Outcome<T> of(Supplier<T> action) {
    try {
      return new Outcome<>(action.get(), null, "");
    } catch (JsonParseException e) {
      return new Outcome<>(null, e.error(), e.getMessage() + " @" + e.location().offset());
    } catch (JsonException e) {
      return new Outcome<>(null, e.error(), e.getMessage());
    }
  }

  boolean failed() {
    return error != null;
  }
}
