package org.sluicejson.core.internal.number;

import java.math.BigInteger;

/**
 * Converts a run of digits to a {@link BigInteger} by halves. That leaves the work to a few large
 * multiplications, which are sub-quadratic, whereas the JDK's constructor is quadratic.
 */
final class BigDigits {
  /** This many digits always fit a signed long. */
  static final int LONG_DIGITS = 18;

  private BigDigits() {}

  /** Returns the value of the digits in {@code [from, to)}. */
  static BigInteger valueOf(byte[] b, int from, int to) {
    BigInteger[] weights = new BigInteger[to - from <= LONG_DIGITS ? 0 : level(to - from) + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          i == 0 ? BigInteger.valueOf(Digits.powerOfTen(LONG_DIGITS)) : weights[i - 1].pow(2);
    }
    return join(b, from, to, weights);
  }

  /** Each {@code weights[i]} is 10^(18 * 2^i). The recursion is at most 27 deep. */
  private static BigInteger join(byte[] b, int from, int to, BigInteger[] weights) {
    if (to - from <= LONG_DIGITS) {
      return BigInteger.valueOf(Digits.append(0, b, from, to, b.length));
    }
    int level = level(to - from);
    int split = to - (LONG_DIGITS << level);
    return join(b, from, split, weights).multiply(weights[level]).add(join(b, split, to, weights));
  }

  /** Returns the largest i for which 18 * 2^i is less than the length. */
  private static int level(int length) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros((length - 1) / LONG_DIGITS);
  }
}
