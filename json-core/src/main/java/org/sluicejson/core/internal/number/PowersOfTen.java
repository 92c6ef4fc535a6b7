package org.sluicejson.core.internal.number;

/**
 * The leading 128 bits of each power of ten, rounded down, for reading and for writing: 10^n is
 * about {@code high(n):low(n)} times 2^({@code log2(n)} - 127). The table is computed when this
 * class is first used, which integers and short decimals never cause.
 */
final class PowersOfTen {
  /** Below this, even 2^64 times the power is under half of the smallest double. */
  static final int MIN = -342;

  /** Writing the smallest double, 5e-324, multiplies it by this power. */
  static final int MAX = 324;

  /** The powers from 0 to this one lose no bit, since 5^55 &lt; 2^128. */
  static final int MAX_EXACT = 55;

  /** 2^928 / 5^342 still has over 128 bits, and 2^128 * 5^324 is under 2^928. */
  private static final int SCALE_LIMBS = 29;

  private static final long LIMB_MASK = 0xFFFFFFFFL;

  private static final long[] TABLE = new long[2 * (MAX - MIN + 1)];

  static {
    // 10^n has the same leading bits as 5^n, times any power of two.
    fillByMultiplying();
    fillByDividing();
  }

  private PowersOfTen() {}

  /** Returns the first 64 bits of 10^n; the top one is set. */
  static long high(int n) {
    return TABLE[2 * (n - MIN)];
  }

  /** Returns the next 64 bits of 10^n. */
  static long low(int n) {
    return TABLE[2 * (n - MIN) + 1];
  }

  /** Returns floor(log2(10^n)). */
  static int log2(int n) {
    return (n * 1_741_647) >> 19; // log2(10) * 2^19, close enough for the whole table
  }

  /** Returns the upper half of an unsigned product; JDK 17 has only the signed one. */
  static long multiplyHighUnsigned(long a, long b) {
    // An operand that reads as negative is 2^64 too small, which costs the other operand once.
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** Returns the carry out of an unsigned addition, 0 or 1. */
  static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  private static void fillByMultiplying() {
    long[] limbs = new long[SCALE_LIMBS + 1];
    int top = 4;
    limbs[top] = 1;
    for (int n = 0; n <= MAX; n++) {
      store(n, limbs, top);
      long carry = 0;
      for (int i = 4; i <= top; i++) {
        long product = limbs[i] * 5 + carry;
        limbs[i] = product & LIMB_MASK;
        carry = product >>> 32;
      }
      if (carry != 0) {
        limbs[++top] = carry;
      }
    }
  }

  /** Rounding down at each step gives the same as rounding down once, so no error builds up. */
  private static void fillByDividing() {
    long[] limbs = new long[SCALE_LIMBS + 1];
    int top = SCALE_LIMBS;
    limbs[top] = 1;
    for (int n = -1; n >= MIN; n--) {
      long remainder = 0;
      for (int i = top; i >= 0; i--) {
        long dividend = (remainder << 32) | limbs[i];
        limbs[i] = dividend / 5;
        remainder = dividend % 5;
      }
      if (limbs[top] == 0) {
        top--;
      }
      store(n, limbs, top);
    }
  }

  /** Stores the leading 128 bits of a number in 32-bit limbs, least significant first. */
  private static void store(int n, long[] limbs, int top) {
    int width = Long.SIZE - Long.numberOfLeadingZeros(limbs[top]);
    long second = (limbs[top - 1] << 32) | limbs[top - 2];
    long third = (limbs[top - 3] << 32) | limbs[top - 4];
    TABLE[2 * (n - MIN)] = (limbs[top] << -width) | (second >>> width);
    TABLE[2 * (n - MIN) + 1] = (second << -width) | (third >>> width);
  }
}
