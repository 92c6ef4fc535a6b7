package org.sluicejson.core.internal.number;

/**
 * Finds the shortest decimal that reads back as a given magnitude, and the closest if there are
 * several (Raffaello Giulietti, "The Schubfach way to render doubles", 2020).
 *
 * <p>The reals that round to the magnitude form an interval. Measured in a well-chosen power of
 * ten, the <em>unit</em>, it is from 1 to under 10 wide. So it holds at most one multiple of ten,
 * which is then the shortest decimal, and at least one of the two integers around the magnitude.
 *
 * <p>The paper takes three exact products: the magnitude and both ends. Here an estimate from one
 * product comes first, and decides all but the close calls.
 */
final class Schubfach {
  /** The floor of log10(2) * 2^22, close enough for every exponent of a double. */
  private static final int LOG10_OF_2 = 1_262_611;

  /** The ceiling of log10(4/3) * 2^22. */
  private static final int LOG10_OF_4_THIRDS = 524_032;

  /** The binary places of the estimate, which leaves room for ten units and a sign. */
  private static final int PLACES = 58;

  private Schubfach() {}

  /** Returns the exponent of the unit: floor(log10) of the width of the rounding interval. */
  static int unit(int exponent, boolean isCloserBelow) {
    // The width is 2^exponent, or three quarters of that where the lower neighbour is closer.
    return (exponent * LOG10_OF_2 - (isCloserBelow ? LOG10_OF_4_THIRDS : 0)) >> 22;
  }

  /** Returns the decimal for significand * 2^exponent, in units: it is from 1 to under 10^17. */
  static long shortest(long significand, int exponent, boolean isCloserBelow, int unit) {
    long high = PowersOfTen.high(-unit);
    int shift = shift(exponent, unit);
    long factor = significand << shift;
    long integer = Math.multiplyHigh(high, factor) + factor; // unsigned: `high` has its top bit set
    // The low word is halved to make it positive, so its product is shifted one place less.
    long fraction =
        ((high * factor) >>> (64 - PLACES))
            + (Math.multiplyHigh(PowersOfTen.low(-unit) >>> 1, factor) >>> (63 - PLACES));

    // In fixed point: how far the magnitude is past a multiple of ten, half of the interval's
    // width, and how far that multiple and the next lie outside the interval.
    long multipleOfTen = integer / 10 * 10;
    long past = ((integer - multipleOfTen) << PLACES) + fraction;
    long reach = high >>> (65 - PLACES - shift);
    long gapBelow = past - reach;
    long gapAbove = (10L << PLACES) - past - reach;
    long plusHalf = past + (1L << (PLACES - 1));
    long pastTie = plusHalf << (64 - PLACES) >> (64 - PLACES);
    if (isCloserBelow || isCloseCall(gapBelow) || isCloseCall(gapAbove) || isCloseCall(pastTie)) {
      return shortestExactly(significand, exponent, isCloserBelow, unit);
    }
    // Whether a multiple of ten is inside is a coin toss for usual data, so masks choose.
    long lastDigit = (plusHalf >>> PLACES) & ~((gapBelow | gapAbove) >> 63);
    return multipleOfTen + lastDigit + (10 & (gapAbove >> 63));
  }

  /** Three terms were rounded down, so an estimate is off by under 4 in its last place. */
  private static boolean isCloseCall(long difference) {
    return (difference + 8) >>> 4 == 0;
  }

  /** Returns the shift, from 1 to 4, that puts the product's point after its top word. */
  private static int shift(int exponent, int unit) {
    return exponent + PowersOfTen.log2(-unit) + 1;
  }

  private static long shortestExactly(
      long significand, int exponent, boolean isCloserBelow, int unit) {
    long high = PowersOfTen.high(-unit);
    long low = PowersOfTen.low(-unit) + 1; // an overestimate is needed; no entry overflows
    int shift = shift(exponent, unit);

    // All three are in quarter units. An odd significand loses ties, so its interval is open.
    long quarters = significand << 2;
    long open = significand & 1;
    long value = roundToOdd(high, low, quarters << shift);
    long lowest = roundToOdd(high, low, (quarters - (isCloserBelow ? 1 : 2)) << shift) + open;
    long highest = roundToOdd(high, low, (quarters + 2) << shift) - open;

    long multipleOfTen = highest / 40 * 10;
    if (4 * multipleOfTen >= lowest) {
      return multipleOfTen;
    }
    // Adding one, and another if the integer below is odd, carries when rounding half to even.
    long nearest = (value + 1 + ((value >>> 2) & 1)) >>> 2;
    // Only the narrow side below a power of two can leave the nearest integer outside.
    return 4 * nearest >= lowest ? nearest : nearest + 1;
  }

  /**
   * Returns high:low * factor / 2^128, rounded down, and made odd if it is no integer. That
   * compares with even numbers as the exact quotient does. The lowest word of the product is left
   * out: it holds the overestimate, and the paper shows that a true fraction is never so small.
   */
  private static long roundToOdd(long high, long low, long factor) {
    long fromLow = PowersOfTen.multiplyHighUnsigned(low, factor);
    long fromHigh = high * factor;
    long integer =
        PowersOfTen.multiplyHighUnsigned(high, factor) + PowersOfTen.carry(fromHigh, fromLow);
    return fromHigh + fromLow == 0 ? integer : integer | 1;
  }
}
