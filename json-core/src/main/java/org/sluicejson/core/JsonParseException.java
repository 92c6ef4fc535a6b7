package org.sluicejson.core;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Text that is not acceptable JSON: bad syntax, a bad encoding, or a limit passed. The message
 * quotes at most the offending character, so it is safe to log.
 */
public final class JsonParseException extends JsonException {
  private static final long serialVersionUID = 1;

  /** Where the fault is. */
  private final JsonLocation location;

  /** What to do about it. */
  private final @Nullable String hint;

  /**
   * Creates an exception whose message reads "reason at location; hint".
   *
   * @param error the cause, as a constant
   * @param reason the cause, in words
   * @param location where the fault is
   * @param hint the likely origin or the remedy, if one is known
   */
  public JsonParseException(
      JsonError error, String reason, JsonLocation location, @Nullable String hint) {
    super(error, reason, null);
    this.location = Objects.requireNonNull(location, "location");
    this.hint = hint;
  }

  /** {@return the offending character, or the start of a token that is too long} */
  public JsonLocation location() {
    return location;
  }

  /** {@return the likely origin or the remedy, such as the option that accepts the input} */
  public Optional<String> hint() {
    return Optional.ofNullable(hint);
  }

  @Override
  public String getMessage() {
    return reason() + " at " + location + (hint == null ? "" : "; " + hint);
  }
}
