package org.sluicejson.core.internal.number;

import java.util.Arrays;

/**
 * The exact fallback: decides between two neighbouring magnitudes by comparing a long text with the
 * point halfway between them, as big integers of fixed size. Reusable, and not thread-safe.
 */
final class HalfwayComparison {
  /**
   * No halfway point has more significant digits than (2^54 - 1) * 2^-1075, which has 768. Of the
   * digits after those it matters only whether any is not zero.
   */
  private static final int DECISIVE_DIGITS = 768;

  private final Natural text = new Natural();
  private final Natural halfway = new Natural();

  /**
   * Returns {@code below} or the bits after it, whichever is nearer to the digits in {@code [from,
   * to)}. These may hold a point; the first is not zero, and has the weight 10^{@code leading}. The
   * halfway point must agree with them in about the first 19.
   */
  long nearest(BinaryFormat format, long below, byte[] b, int from, int to, int leading) {
    text.set(0);
    int at = from;
    int count = 0;
    while (at < to && count < DECISIVE_DIGITS) {
      int group = 0;
      int weight = 1;
      for (; at < to && weight < 1_000_000_000; at++) {
        if (b[at] != '.') {
          group = group * 10 + (b[at] - '0');
          weight *= 10;
          count++;
        }
      }
      text.multiplyAdd(weight, group);
    }
    halfway.set(2 * format.significand(below) + 1);
    int side = compare(leading + 1 - count, format.exponent(below) - 1);
    if (side == 0) {
      return below + (Digits.skipZeros(b, at, to) < to ? 1 : below & 1);
    }
    return side > 0 ? below + 1 : below;
  }

  /** Compares text * 10^tens with halfway * 2^twos, moving negative powers to the other side. */
  private int compare(int tens, int twos) {
    (tens > 0 ? text : halfway).multiplyByPowerOfFive(Math.abs(tens));
    (tens > twos ? text : halfway).multiplyByPowerOfTwo(Math.abs(tens - twos));
    return text.compareTo(halfway);
  }

  /** A natural number in 32-bit limbs, least significant first. */
  private static final class Natural {
    /**
     * The two sides end up nearly equal, and the one that is not shifted is at most 774 digits
     * (whole groups of nine), or 54 bits times 5^(324 + 774): under 2,610 bits, or 82 limbs.
     */
    private static final int CAPACITY = 84;

    /** The largest power of five that fits an int. */
    private static final int FIVE_TO_THE_13 = 1_220_703_125;

    private final int[] limbs = new int[CAPACITY];
    private int size;

    void set(long value) {
      size = 0;
      for (long rest = value; rest != 0; rest >>>= 32) {
        limbs[size++] = (int) rest;
      }
    }

    /** The factor may be up to 2^31. */
    void multiplyAdd(long factor, int addend) {
      long carry = addend;
      for (int i = 0; i < size; i++) {
        carry += Integer.toUnsignedLong(limbs[i]) * factor;
        limbs[i] = (int) carry;
        carry >>>= 32;
      }
      if (carry != 0) {
        limbs[size++] = (int) carry;
      }
    }

    void multiplyByPowerOfFive(int n) {
      for (; n >= 13; n -= 13) {
        multiplyAdd(FIVE_TO_THE_13, 0);
      }
      multiplyAdd(Digits.powerOfTen(n) >>> n, 0);
    }

    void multiplyByPowerOfTwo(int n) {
      multiplyAdd(1L << (n % 32), 0);
      int whole = n / 32;
      System.arraycopy(limbs, 0, limbs, whole, size);
      Arrays.fill(limbs, 0, whole, 0);
      size += whole;
    }

    int compareTo(Natural other) {
      int side = Integer.compare(size, other.size);
      for (int i = size - 1; side == 0 && i >= 0; i--) {
        side = Integer.compareUnsigned(limbs[i], other.limbs[i]);
      }
      return side;
    }
  }
}
