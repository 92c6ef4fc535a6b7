package org.sluicejson.core.internal.number;

import org.sluicejson.core.internal.Swar;

/**
 * Writes numbers as ASCII, a word at a time and without allocating. Each method needs {@link
 * #MAX_LENGTH} bytes of room at {@code at}, may change any of them, and returns the index after the
 * text.
 */
public final class NumberWriter {
  /** The room that every method needs: the longest text has 25 bytes, and words overshoot. */
  public static final int MAX_LENGTH = 32;

  /** Turns the numbers 0 to 9 in each byte into digits. */
  private static final long ZEROS = '0' * Swar.EACH_BYTE;

  private static final long TEN_TO_THE_16 = Digits.TEN_TO_THE_8 * Digits.TEN_TO_THE_8;

  private static final long MILLION = 1_000_000;

  /** No double needs more significant digits. */
  private static final int MAX_DIGITS = 17;

  /** Plain notation runs from 10^-6 to under 10^21, as in ECMAScript. */
  private static final int MIN_PLAIN_EXPONENT = -6;

  private static final int MAX_PLAIN_EXPONENT = 20;

  private NumberWriter() {}

  /** Writes a signed integer. */
  public static int writeLong(long value, byte[] out, int at) {
    return writeUnsigned(magnitude(value), out, writeSign(value, out, at));
  }

  /** Writes 64 bits as an unsigned integer. */
  public static int writeUnsigned(long value, byte[] out, int at) {
    if (value >= 0 && value < Digits.TEN_TO_THE_8) {
      return writeUpToEight(value, out, at);
    }
    long upper = (value >>> 8) / (Digits.TEN_TO_THE_8 >>> 8); // unsigned, as 2^8 divides 10^8
    if (upper < 100) {
      at = writeUpToTwo((int) upper, out, at);
    } else if (upper < Digits.TEN_TO_THE_8) {
      at = writeUpToEight(upper, out, at);
    } else {
      long top = upper / Digits.TEN_TO_THE_8;
      at = writeEight(upper - top * Digits.TEN_TO_THE_8, out, writeUpToEight(top, out, at));
    }
    return writeEight(value - upper * Digits.TEN_TO_THE_8, out, at);
  }

  /** Writes the head of an int that has nine or ten digits. */
  private static int writeUpToTwo(int value, byte[] out, int at) {
    int tens = (value * 103) >>> 10;
    int single = (value - 10) >>> 31;
    Swar.putWord(out, at, (tens | ((value - 10 * tens) << 8) | 0x3030) >>> (8 * single));
    return at + 2 - single;
  }

  /**
   * Writes unscaled / 10^scale with exactly {@code scale} fraction digits, from 1 to 18. The
   * unscaled value has at most 18 digits.
   */
  public static int writeScaled(long unscaled, int scale, byte[] out, int at) {
    at = writeSign(unscaled, out, at);
    long magnitude = magnitude(unscaled);
    if (magnitude < Digits.TEN_TO_THE_8 && scale < 8) {
      return writeShortScaled(magnitude, scale, out, at);
    }
    int count = Math.max(Digits.count(magnitude | 1), scale + 1);
    if (count > MAX_DIGITS) {
      return writeLongScaled(magnitude, scale, out, at);
    }
    long digits = magnitude * Digits.powerOfTen(MAX_DIGITS - count);
    long first = digits / TEN_TO_THE_16;
    long upper = digits / Digits.TEN_TO_THE_8;
    long middle = Digits.spread(upper - first * Digits.TEN_TO_THE_8) | ZEROS;
    long last = Digits.spread(digits - upper * Digits.TEN_TO_THE_8) | ZEROS;
    putDigitsWithPoint(first, middle, last, count - scale - 1, out, at);
    return at + count + 1;
  }

  /**
   * Writes a finite double with the fewest digits that read back as it, and the closest of those:
   * {@code 0.1}, {@code 1500.0} and {@code -0.0}, but {@code 1e-7} and {@code 5.97237e24}.
   */
  public static int writeDouble(double value, byte[] out, int at) {
    long bits = Double.doubleToRawLongBits(value);
    int start = writeSign(bits, out, at);
    double size = Math.abs(value);
    double millionths = Math.rint(size * MILLION);
    // No two decimals of up to 15 digits read back as one double, so this one is the shortest.
    return size < Digits.TEN_TO_THE_8 && millionths / MILLION == size
        ? writeMillionths((long) millionths, out, start)
        : writeShortest(BinaryFormat.DOUBLE, bits & Long.MAX_VALUE, out, start);
  }

  /** Writes a number below 10^8 with one to six decimals, as most measurements and prices are. */
  private static int writeMillionths(long millionths, byte[] out, int at) {
    long whole = millionths / MILLION;
    long fraction = Digits.spread(millionths - whole * MILLION) >>> 16;
    int point = writeUpToEight(whole, out, at);
    Swar.putWord(out, point, '.' | (fraction | ZEROS) << 8);
    return point + 1 + Long.BYTES - (Long.numberOfLeadingZeros(fraction | 1) >>> 3);
  }

  /** Writes a finite float as {@link #writeDouble} does, with the digits that a float needs. */
  public static int writeFloat(float value, byte[] out, int at) {
    int bits = Float.floatToRawIntBits(value);
    return writeShortest(
        BinaryFormat.FLOAT, bits & Integer.MAX_VALUE, out, writeSign(bits, out, at));
  }

  private static int writeShortest(BinaryFormat format, long bits, byte[] out, int at) {
    if (bits == 0) {
      return writePointZero(out, writeUpToEight(0, out, at));
    }
    long significand = format.significand(bits);
    int exponent = format.exponent(bits);
    if (exponent <= 0 && Long.numberOfTrailingZeros(significand) >= -exponent) {
      // An integer whose neighbours are at most 1 away needs all of its digits.
      return writePointZero(out, writeUnsigned(significand >>> -exponent, out, at));
    }
    boolean isCloserBelow = format.isCloserBelow(bits);
    int unit = Schubfach.unit(exponent, isCloserBelow);
    long decimal = Schubfach.shortest(significand, exponent, isCloserBelow, unit);
    if (decimal < TEN_TO_THE_16 / 10) { // a float or a subnormal double
      int missing = MAX_DIGITS - Digits.count(decimal);
      decimal *= Digits.powerOfTen(missing);
      unit -= missing;
    }
    long isOneShort = (decimal - TEN_TO_THE_16) >> 63; // -1 or 0, with no branch to mispredict
    long digits = decimal + ((9 * decimal) & isOneShort);
    return writeDigits(digits, unit + (int) isOneShort + MAX_DIGITS - 1, out, at);
  }

  /** Writes 17 digits, less their trailing zeros; the first one has the weight 10^exponent. */
  private static int writeDigits(long digits, int exponent, byte[] out, int at) {
    long first = digits / TEN_TO_THE_16;
    long upper = digits / Digits.TEN_TO_THE_8;
    long middle = Digits.spread(upper - first * Digits.TEN_TO_THE_8);
    long last = Digits.spread(digits - upper * Digits.TEN_TO_THE_8);
    int lastZeros = Long.numberOfLeadingZeros(last) >>> 3;
    int middleZeros = Long.numberOfLeadingZeros(middle) >>> 3;
    int count = MAX_DIGITS - lastZeros - (lastZeros >>> 3) * middleZeros;
    middle |= ZEROS;
    last |= ZEROS;

    if (exponent < 0 && exponent >= MIN_PLAIN_EXPONENT) {
      Swar.putWord(out, at, withPoint(ZEROS, 1));
      int start = at + 1 - exponent;
      putDigits(first, middle, last, out, start);
      return start + count;
    }
    if (exponent >= 0 && exponent < 16) {
      putDigitsWithPoint(first, middle, last, exponent, out, at);
      return at + 1 + Math.max(count, exponent + 2);
    }
    if (exponent >= 0 && exponent <= MAX_PLAIN_EXPONENT) {
      putDigits(first, middle, last, out, at);
      Swar.putWord(out, at + MAX_DIGITS, ZEROS);
      return writePointZero(out, at + exponent + 1);
    }
    putDigitsWithPoint(first, middle, last, 0, out, at);
    return writeExponent(exponent, out, count == 1 ? at + 1 : at + 1 + count);
  }

  private static void putDigits(long first, long middle, long last, byte[] out, int at) {
    out[at] = (byte) ('0' + first);
    Swar.putWord(out, at + 1, middle);
    Swar.putWord(out, at + 9, last);
  }

  /** Puts 17 digits, with a point after the first and {@code more} others, from 0 to 15. */
  private static void putDigitsWithPoint(
      long first, long middle, long last, int more, byte[] out, int at) {
    // A word goes down one place late; then its copy with the point covers all but its last byte.
    out[at] = (byte) ('0' + first);
    Swar.putWord(out, at + 10, last);
    if (more < 8) {
      Swar.putWord(out, at + 2, middle);
      Swar.putWord(out, at + 1, withPoint(middle, more));
    } else {
      Swar.putWord(out, at + 1, middle);
      Swar.putWord(out, at + 9, withPoint(last, more - 8));
    }
  }

  /** Inserts a point at an index from 0 to 7, which pushes the last byte out of the word. */
  private static long withPoint(long word, int index) {
    long before = Swar.firstBytes(word, index);
    return before | ((long) '.' << (index << 3)) | ((word ^ before) << 8);
  }

  private static int writeExponent(int exponent, byte[] out, int at) {
    out[at] = 'e';
    return writeUpToEight(Math.abs(exponent), out, writeSign(exponent, out, at + 1));
  }

  private static int writePointZero(byte[] out, int at) {
    out[at] = '.';
    out[at + 1] = '0';
    return at + 2;
  }

  /** Writes a decimal that fits one word, with a zero before the point if need be. */
  private static int writeShortScaled(long magnitude, int scale, byte[] out, int at) {
    long digits = Digits.spread(magnitude);
    int onesPlace = 7 - scale;
    int zeros = Math.min(Swar.firstMarked(digits), onesPlace);
    int point = at + onesPlace + 1 - zeros;
    Swar.putWord(out, at, (digits | ZEROS) >>> (zeros << 3));
    Swar.putWord(out, point, (((digits | ZEROS) >>> (onesPlace << 3)) & ~0xFF) | '.');
    return point + 1 + scale;
  }

  private static int writeLongScaled(long magnitude, int scale, byte[] out, int at) {
    long one = Digits.powerOfTen(scale);
    long integer = magnitude / one;
    int point = writeUnsigned(integer, out, at);
    // A leading 1 keeps the zeros of the fraction, and holds the place of the point.
    int end = writeUnsigned(magnitude - integer * one + one, out, point);
    out[point] = '.';
    return end;
  }

  private static int writeUpToEight(long value, byte[] out, int at) {
    long digits = Digits.spread(value);
    int zeros = Swar.firstMarked(digits | Long.MIN_VALUE); // the last digit stays, even if 0
    Swar.putWord(out, at, (digits | ZEROS) >>> (zeros << 3));
    return at + 8 - zeros;
  }

  private static int writeEight(long value, byte[] out, int at) {
    Swar.putWord(out, at, Digits.spread(value) | ZEROS);
    return at + 8;
  }

  /** Always puts a minus, but steps over it only for a negative value: no branch to mispredict. */
  private static int writeSign(long value, byte[] out, int at) {
    out[at] = '-';
    return at + (int) (value >>> 63);
  }

  /** Returns the absolute value as unsigned bits, which is right for the smallest long too. */
  private static long magnitude(long value) {
    long sign = value >> 63;
    return (value ^ sign) - sign;
  }
}
