package org.sluicejson.dom;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonLocation;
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

  private final @Nullable JsonLocation start;

  private ParseResult(Object outcome, @Nullable JsonLocation start) {
    this.outcome = Objects.requireNonNull(outcome);
    this.start = start;
  }

  /** Returns the same outcome, as that of a line or a record. */
  ParseResult from(JsonLocation place) {
    return new ParseResult(outcome, place);
  }

  /**
   * {@return the result of a success}
   *
   * @param value what was parsed
   */
  public static ParseResult of(JsonValue value) {
    return new ParseResult(value, null);
  }

  /**
   * {@return the result of a failure}
   *
   * @param error what was wrong
   */
  public static ParseResult of(JsonParseException error) {
    return new ParseResult(error, null);
  }

  /** {@return the value, if the text was acceptable} */
  public Optional<JsonValue> value() {
    return outcome instanceof JsonValue value ? Optional.of(value) : Optional.empty();
  }

  /** {@return the error, if it was not} */
  public Optional<JsonParseException> error() {
    return outcome instanceof JsonParseException error ? Optional.of(error) : Optional.empty();
  }

  /** {@return where its line or record begins, if it came from {@code parseLines}} */
  public Optional<JsonLocation> start() {
    return Optional.ofNullable(start);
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
