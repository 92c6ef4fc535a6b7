package org.sluicejson.core.internal.number;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Swar;

/**
 * Reads the text of a valid JSON number, of any length, as the nearest double or float. Ties go to
 * even, overflow gives an infinity, and zero keeps its sign.
 *
 * <p>Short numbers take one exact floating-point operation (William Clinger, "How to Read Floating
 * Point Numbers Accurately", 1990), and the others of up to 19 digits {@link EiselLemire}. Longer
 * ones are cut to 19, and need {@link HalfwayComparison} only if the rest could tip the balance.
 *
 * <p>An instance keeps the scratch space for that last step, so it allocates at most once. It is
 * cheap to create and not thread-safe. The static methods allocate whenever they take that step.
 */
public final class DoubleParser {
  private static final double[] EXACT_POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private @Nullable HalfwayComparison scratch;

  /** Creates a parser, as yet without scratch space. */
  public DoubleParser() {}

  /** Reads a number or a non-finite literal, loading no byte from {@code limit} on. */
  public double parse(byte[] b, int from, int to, int limit) {
    return parseText(BinaryFormat.DOUBLE, this, b, from, to, limit);
  }

  /** Reads a number, {@code NaN}, {@code Infinity} or {@code -Infinity} as a double. */
  public static double parse(byte[] b, int from, int to) {
    return parseText(BinaryFormat.DOUBLE, null, b, from, to, b.length);
  }

  /** Reads a number, {@code NaN}, {@code Infinity} or {@code -Infinity} as a float. */
  public static float parseFloat(byte[] b, int from, int to) {
    return (float) parseText(BinaryFormat.FLOAT, null, b, from, to, b.length);
  }

  /** Returns the double nearest to a significand, which is not negative, times 10^exponent. */
  public static double toDouble(long significand, int exponent) {
    return scale(BinaryFormat.DOUBLE, significand, exponent);
  }

  private static double parseText(
      BinaryFormat format, @Nullable DoubleParser owner, byte[] b, int from, int to, int limit) {
    int sign = Digits.signLength(b, from);
    int start = from + sign;
    int length = to - start;
    long head = Swar.word(b, start, limit);
    int point = Swar.firstMarked(Swar.notDigits(head));
    if (point < length && isShort(point, length) && !hasLetter(head, b, start, length)) {
      long significand = Digits.withoutPoint(head, point, b, start, to, limit);
      return withSign(sign, scale(format, significand, point + 1 - length));
    }
    return withSign(sign, findPartsAndParse(format, owner, b, start, to, limit));
  }

  /** Tells whether a decimal has its point in the first word, and at most 19 digits. */
  private static boolean isShort(int point, int length) {
    return point < 8 && length <= Digits.ALWAYS_FIT + 1;
  }

  /** Tells whether a text of 1 to 24 bytes is a literal or has an exponent. */
  private static boolean hasLetter(long head, byte[] b, int start, int length) {
    long merged =
        length <= 8
            ? head << (Long.SIZE - 8 * length)
            : head | Swar.word(b, start + (length >> 1) - 4) | Swar.word(b, start + length - 8);
    return (merged & (0x40 * Swar.EACH_BYTE)) != 0; // set in letters, but not in digits or '.'
  }

  private static double findPartsAndParse(
      BinaryFormat format, @Nullable DoubleParser owner, byte[] b, int start, int to, int limit) {
    int integerEnd = Digits.skip(b, start, to, limit);
    if (integerEnd == start) {
      return b[start] == 'N' ? Double.NaN : Double.POSITIVE_INFINITY;
    }
    int fractionEnd =
        integerEnd < to && b[integerEnd] == '.'
            ? Digits.skip(b, integerEnd + 1, to, limit)
            : integerEnd;
    return magnitude(format, owner, b, start, integerEnd, fractionEnd, to, limit);
  }

  private static double magnitude(
      BinaryFormat format,
      @Nullable DoubleParser owner,
      byte[] b,
      int start,
      int integerEnd,
      int fractionEnd,
      int to,
      int limit) {
    long exponent = fractionEnd == to ? 0 : Digits.exponent(b, fractionEnd, to);
    int fractionDigits = Math.max(fractionEnd - integerEnd - 1, 0);
    if (integerEnd - start + fractionDigits > Digits.ALWAYS_FIT) {
      return format.value(
          nearestToLongText(format, owner, b, start, integerEnd, fractionEnd, exponent));
    }
    long integer = Digits.append(0, b, start, integerEnd, limit);
    long significand = Digits.append(integer, b, fractionEnd - fractionDigits, fractionEnd, limit);
    return scale(format, significand, exponent - fractionDigits);
  }

  /** Returns a double that narrows to the format's nearest value to significand * 10^exponent. */
  private static double scale(BinaryFormat format, long significand, long exponent) {
    // With both operands exact, the one rounding is the right one. Rounding to double and then to
    // float is harmless, because a double has over twice the precision (Samuel Figueroa, 1995).
    if (significand >>> (format.fractionBits() + 1) == 0) {
      if (exponent <= 0 && exponent >= -format.maxExactPowerOfTen()) {
        return (double) significand / EXACT_POWERS_OF_TEN[(int) -exponent];
      }
      if (exponent > 0 && exponent <= format.maxExactPowerOfTen()) {
        return (double) significand * EXACT_POWERS_OF_TEN[(int) exponent];
      }
    }
    return format.value(EiselLemire.nearest(format, significand, exponent));
  }

  /** Returns the bits of the magnitude nearest to a text of over 19 digits. */
  private static long nearestToLongText(
      BinaryFormat format,
      @Nullable DoubleParser owner,
      byte[] b,
      int start,
      int integerEnd,
      int fractionEnd,
      long exponent) {
    int first = Digits.skipZeros(b, start, fractionEnd);
    int integerDigits = Math.min(Math.max(integerEnd - first, 0), Digits.ALWAYS_FIT);
    int fractionStart = Math.min(Math.max(first, integerEnd + 1), fractionEnd);
    int fractionDigits = Math.min(fractionEnd - fractionStart, Digits.ALWAYS_FIT - integerDigits);
    long kept = Digits.append(0, b, first, first + integerDigits, fractionEnd);
    kept = Digits.append(kept, b, fractionStart, fractionStart + fractionDigits, fractionEnd);

    long leading = exponent + (integerEnd - first) - (first < integerEnd ? 1 : 0);
    long trailing = leading + 1 - (integerDigits + fractionDigits);
    long below = EiselLemire.nearest(format, kept, trailing);
    boolean isWhole = fractionDigits > 0 && fractionStart + fractionDigits == fractionEnd;
    // The text lies from `kept` to under `kept + 1`, so it rounds as they do if they agree.
    if (isWhole || kept == 0 || below == EiselLemire.nearest(format, kept + 1, trailing)) {
      return below;
    }
    HalfwayComparison comparison = owner == null ? new HalfwayComparison() : owner.scratch();
    return comparison.nearest(format, below, b, first, fractionEnd, (int) leading);
  }

  private HalfwayComparison scratch() {
    if (scratch == null) {
      scratch = new HalfwayComparison();
    }
    return scratch;
  }

  /** Negates a magnitude if the {@link Digits#signLength} is 1. */
  public static double withSign(int sign, double magnitude) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(magnitude) | ((long) sign << 63));
  }
}
