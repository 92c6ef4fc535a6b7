package org.sluicejson.bind.internal.time;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.core.JsonError;

/** Converts between lengths of time and numbers of a unit. */
final class TimeNumbers {
  private static final int NANO_DIGITS = 9;

  /** No number of nanoseconds that Java's times can hold has more digits. */
  private static final int MOST_DIGITS = 29;

  private TimeNumbers() {}

  /** Reads a number of units since 1970, or a duration. What is below a nanosecond is dropped. */
  static Object read(TimeKind kind, TimeUnit unit, Reading in) {
    return convert(kind, in.cursor.nextBigDecimal(), unit, in);
  }

  static Object convert(TimeKind kind, BigDecimal count, TimeUnit unit, Reading in) {
    long wholeDigits = (long) count.precision() - count.scale();
    try {
      if (wholeDigits > MOST_DIGITS) {
        throw new ArithmeticException();
      }
      BigDecimal seconds =
          wholeDigits < -MOST_DIGITS ? BigDecimal.ZERO : count.multiply(secondsIn(unit));
      BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
      long nanos = seconds.subtract(whole).movePointRight(NANO_DIGITS).longValue();
      return kind.ofSinceEpoch(Duration.ofSeconds(whole.longValueExact(), nanos));
    } catch (ArithmeticException | DateTimeException e) {
      throw in.refuse(JsonError.OUT_OF_RANGE, "The number is outside the range of a time");
    }
  }

  private static BigDecimal secondsIn(TimeUnit unit) {
    return BigDecimal.valueOf(unit.toNanos(1), NANO_DIGITS);
  }

  /** Returns seconds with nine decimals. */
  static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds())
        .add(BigDecimal.valueOf(time.getNano(), NANO_DIGITS));
  }

  /** Returns how many whole units have passed. */
  static BigDecimal wholeUnits(Duration time, TimeUnit unit) {
    return seconds(time).divide(secondsIn(unit), 0, RoundingMode.FLOOR);
  }
}
