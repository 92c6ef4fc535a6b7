package org.sluicejson.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Any failure that JSON text or data causes: a {@link JsonParseException} for text that is not
 * acceptable JSON, or a {@link JsonDataException} for good JSON of the wrong shape.
 */
public abstract sealed class JsonException extends RuntimeException
    permits JsonParseException, JsonDataException {
  private static final long serialVersionUID = 1;

  /** The cause, as a constant. */
  private final JsonError error;

  /** The cause, in words. */
  private final String reason;

  JsonException(JsonError error, String reason, @Nullable Throwable cause) {
    super(null, cause);
    this.error = Objects.requireNonNull(error, "error");
    this.reason = Objects.requireNonNull(reason, "reason");
  }

  /** {@return the cause, as a constant that stays the same between releases} */
  public final JsonError error() {
    return error;
  }

  /** {@return what went wrong, in words, without the place} */
  public final String reason() {
    return reason;
  }

  /** {@return what went wrong and where} */
  @Override
  public abstract String getMessage();
}
