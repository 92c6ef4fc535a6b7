package org.sluicejson.bind.internal.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.write.Emitter;

/** Writes the usual times straight into the output, spelled as the JDK spells them. */
final class IsoPrinter {
  private static final int LONGEST =
      "0000-00-00T00:00:00.000000000+00:00".length(); // and so room for whole words
  private static final int SECONDS_PER_DAY = 86_400;

  /** The start of the year 10000, in seconds since 1970. */
  private static final long END_OF_SHORT_YEARS = 253_402_300_800L;

  private IsoPrinter() {}

  /** Returns false, having written nothing, if the value is left to the JDK. */
  static boolean print(Object value, Emitter emitter) {
    if (value instanceof Instant instant) {
      return printInstant(instant, emitter);
    } else if (value instanceof LocalDate date && isShort(date)) {
      int at = emitter.beginPlainString(LONGEST);
      emitter.endPlainString(putDate(emitter.buffer(), at, date));
      return true;
    } else if (value instanceof LocalDateTime local) {
      return printDateTime(local, "", emitter);
    }
    return value instanceof OffsetDateTime time
        && time.getOffset().getTotalSeconds() % 60 == 0
        && printDateTime(time.toLocalDateTime(), time.getOffset().getId(), emitter);
  }

  private static boolean isShort(LocalDate date) {
    return date.getYear() >= 0 && date.getYear() <= 9999;
  }

  private static boolean printInstant(Instant instant, Emitter emitter) {
    long seconds = instant.getEpochSecond();
    if (seconds < 0 || seconds >= END_OF_SHORT_YEARS) {
      return false;
    }
    int at = emitter.beginPlainString(LONGEST);
    byte[] bytes = emitter.buffer();
    at = putDate(bytes, at, LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY));
    at =
        putFraction(
            bytes, putTime(bytes, at, (int) (seconds % SECONDS_PER_DAY)), instant.getNano());
    bytes[at] = 'Z';
    emitter.endPlainString(at + 1);
    return true;
  }

  private static boolean printDateTime(LocalDateTime time, String offset, Emitter emitter) {
    if (!isShort(time.toLocalDate())) {
      return false;
    }
    int at = emitter.beginPlainString(LONGEST);
    byte[] bytes = emitter.buffer();
    at = putTime(bytes, putDate(bytes, at, time.toLocalDate()), time.toLocalTime().toSecondOfDay());
    int nano = time.get(ChronoField.NANO_OF_SECOND);
    at = putFraction(bytes, at, nano);
    while (nano != 0 && bytes[at - 1] == '0') {
      at--;
    }
    for (int i = 0; i < offset.length(); i++) {
      bytes[at++] = (byte) offset.charAt(i);
    }
    emitter.endPlainString(at);
    return true;
  }

  private static int putDate(byte[] bytes, int at, LocalDate date) {
    int year = date.getYear();
    Swar.putWord(
        bytes,
        at,
        two(year / 100)
            | two(year % 100) << 16
            | (long) '-' << 32
            | two(date.getMonthValue()) << 40
            | (long) '-' << 56);
    Swar.putWord(bytes, at + 8, two(date.getDayOfMonth()) | 'T' << 16);
    return at + 10;
  }

  /** Writes what follows a date, which has left a T there. */
  private static int putTime(byte[] bytes, int at, int secondOfDay) {
    Swar.putWord(
        bytes,
        at + 1,
        two(secondOfDay / 3600)
            | ':' << 16
            | two(secondOfDay / 60 % 60) << 24
            | (long) ':' << 40
            | two(secondOfDay % 60) << 48);
    return at + 9;
  }

  /** Writes as many groups of three digits as it takes. */
  private static int putFraction(byte[] bytes, int from, int nano) {
    if (nano == 0) {
      return from;
    }
    bytes[from] = '.';
    int at = from + 1;
    for (int rest = nano; rest != 0; rest = rest % 1_000_000 * 1000, at += 3) {
      int group = rest / 1_000_000;
      Swar.putWord(bytes, at, ('0' + group / 100) | two(group % 100) << 8);
    }
    return at;
  }

  /** Returns two digits as the start of a word. */
  private static long two(int value) {
    int tens = (value * 103) >>> 10;
    return ('0' + tens) | ('0' + value - 10L * tens) << 8;
  }
}
