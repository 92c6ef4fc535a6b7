package org.sluicejson.core.internal.number;

/**
 * Finds the shortest decimal that reads back as a given magnitude, and the closest if there are
 * several (Raffaello Giulietti, "The Schubfach way to render doubles", 2020).
 *
 * <p>The reals that round to the magnitude form an interval. Measured in a well-chosen power of
 * ten, the <em>unit</em>, it is from 1 to under 10 wide. So it holds at most one multiple of ten,
 * which is then the shortest decimal, and at least one of the two integers around the magnitude.
 */
final class Schubfach {
  /** The floor of log10(2) * 2^22, close enough for every exponent of a double. */
  private static final int LOG10_OF_2 = 1_262_611;

  /** The ceiling of log10(4/3) * 2^22. */
  private static final int LOG10_OF_4_THIRDS = 524_032;

  private Schubfach() {}

  /** Returns the exponent of the unit: floor(log10) of the width of the rounding interval. */
  static int unit(int exponent, boolean isCloserBelow) {
    // The width is 2^exponent, or three quarters of that where the lower neighbour is closer.
    return (exponent * LOG10_OF_2 - (isCloserBelow ? LOG10_OF_4_THIRDS : 0)) >> 22;
  }

  /** Returns the decimal for significand * 2^exponent, in units: it is from 1 to under 10^17. */
  static long shortest(long significand, int exponent, boolean isCloserBelow, int unit) {
    long high = PowersOfTen.high(-unit);
    long low = PowersOfTen.low(-unit) + 1; // an overestimate is needed; no entry overflows
    int shift = exponent + PowersOfTen.log2(-unit) + 1; // from 1 to 4

    // All three are in quarter units. An odd significand loses ties, so its interval is open.
    long quarters = significand << 2;
    long open = significand & 1;
    long value = roundToOdd(high, low, quarters << shift);
    long lowest = roundToOdd(high, low, (quarters - (isCloserBelow ? 1 : 2)) << shift) + open;
    long highest = roundToOdd(high, low, (quarters + 2) << shift) - open;

    long multipleOfTen = highest / 40 * 10;
    // Adding one, and another if the integer below is odd, carries when rounding half to even.
    long nearest = (value + 1 + ((value >>> 2) & 1)) >>> 2;
    // Only the narrow side below a power of two can leave the nearest integer outside.
    long inside = nearest + ((4 * nearest - lowest) >>> 63);
    // Which of the two applies is a coin toss for usual data, so a mask chooses.
    long noMultipleInside = (4 * multipleOfTen - lowest) >> 63;
    return multipleOfTen + ((inside - multipleOfTen) & noMultipleInside);
  }

  /**
   * Returns high:low * factor / 2^128, rounded down, and made odd if it is no integer. That
   * compares with even numbers as the exact quotient does. The lowest word of the product is left
   * out: it holds the overestimate, and the paper shows that a true fraction is never so small.
   */
  private static long roundToOdd(long high, long low, long factor) {
    // The factor is positive and the top bit of `high` is set, which simplifies unsigned products.
    long fromLow = Math.multiplyHigh(low, factor) + ((low >> 63) & factor);
    long fromHigh = high * factor;
    long integer = Math.multiplyHigh(high, factor) + factor + PowersOfTen.carry(fromHigh, fromLow);
    long fraction = fromHigh + fromLow;
    return integer | ((fraction | -fraction) >>> 63);
  }
}
