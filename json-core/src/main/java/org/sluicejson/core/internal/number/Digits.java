package org.sluicejson.core.internal.number;

import java.util.Arrays;
import org.sluicejson.core.internal.Swar;

/**
 * Runs of decimal digits, eight at a time. Where a method takes a {@code limit}, it may load the
 * bytes before that index, beyond the digits themselves, but none from there on.
 */
public final class Digits {
  /** From {@link #shortInteger}, for an integer that needs a closer look. */
  public static final long NOT_SHORT = Long.MIN_VALUE;

  /** Any number of this many digits fits 64 unsigned bits: 10^19 &lt; 2^64. */
  static final int ALWAYS_FIT = 19;

  /** The weight of one word of digits. */
  static final long TEN_TO_THE_8 = 100_000_000;

  /** Exponents saturate here: far beyond what 2^31 digits could cancel, and far from overflow. */
  static final long HUGE_EXPONENT = 1L << 40;

  private static final byte[] LARGEST_UNSIGNED = {
    '1', '8', '4', '4', '6', '7', '4', '4', '0', '7', '3', '7', '0', '9', '5', '5', '1', '6', '1',
    '5'
  };

  private static final long[] POWERS_OF_TEN = new long[ALWAYS_FIT];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  private Digits() {}

  /** Does as {@link #shortInteger} for any number, which is not short unless it is all digits. */
  public static long integerOrNot(byte[] b, int from, int to) {
    return skip(b, from + 1, to) == to ? shortInteger(b, from, to) : NOT_SHORT;
  }

  /** Returns the value of a sign and digits, or {@link #NOT_SHORT} for -0 and the largest. */
  public static long shortInteger(byte[] b, int from, int to) {
    int sign = signLength(b, from);
    int first = from + sign;
    long magnitude = to - first > ALWAYS_FIT ? -1 : append(0, b, first, to, b.length);
    return (magnitude | (magnitude - sign)) < 0 ? NOT_SHORT : withSign(sign, magnitude);
  }

  /** Returns 1 for a minus and 0 for a digit or a letter, without a branch to mispredict. */
  public static int signLength(byte[] b, int from) {
    return (b[from] - '0') >>> 31;
  }

  /** Negates a magnitude if the {@link #signLength} is 1. */
  public static long withSign(int sign, long magnitude) {
    return (magnitude ^ -sign) + sign;
  }

  /** Returns {@code value} with the digits in {@code [from, to)} appended, modulo 2^64. */
  public static long append(long value, byte[] b, int from, int to, int limit) {
    // Two words are spelled out, because entering a compiled loop costs more than they do.
    if (to - from > 8) {
      value = appendEight(value, Swar.word(b, from));
      from += 8;
      if (to - from > 8) {
        value = appendEight(value, Swar.word(b, from));
        from += 8;
        for (; to - from > 8; from += 8) {
          value = appendEight(value, Swar.word(b, from));
        }
      }
    }
    return appendFirst(value, Swar.word(b, from, limit), to - from);
  }

  /**
   * Returns the value of the digits in {@code [from, to)}, passing over a point among the first
   * eight bytes. These are given as {@code head}, and {@code point} is its index there.
   */
  public static long withoutPoint(long head, int point, byte[] b, int from, int to, int limit) {
    // The digits before the point move up over it, and a leading zero takes their place.
    long digits = (Swar.firstBytes(head, point) << 8) | (head & (-0x100L << (point << 3)));
    return to - from <= 8
        ? appendFirst(0, digits, to - from)
        : append(valueOf(digits), b, from + 8, to, limit);
  }

  /** Returns {@code value} with a word of eight digits appended, modulo 2^64. */
  public static long appendEight(long value, long word) {
    return value * TEN_TO_THE_8 + valueOf(word);
  }

  /** Returns the index of the first byte that is no digit, or {@code limit} if there is none. */
  public static int skip(byte[] b, int from, int limit) {
    return skip(b, from, limit, limit);
  }

  /** Returns the index of the first byte that is no digit, or {@code to} if none is before it. */
  static int skip(byte[] b, int from, int to, int limit) {
    long marks = Swar.notDigits(Swar.word(b, from, limit));
    while (marks == 0 && to - from > 8) {
      from += 8;
      marks = Swar.notDigits(Swar.word(b, from, limit));
    }
    return Math.min(from + Swar.firstMarked(marks), to);
  }

  /** Returns the index of the first digit that is not zero, or {@code to}; passes a point too. */
  public static int skipZeros(byte[] b, int from, int to) {
    while (from < to && b[from] <= '0') {
      from++;
    }
    return from;
  }

  /** Tells whether these digits, which have no leading zero, are at most 2^64 - 1. */
  public static boolean fitsUnsigned(byte[] b, int from, int to) {
    int longest = LARGEST_UNSIGNED.length;
    return to - from < longest
        || (to - from == longest && Arrays.compare(b, from, to, LARGEST_UNSIGNED, 0, longest) <= 0);
  }

  /** Returns 10^n, for n from 0 to 18. */
  static long powerOfTen(int n) {
    return POWERS_OF_TEN[n];
  }

  /** Returns the number of digits of a value from 1 to 10^18 - 1. */
  static int count(long value) {
    // 1233 / 2^12 is just under log10(2), which gives the count or one less.
    int estimate = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >>> 12;
    return estimate + (int) ((POWERS_OF_TEN[estimate] - 1 - value) >>> 63);
  }

  /** Returns the exponent whose letter is at {@code from}, within ±{@link #HUGE_EXPONENT}. */
  static long exponent(byte[] b, int from, int to) {
    long magnitude = 0;
    for (int at = exponentDigits(b, from); at < to; at++) {
      magnitude = Math.min(magnitude * 10 + (b[at] - '0'), HUGE_EXPONENT);
    }
    return b[from + 1] == '-' ? -magnitude : magnitude;
  }

  /** Returns the index of the first digit of the exponent whose letter is at {@code from}. */
  static int exponentDigits(byte[] b, int from) {
    return b[from + 1] < '0' ? from + 2 : from + 1; // both signs sort before the digits
  }

  /** Returns the eight digits of a value under 10^8, one to a byte, as numbers from 0 to 9. */
  static long spread(long value) {
    // Each step divides every lane at once, and puts the remainder in the lane's upper half. To
    // divide by d is to multiply by 2^s / d, rounded up, and shift by s; each s is large enough to
    // be exact for a lane's values (under 10^8, 10^4 and 100), and no product leaves its lane.
    // Then q + ((x - q * d) << w) is regrouped as (x << w) - q * ((d << w) - 1), to save steps.
    long upper = (value * 109_951_163) >>> 40;
    long fours = (value << 32) - upper * ((10_000L << 32) - 1);
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F_0000007FL;
    long pairs = (fours << 16) - hundreds * ((100 << 16) - 1);
    long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return (pairs << 8) - tens * ((10 << 8) - 1);
  }

  /** Appends the first {@code count} bytes of a word, from 0 to 8. */
  public static long appendFirst(long value, long word, int count) {
    // The shift drops what follows the digits and brings in leading zeros. It comes in two halves,
    // since Java would take a shift by 64 for none.
    int half = 32 - 4 * count;
    return value * POWERS_OF_TEN[count] + valueOf(word << half << half);
  }

  /** Returns the value of eight digits. */
  private static long valueOf(long word) {
    // Multiplying by (weight << width) + 1 adds each lane, weighted, to the lane after it.
    long digits = word & (0x0F * Swar.EACH_BYTE);
    long pairs = ((digits * ((10 << 8) + 1)) >>> 8) & 0x00FF_00FF_00FF_00FFL;
    long fours = ((pairs * ((100 << 16) + 1)) >>> 16) & 0x0000FFFF_0000FFFFL;
    return (fours * ((10_000L << 32) + 1)) >>> 32;
  }
}
