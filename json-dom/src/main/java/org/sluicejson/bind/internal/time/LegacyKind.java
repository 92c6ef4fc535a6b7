package org.sluicejson.bind.internal.time;

import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The times from before {@code java.time}, and the kinds that stand for them. */
@SuppressWarnings("JavaUtilDate") // which users' classes have
enum LegacyKind {
  DATE(TimeKind.INSTANT),
  CALENDAR(TimeKind.ZONED_DATE_TIME),
  SQL_TIMESTAMP(TimeKind.INSTANT),
  SQL_DATE(TimeKind.LOCAL_DATE),
  SQL_TIME(TimeKind.LOCAL_TIME);

  final TimeKind modern;

  LegacyKind(TimeKind modern) {
    this.modern = modern;
  }

  static @Nullable LegacyKind of(Class<?> type) {
    return switch (type.getName()) {
      case "java.util.Date" -> DATE;
      case "java.util.Calendar", "java.util.GregorianCalendar" -> CALENDAR;
      case "java.sql.Timestamp" -> SQL_TIMESTAMP;
      case "java.sql.Date" -> SQL_DATE;
      case "java.sql.Time" -> SQL_TIME;
      default -> null;
    };
  }

  static long millisOf(Object value) {
    return value instanceof Calendar calendar
        ? calendar.getTimeInMillis()
        : ((Date) value).getTime();
  }

  /** Returns the value for milliseconds since 1970. Only a calendar keeps the zone. */
  Object ofMillis(long millis, TimeZone zone) {
    if (this == CALENDAR) {
      Calendar calendar = new GregorianCalendar(zone);
      calendar.setTimeInMillis(millis);
      return calendar;
    }
    return this == DATE ? new Date(millis) : Sql.ofMillis(this, millis);
  }

  Object toModern(Object value) {
    if (value instanceof Calendar calendar) {
      return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
    }
    // Not toInstant, which a java.sql.Date refuses.
    return value.getClass().getName().startsWith("java.sql.")
        ? Sql.toModern(this, value)
        : ((Date) value).toInstant();
  }

  Object ofModern(Object time) {
    if (this == CALENDAR) {
      ZonedDateTime zoned = (ZonedDateTime) time;
      return ofMillis(zoned.toInstant().toEpochMilli(), TimeZone.getTimeZone(zoned.getZone()));
    }
    return this == DATE ? new Date(((Instant) time).toEpochMilli()) : Sql.ofModern(time);
  }

  /** Loaded only by a program that has the module {@code java.sql}. */
  private static final class Sql {
    static Object ofMillis(LegacyKind kind, long millis) {
      if (kind == SQL_TIMESTAMP) {
        return new Timestamp(millis);
      }
      return kind == SQL_DATE ? new java.sql.Date(millis) : new Time(millis);
    }

    static Object toModern(LegacyKind kind, Object value) {
      if (kind == SQL_DATE) {
        return ((java.sql.Date) value).toLocalDate();
      } else if (kind == SQL_TIME) {
        return ((Time) value)
            .toLocalTime()
            .plus(Math.floorMod(millisOf(value), 1000), ChronoUnit.MILLIS);
      }
      return value instanceof Timestamp stamp
          ? stamp.toInstant()
          : Instant.ofEpochMilli(millisOf(value));
    }

    static Object ofModern(Object time) {
      if (time instanceof LocalTime local) {
        return new Time(Time.valueOf(local).getTime() + local.get(ChronoField.MILLI_OF_SECOND));
      } else if (time instanceof Instant instant) {
        Timestamp stamp = new Timestamp(instant.toEpochMilli());
        stamp.setNanos(instant.get(ChronoField.NANO_OF_SECOND));
        return stamp;
      }
      return java.sql.Date.valueOf((LocalDate) time);
    }
  }
}
