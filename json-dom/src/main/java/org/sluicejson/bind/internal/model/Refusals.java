package org.sluicejson.bind.internal.model;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;

/** The errors about users' classes and code. */
public final class Refusals {
  private Refusals() {}

  /** Returns the error for a type that cannot be bound. */
  public static JsonDataException of(String reason) {
    return new JsonDataException(JsonError.UNSUPPORTED_TYPE, reason);
  }

  public static JsonDataException ofJdkClass(Class<?> type) {
    return of(
        "The JDK's "
            + type.getName()
            + " has no JSON form; register a JsonCodec for it, or ignore the member that holds it");
  }

  /** The cause's message stays out of this one, since it may quote the input. */
  public static JsonDataException threw(String who, Throwable cause, @Nullable JsonPointer where) {
    if (cause instanceof Error error) {
      throw error;
    }
    return new JsonDataException(
        JsonError.INVALID_VALUE, who + " threw " + cause.getClass().getName(), where, cause);
  }
}
