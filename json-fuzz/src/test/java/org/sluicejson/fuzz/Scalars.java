package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Checks the binding of one scalar against what the JDK makes of its text. */
final class Scalars {
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final String TIME = "(\\d\\d:\\d\\d)(?:(:\\d\\d)(?:[.,](\\d+))?)?";
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)[Tt ]" + TIME + "(?:[Zz]|([+-]\\d\\d)(?::?(\\d\\d))?)");

  private Scalars() {}

  /** Returns the value that a member of the type must get, or nothing if it must be refused. */
  static Optional<Object> expected(JsonValue value, Class<?> type) {
    if (type == String.class) {
      return value instanceof JsonString ? Optional.of(value.asString()) : Optional.empty();
    } else if (type == boolean.class) {
      return value instanceof JsonBoolean ? Optional.of(value.asBoolean()) : Optional.empty();
    } else if (!(value instanceof JsonNumber)) {
      return Optional.empty();
    } else if (type == double.class) {
      return Optional.<Object>of(Double.valueOf(value.toString()))
          .filter(real -> Double.isFinite((Double) real));
    }
    String text = value.toString();
    return attempt(
        () -> {
          BigDecimal exact =
              text.matches("-?[0.]+([eE].*)?") ? BigDecimal.ZERO : new BigDecimal(text);
          return type == int.class
              ? (Object) exact.intValueExact()
              : (Object) exact.longValueExact();
        });
  }

  /** Returns a moment with one character misspelled, or with any two digits for one field. */
  static String nearlyMoment(Input input) {
    if (input.oneIn(2)) {
      return Damage.misspell(Leaves.make(OffsetDateTime.class, input).toString(), input);
    }
    Object[] fields = {19, 96, 2, 29, 23, 59, 59, 17, 30};
    fields[input.below(fields.length)] = input.below(100);
    return String.format(Locale.ROOT, "%02d%02d-%02d-%02dT%02d:%02d:%02d-%02d:%02d", fields);
  }

  /** Reads a string as a UUID and as times, and writes back what it has read. */
  static void checkString(String text) {
    String json = JsonString.of(text).toString();
    Optional<UUID> uuid =
        Optional.of(text).filter(UUID_TEXT.asMatchPredicate()).map(UUID::fromString);
    check(json, UUID.class, uuid);
    Matcher moment = MOMENT.matcher(text);
    if (text.length() > 60 || text.contains(":60") || text.contains("24:00")) {
      return; // leap seconds and the end of a day, which the JDK reads for some types only
    }
    String strict = moment.matches() ? strictly(moment) : text;
    check(
        json,
        Instant.class,
        attempt(() -> Instant.parse(strict))
            .or(
                () ->
                    attempt(() -> OffsetDateTime.parse(strict).toInstant())
                        .filter(unused -> moment.matches())));
    check(json, OffsetDateTime.class, attempt(() -> OffsetDateTime.parse(strict)));
    check(json, LocalDate.class, attempt(() -> LocalDate.parse(text)));
  }

  /** Respells a moment in the one way that the JDK reads. */
  private static String strictly(Matcher moment) {
    String digits = Objects.requireNonNullElse(moment.group(4), "") + "000000000";
    return moment.group(1)
        + "T"
        + moment.group(2)
        + Objects.requireNonNullElse(moment.group(3), ":00")
        + "."
        + digits.substring(0, 9)
        + Objects.requireNonNullElse(moment.group(5), "+00")
        + ":"
        + Objects.requireNonNullElse(moment.group(6), "00");
  }

  private static <T> void check(String json, Class<T> type, Optional<T> expected) {
    assertEquals(expected.orElse(null), Outcome.of(() -> Json.parse(json, type)).value(), json);
    if (expected.isPresent()) {
      assertEquals(expected.get(), Json.parse(Json.serialize(expected.get()), type));
    }
  }

  private static <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (ArithmeticException | NumberFormatException | DateTimeException e) {
      return Optional.empty();
    }
  }
}
