package org.sluicejson.bind.internal.time;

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
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The types of {@code java.time}, and their ISO 8601 text. */
enum TimeKind {
  INSTANT("instant"),
  OFFSET_DATE_TIME("date, time and offset"),
  ZONED_DATE_TIME("date, time and zone"),
  LOCAL_DATE_TIME("date and time"),
  LOCAL_DATE("date"),
  LOCAL_TIME("time"),
  OFFSET_TIME("time with an offset"),
  YEAR("year"),
  YEAR_MONTH("year and month"),
  MONTH_DAY("month and day"),
  DURATION("duration"),
  PERIOD("period"),
  ZONE_OFFSET("offset"),
  ZONE_ID("time zone");

  private final String noun;

  TimeKind(String noun) {
    this.noun = noun;
  }

  /** Goes by name, so that no class is loaded for a type that the program does not use. */
  static @Nullable TimeKind of(Class<?> type) {
    return switch (type.getName()) {
      case "java.time.Instant" -> INSTANT;
      case "java.time.OffsetDateTime" -> OFFSET_DATE_TIME;
      case "java.time.ZonedDateTime" -> ZONED_DATE_TIME;
      case "java.time.LocalDateTime" -> LOCAL_DATE_TIME;
      case "java.time.LocalDate" -> LOCAL_DATE;
      case "java.time.LocalTime" -> LOCAL_TIME;
      case "java.time.OffsetTime" -> OFFSET_TIME;
      case "java.time.Year" -> YEAR;
      case "java.time.YearMonth" -> YEAR_MONTH;
      case "java.time.MonthDay" -> MONTH_DAY;
      case "java.time.Duration" -> DURATION;
      case "java.time.Period" -> PERIOD;
      case "java.time.ZoneOffset" -> ZONE_OFFSET;
      case "java.time.ZoneId", "java.time.ZoneRegion" -> ZONE_ID;
      default -> null;
    };
  }

  String expected() {
    return (this == ZONE_ID ? "a " : "an ISO 8601 ").concat(noun);
  }

  /** Returns whether it is one point in time, the same everywhere. */
  boolean isInstant() {
    return this == INSTANT || this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME;
  }

  boolean takesUnit() {
    return isInstant() || this == DURATION;
  }

  boolean takesPattern() {
    return this != DURATION && this != PERIOD && this != ZONE_OFFSET && this != ZONE_ID;
  }

  /** Reads the text with the JDK's parser. */
  Object parse(String text) {
    return switch (this) {
      case INSTANT -> Instant.parse(text);
      case DURATION -> Duration.parse(text);
      case PERIOD -> Period.parse(text);
      case MONTH_DAY -> MonthDay.parse(text);
      case ZONE_OFFSET -> ZoneOffset.of(text);
      case ZONE_ID -> ZoneId.of(text);
      default -> from(Objects.requireNonNull(formatter()).parse(text));
    };
  }

  String format(Object value) {
    DateTimeFormatter formatter = formatter();
    return formatter == null ? value.toString() : formatter.format((TemporalAccessor) value);
  }

  /** For the types whose {@code toString} drops zero seconds, or the sign of a long year. */
  private @Nullable DateTimeFormatter formatter() {
    return switch (this) {
      case OFFSET_DATE_TIME -> DateTimeFormatter.ISO_OFFSET_DATE_TIME;
      case ZONED_DATE_TIME -> DateTimeFormatter.ISO_ZONED_DATE_TIME;
      case LOCAL_DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME;
      case LOCAL_DATE -> DateTimeFormatter.ISO_LOCAL_DATE;
      case LOCAL_TIME -> DateTimeFormatter.ISO_LOCAL_TIME;
      case OFFSET_TIME -> DateTimeFormatter.ISO_OFFSET_TIME;
      case YEAR -> Years.ALONE;
      case YEAR_MONTH -> Years.WITH_MONTH;
      default -> null;
    };
  }

  private static final class Years {
    static final DateTimeFormatter ALONE = DateTimeFormatter.ofPattern("uuuu", Locale.ROOT);
    static final DateTimeFormatter WITH_MONTH = DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);
  }

  /** Converts to this kind, which must take a pattern. */
  Object from(TemporalAccessor time) {
    return switch (this) {
      case INSTANT -> Instant.from(time);
      case OFFSET_DATE_TIME -> OffsetDateTime.from(time);
      case ZONED_DATE_TIME -> ZonedDateTime.from(time);
      case LOCAL_DATE_TIME -> LocalDateTime.from(time);
      case LOCAL_DATE -> LocalDate.from(time);
      case LOCAL_TIME -> LocalTime.from(time);
      case OFFSET_TIME -> OffsetTime.from(time);
      case YEAR -> Year.from(time);
      case YEAR_MONTH -> YearMonth.from(time);
      case MONTH_DAY -> MonthDay.from(time);
      default -> throw new IllegalStateException(name());
    };
  }

  /** Returns a duration as it is, or an instant as the time since 1970. */
  Duration sinceEpoch(Object value) {
    if (this == DURATION) {
      return (Duration) value;
    }
    Instant instant = Instant.from((TemporalAccessor) value);
    return Duration.ofSeconds(instant.getEpochSecond(), instant.getNano());
  }

  /** Does the reverse, in UTC. */
  Object ofSinceEpoch(Duration time) {
    if (this == DURATION) {
      return time;
    }
    Instant instant = Instant.EPOCH.plus(time);
    return this == INSTANT ? instant : from(instant.atZone(ZoneOffset.UTC));
  }
}
