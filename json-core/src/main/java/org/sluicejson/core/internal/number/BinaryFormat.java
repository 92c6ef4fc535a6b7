package org.sluicejson.core.internal.number;

/**
 * An IEEE 754 format, in which a finite magnitude is an integer significand times a power of two.
 * The "bits" of a magnitude are its encoding without the sign; consecutive magnitudes have
 * consecutive bits. This is a record because the JIT folds the fields of a constant record.
 *
 * @param fractionBits the width of the significand without its hidden bit
 * @param minExponent the power of two that is the smallest positive value
 * @param infinity the bits of infinity
 * @param maxExactPowerOfTen the largest n for which 5^n fits the significand, so that 10^n is exact
 */
record BinaryFormat(int fractionBits, int minExponent, long infinity, int maxExactPowerOfTen) {
  static final BinaryFormat DOUBLE = new BinaryFormat(52, -1074, 0x7FFL << 52, 22);
  static final BinaryFormat FLOAT = new BinaryFormat(23, -149, 0xFFL << 23, 10);

  /** Returns the significand of a finite magnitude, with its hidden bit. */
  long significand(long bits) {
    return bits - ((long) binade(bits) << fractionBits);
  }

  /** Returns the power of two by which the significand is multiplied. */
  int exponent(long bits) {
    return minExponent + binade(bits);
  }

  /** Tells whether the next magnitude down is only half as far away as the next one up. */
  boolean isCloserBelow(long bits) {
    return bits << -fractionBits == 0 && binade(bits) > 0;
  }

  /** Returns the magnitude with these bits. A double holds any float exactly. */
  double value(long bits) {
    return fractionBits == DOUBLE.fractionBits
        ? Double.longBitsToDouble(bits)
        : Float.intBitsToFloat((int) bits);
  }

  /** Subnormal values share the exponent of the smallest normal ones, and both count as zero. */
  private int binade(long bits) {
    return Math.max((int) (bits >>> fractionBits) - 1, 0);
  }
}
