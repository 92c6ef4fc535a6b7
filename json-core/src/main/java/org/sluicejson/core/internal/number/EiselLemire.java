package org.sluicejson.core.internal.number;

/**
 * Rounds a 64-bit significand times a power of ten to binary, by one multiplication and rarely two.
 *
 * <p>The method is Michael Eisel's and Daniel Lemire's ("Number Parsing at a Gigabyte per Second",
 * 2021). That two multiplications always decide is Noble Mushtak's and Lemire's result ("Fast
 * Number Parsing Without Fallback", 2023), which a test proves again for this table.
 */
final class EiselLemire {
  private EiselLemire() {}

  /** Returns the bits of the magnitude nearest to an unsigned significand times 10^exponent. */
  static long nearest(BinaryFormat format, long significand, long exponent) {
    if (significand == 0 || exponent < PowersOfTen.MIN) {
      return 0;
    }
    if (exponent > PowersOfTen.MAX) {
      return format.infinity();
    }
    int power = (int) exponent;
    int zeros = Long.numberOfLeadingZeros(significand);
    long factor = significand << zeros;
    long high = PowersOfTen.high(power);
    // Both top bits are set, so adding both operands makes the signed product unsigned. The value
    // is from `top` to under `top + 2`, times 2^(log2(power) + 1 - zeros); `top` has 63 or 64 bits.
    long top = Math.multiplyHigh(factor, high) + factor + high;
    int dropped = 62 + (int) (top >>> 63) - format.fractionBits();
    int binade = PowersOfTen.log2(power) + 1 - zeros + dropped - format.minExponent();
    if (binade < 0) {
      dropped -= binade;
      return dropped > Long.SIZE ? 0 : round(top, dropped, factor, power);
    }
    if (binade + 1 >= format.infinity() >>> format.fractionBits()) {
      return format.infinity();
    }
    // The hidden bit adds one to the exponent field, and so does a carry out of the significand.
    return ((long) binade << format.fractionBits()) + round(top, dropped, factor, power);
  }

  /** Rounds off the last {@code dropped} bits of {@code top}, from 1 to 64. */
  private static long round(long top, int dropped, long factor, int power) {
    long halves = top >>> (dropped - 1);
    // Only dropped bits of 0111...1 or 1000...0 leave a doubt; adding one makes both 1000...x.
    if (((top + 1) & ~1) << -dropped != Long.MIN_VALUE) {
      return (halves + 1) >>> 1;
    }
    long below = halves >>> 1;
    int side = compareWithHalf((halves & 1) - 1, factor, power);
    return below + (side == 0 ? below & 1 : side > 0 ? 1 : 0);
  }

  /**
   * Compares the value with the halfway point, by the whole product of 192 bits. The top word alone
   * lies {@code offset} from that point: -1 or 0.
   */
  private static int compareWithHalf(long offset, long factor, int power) {
    long low = PowersOfTen.low(power);
    long fromHigh = factor * PowersOfTen.high(power);
    long fromLow = PowersOfTen.multiplyHighUnsigned(factor, low);
    long middle = fromHigh + fromLow;
    long distance = offset + PowersOfTen.carry(fromHigh, fromLow);
    if (power >= 0 && power <= PowersOfTen.MAX_EXACT) {
      return distance < 0 ? -1 : (distance | middle | (factor * low)) == 0 ? 0 : 1;
    }
    // The power was rounded down, so the value is above the product by under one unit of `middle`.
    // A middle of all ones thus puts it within 2^-64 of the halfway point. Down to 10^-27 the value
    // is a multiple of 5^power > 2^-63, so it is that point; other powers never come so close.
    return distance >= 0 ? 1 : middle == -1 ? 0 : -1;
  }
}
