package org.sluicejson.bind;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Base64;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;

/** The JDK's types that are strings in JSON. */
class TextCodec extends Codec {
  static final Codec STRING =
      new TextCodec("a string", text -> text, String.class::cast) {
        @Override
        Object read(Reading in) {
          return in.reader.nextString();
        }

        @Override
        void write(Writing out, Object value) {
          out.writer.value((String) value);
        }

        @Override
        Object zero() {
          return "";
        }
      };

  private final String expected;
  private final Function<String, Object> parse;
  private final Function<Object, String> format;

  private TextCodec(
      String expected, Function<String, Object> parse, Function<Object, String> format) {
    this.expected = expected;
    this.parse = parse;
    this.format = format;
  }

  static <T> Codec of(
      Class<T> type, String expected, Function<String, T> parse, Function<T, String> format) {
    return new TextCodec(expected, parse::apply, value -> format.apply(type.cast(value)));
  }

  static Codec base64() {
    Base64.Encoder encoder = Base64.getEncoder();
    return new TextCodec(
        "Base64", Base64.getDecoder()::decode, bytes -> encoder.encodeToString((byte[]) bytes)) {
      @Override
      Object zero() {
        return new byte[0];
      }
    };
  }

  /** Goes by name, so that no class is loaded for a type that the program does not use. */
  static @Nullable Codec find(Class<?> type) {
    return switch (type.getName()) {
      case "char", "java.lang.Character" -> character(type.isPrimitive());
      case "java.lang.CharSequence" -> printed("a string", text -> text);
      case "java.lang.StringBuilder" -> printed("a string", StringBuilder::new);
      case "java.util.UUID" -> printed("a UUID", TextCodec::parseUuid);
      case "java.net.URI" -> printed("a URI", URI::create);
      case "java.time.Instant" -> printed("an ISO 8601 instant", Instant::parse);
      case "java.time.Duration" -> printed("an ISO 8601 duration", Duration::parse);
      case "java.time.Period" -> printed("an ISO 8601 period", Period::parse);
      case "java.time.MonthDay" -> printed("an ISO 8601 month and day", MonthDay::parse);
      case "java.time.LocalDate" -> printed("an ISO 8601 date", LocalDate::parse);
      case "java.time.ZoneOffset" -> printed("an ISO 8601 offset", ZoneOffset::of);
      case "java.time.ZoneId", "java.time.ZoneRegion" -> printed("a time zone", ZoneId::of);
      case "java.time.Year" -> iso("year", pattern("uuuu"), Year::from);
      case "java.time.YearMonth" -> iso("year and month", pattern("uuuu-MM"), YearMonth::from);
      case "java.time.LocalTime" -> iso("time", DateTimeFormatter.ISO_LOCAL_TIME, LocalTime::from);
      case "java.time.OffsetTime" ->
          iso("time with an offset", DateTimeFormatter.ISO_OFFSET_TIME, OffsetTime::from);
      case "java.time.LocalDateTime" ->
          iso("date and time", DateTimeFormatter.ISO_LOCAL_DATE_TIME, LocalDateTime::from);
      case "java.time.OffsetDateTime" ->
          iso(
              "date, time and offset",
              DateTimeFormatter.ISO_OFFSET_DATE_TIME,
              OffsetDateTime::from);
      case "java.time.ZonedDateTime" ->
          iso("date, time and zone", DateTimeFormatter.ISO_ZONED_DATE_TIME, ZonedDateTime::from);
      default -> null;
    };
  }

  private static Codec printed(String expected, Function<String, Object> parse) {
    return new TextCodec(expected, parse, Object::toString);
  }

  private static DateTimeFormatter pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
  }

  /** For the types whose {@code toString} drops zero seconds, or the sign of a long year. */
  private static Codec iso(String what, DateTimeFormatter formatter, TemporalQuery<Object> query) {
    return new TextCodec(
        "an ISO 8601 " + what,
        text -> formatter.parse(text, query),
        value -> formatter.format((TemporalAccessor) value));
  }

  private static Codec character(boolean primitive) {
    return new TextCodec("one UTF-16 character", TextCodec::parseCharacter, Object::toString) {
      @Override
      @Nullable Object readNull(Reading in) {
        return primitive ? read(in) : super.readNull(in);
      }

      @Override
      Object zero() {
        return '\0';
      }
    };
  }

  private static Object parseCharacter(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException();
    }
    return text.charAt(0);
  }

  /** {@link UUID#fromString} alone would take {@code 1-2-3-4-5}, and drop surplus digits. */
  private static Object parseUuid(String text) {
    UUID uuid = UUID.fromString(text);
    if (!uuid.toString().equalsIgnoreCase(text)) {
      throw new IllegalArgumentException();
    }
    return uuid;
  }

  @Override
  Object read(Reading in) {
    return fromKey(in.reader.nextString(), in);
  }

  @Override
  final Object fromKey(String text, Reading in) {
    try {
      return parse.apply(text);
    } catch (RuntimeException e) {
      // Not kept as the cause: the JDK's message quotes the string.
      throw in.refuse(
          JsonError.INVALID_VALUE, "Expected " + expected + " but found another string");
    }
  }

  @Override
  void write(Writing out, Object value) {
    out.writer.value(format.apply(value));
  }

  @Override
  final String toKey(Object value) {
    return format.apply(value);
  }
}
