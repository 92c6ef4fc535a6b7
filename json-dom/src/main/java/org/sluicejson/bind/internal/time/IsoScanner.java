package org.sluicejson.bind.internal.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads RFC 3339 from bytes, and the spellings near it that mean one thing only: a space for the T,
 * small letters, no seconds, a fraction of any length, and an offset with no colon or no minutes.
 * Years outside 0000 to 9999, and all errors, are left to the JDK.
 */
final class IsoScanner {
  private static final int DATE_LENGTH = 10;
  private static final int SECONDS_PER_DAY = 86_400;

  private final byte[] bytes;
  private final int end;
  private int at;
  private int secondOfDay;
  private int nano;
  private int offset;

  private IsoScanner(byte[] bytes, int at, int end) {
    this.bytes = bytes;
    this.at = at;
    this.end = end;
  }

  /** Returns the value, or null if the text is not of that form. */
  static @Nullable Object scan(TimeKind kind, byte[] bytes, int from, int to) {
    if (kind == TimeKind.LOCAL_DATE) {
      return to - from == DATE_LENGTH ? date(bytes, from) : null;
    } else if (kind == TimeKind.LOCAL_TIME || kind == TimeKind.OFFSET_TIME) {
      IsoScanner time = new IsoScanner(bytes, from, to);
      if (!time.scanTime(kind == TimeKind.OFFSET_TIME)) {
        return null;
      }
      return kind == TimeKind.LOCAL_TIME
          ? time.localTime()
          : OffsetTime.of(time.localTime(), time.zoneOffset());
    }
    boolean dated =
        (kind.isInstant() || kind == TimeKind.LOCAL_DATE_TIME) && to - from > DATE_LENGTH;
    return dated ? dateAndTime(kind, bytes, from, to) : null;
  }

  private static @Nullable Object dateAndTime(TimeKind kind, byte[] bytes, int from, int to) {
    LocalDate date = date(bytes, from);
    int separator = bytes[from + DATE_LENGTH];
    IsoScanner time = new IsoScanner(bytes, from + DATE_LENGTH + 1, to);
    if (date == null
        || !(separator == 'T' || separator == 't' || separator == ' ')
        || !time.scanTime(kind.isInstant())) {
      return null;
    } else if (kind == TimeKind.INSTANT) {
      return Instant.ofEpochSecond(
          date.toEpochDay() * SECONDS_PER_DAY + time.secondOfDay - time.offset, time.nano);
    }
    LocalDateTime local = LocalDateTime.of(date, time.localTime());
    if (kind == TimeKind.LOCAL_DATE_TIME) {
      return local;
    }
    return kind == TimeKind.OFFSET_DATE_TIME
        ? local.atOffset(time.zoneOffset())
        : local.atZone(time.zoneOffset());
  }

  private static @Nullable LocalDate date(byte[] bytes, int at) {
    int century = two(bytes, at);
    int year = two(bytes, at + 2);
    int month = two(bytes, at + 5);
    int day = two(bytes, at + 8);
    if ((century | year) < 0
        || bytes[at + 4] != '-'
        || bytes[at + 7] != '-'
        || month < 1
        || month > 12
        || day < 1) {
      return null;
    }
    year += 100 * century;
    return day <= 28 || day <= YearMonth.of(year, month).lengthOfMonth()
        ? LocalDate.of(year, month, day)
        : null;
  }

  /** Returns the value of two digits, or a negative number. */
  private static int two(byte[] bytes, int at) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return (tens | ones | 9 - tens | 9 - ones) < 0 ? -1 : 10 * tens + ones;
  }

  private int takeTwo() {
    at += 2;
    return at <= end ? two(bytes, at - 2) : -1;
  }

  private boolean take(char c) {
    boolean found = at < end && bytes[at] == c;
    at += found ? 1 : 0;
    return found;
  }

  private boolean scanTime(boolean withOffset) {
    int hour = takeTwo();
    int minute = take(':') ? takeTwo() : -1;
    boolean hasSeconds = take(':');
    int second = hasSeconds ? takeTwo() : 0;
    if ((hour | minute | second | 23 - hour | 59 - minute | 60 - second) < 0
        || (hasSeconds && (take('.') || take(',')) && !scanFraction())
        || (withOffset && !scanOffset())) {
      return false;
    }
    secondOfDay = 3600 * hour + 60 * minute + Math.min(second, 59);
    // Java has no leap second. It ends a day of UTC, and is read as the second before it.
    boolean possible = second < 60 || Math.floorMod(secondOfDay + 1 - offset, SECONDS_PER_DAY) == 0;
    return at == end && possible;
  }

  /** Digits beyond the nanosecond are dropped. */
  private boolean scanFraction() {
    int first = at;
    for (int weight = 100_000_000; at < end && bytes[at] >= '0' && bytes[at] <= '9'; weight /= 10) {
      nano += weight * (bytes[at++] - '0');
    }
    return at > first;
  }

  private boolean scanOffset() {
    if (take('Z') || take('z')) {
      offset = 0;
      return true;
    }
    int sign = take('+') ? 1 : take('-') ? -1 : 0;
    int hours = takeTwo();
    int minutes = take(':') || at < end ? takeTwo() : 0;
    int seconds = 3600 * hours + 60 * minutes;
    offset = sign * seconds;
    return sign != 0
        && (hours | minutes | 59 - minutes | ZoneOffset.MAX.getTotalSeconds() - seconds) >= 0;
  }

  private LocalTime localTime() {
    return LocalTime.of(secondOfDay / 3600, secondOfDay / 60 % 60, secondOfDay % 60, nano);
  }

  private ZoneOffset zoneOffset() {
    return offset == 0 ? ZoneOffset.UTC : ZoneOffset.ofTotalSeconds(offset);
  }
}
