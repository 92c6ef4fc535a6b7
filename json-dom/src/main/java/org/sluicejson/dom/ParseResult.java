package org.sluicejson.dom;

import java.util.Objects;
import java.util.Optional;
import org.sluicejson.core.JsonParseException;

/**
 * A parsed value, or the reason why there is none.
 *
 * <pre>{@code
 * ParseResult result = Json.tryParse(text);
 * result.error().ifPresent(e -> log(e.getMessage()));
 * result.value().ifPresent(this::handle);
 * }</pre>
 */
public final class ParseResult {
  /** The value or the error. */
  private final Object outcome;

  private ParseResult(Object outcome) {
    this.outcome = Objects.requireNonNull(outcome);
  }

  /**
   * {@return the result of a success}
   *
   * @param value what was parsed
   */
  public static ParseResult of(JsonValue value) {
    return new ParseResult(value);
  }

  /**
   * {@return the result of a failure}
   *
   * @param error what was wrong
   */
  public static ParseResult of(JsonParseException error) {
    return new ParseResult(error);
  }

  /** {@return the value, if the text was acceptable} */
  public Optional<JsonValue> value() {
    return outcome instanceof JsonValue value ? Optional.of(value) : Optional.empty();
  }

  /** {@return the error, if it was not} */
  public Optional<JsonParseException> error() {
    return outcome instanceof JsonParseException error ? Optional.of(error) : Optional.empty();
  }

  /**
   * {@return the value}
   *
   * @throws JsonParseException if there is none
   */
  public JsonValue orElseThrow() {
    if (outcome instanceof JsonParseException error) {
      throw error;
    }
    return (JsonValue) outcome;
  }

  @Override
  public String toString() {
    return outcome.toString();
  }
}
