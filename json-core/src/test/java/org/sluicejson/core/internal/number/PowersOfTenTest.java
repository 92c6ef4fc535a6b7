package org.sluicejson.core.internal.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Checks the table, and proves that its 128 bits are enough for every input. */
class PowersOfTenTest {
  @Test
  void holdsTheLeadingBitsOfEveryPower() {
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      Fraction scaled = Fraction.of(127 - PowersOfTen.log2(n), n);
      BigInteger[] division = scaled.numerator().divideAndRemainder(scaled.denominator());
      assertThat(division[0].bitLength()).as("log2 of 1e%d", n).isEqualTo(128);
      assertThat(entry(n)).as("1e%d", n).isEqualTo(division[0]);
      assertThat(division[1].signum() == 0).isEqualTo(n >= 0 && n <= PowersOfTen.MAX_EXACT);
      assertThat(PowersOfTen.low(n)).as("room for the writer to add one").isNotEqualTo(-1);
    }
  }

  /** The reader takes 73 ones, at the end of a product's first 128 bits, for an exact tie. */
  @Test
  void onlyPowersThatAllowTiesGiveProductsThatLookLikeTies() {
    BigInteger modulus = ONE.shiftLeft(137);
    for (int n = PowersOfTen.MIN; n <= PowersOfTen.MAX; n++) {
      if (n < 0 || n > PowersOfTen.MAX_EXACT) {
        // The factors are 2^63 + x, for any x under 2^63.
        BigInteger to = ONE.negate().subtract(entry(n).shiftLeft(63)).mod(modulus);
        BigInteger from = to.subtract(ONE.shiftLeft(64)).add(ONE).max(ZERO);
        Optional<BigInteger> x = firstMultipleWithin(entry(n), modulus, from, to);
        assertThat(x.isPresent() && x.get().bitLength() <= 63)
            .as("1e%d", n)
            .isEqualTo(n >= -27 && n < 0);
      }
    }
  }

  @Test
  void theWritersUnitMakesEveryIntervalFromOneToTenWide() {
    for (int exponent = -1074; exponent <= 971; exponent++) {
      for (int quarters = 3; quarters <= 4; quarters++) {
        Fraction quarter = Fraction.of(exponent - 2, -Schubfach.unit(exponent, quarters == 3));
        BigInteger width = quarter.numerator().multiply(BigInteger.valueOf(quarters));
        assertThat(width.divide(quarter.denominator())).isBetween(ONE, BigInteger.valueOf(9));
      }
    }
  }

  /**
   * The writer compares 2x * 2^exponent / 10^unit with even numbers, to 64 binary places, where x
   * is twice a significand, give or take one. The x that come nearest are among the denominators of
   * the continued fraction's convergents, which Euclid's algorithm lists.
   */
  @Test
  void theWriterNeverMistakesAFractionForAnInteger() {
    for (BinaryFormat format : List.of(BinaryFormat.DOUBLE, BinaryFormat.FLOAT)) {
      int maxExponent = format.exponent(format.infinity() - 1);
      for (int exponent = format.minExponent(); exponent <= maxExponent; exponent++) {
        Fraction step = Fraction.of(exponent, -Schubfach.unit(exponent, false));
        BigInteger[] distances = {step.denominator(), step.numerator().mod(step.denominator())};
        BigInteger[] xs = {ZERO, ONE};
        while (distances[1].signum() != 0 && xs[1].bitLength() <= format.fractionBits() + 2) {
          assertThat(distances[1].shiftLeft(65)).isGreaterThan(step.denominator());
          BigInteger[] division = distances[0].divideAndRemainder(distances[1]);
          distances = new BigInteger[] {distances[1], division[1]};
          xs = new BigInteger[] {xs[1], xs[1].multiply(division[0]).add(xs[0])};
        }
      }
    }
  }

  /** Returns the least x for which a * x mod m lies in [from, to], by Euclid's descent. */
  private static Optional<BigInteger> firstMultipleWithin(
      BigInteger a, BigInteger m, BigInteger from, BigInteger to) {
    if (a.signum() == 0) {
      return from.signum() == 0 ? Optional.of(ZERO) : Optional.empty();
    }
    BigInteger x = divideUp(from, a);
    if (a.multiply(x).compareTo(to) <= 0) {
      return Optional.of(x);
    }
    return firstMultipleWithin(m.mod(a), a, a.subtract(to.mod(a)), a.subtract(from.mod(a)))
        .map(wraps -> divideUp(from.add(m.multiply(wraps)), a));
  }

  private static BigInteger divideUp(BigInteger dividend, BigInteger divisor) {
    return dividend.add(divisor).subtract(ONE).divide(divisor);
  }

  private static BigInteger entry(int n) {
    return unsigned(PowersOfTen.high(n)).shiftLeft(64).add(unsigned(PowersOfTen.low(n)));
  }

  private static BigInteger unsigned(long bits) {
    return new BigInteger(Long.toUnsignedString(bits));
  }

  private record Fraction(BigInteger numerator, BigInteger denominator) {
    /** Returns 2^twos * 10^tens. */
    static Fraction of(int twos, int tens) {
      return new Fraction(
          TEN.pow(Math.max(tens, 0)).shiftLeft(Math.max(twos, 0)),
          TEN.pow(Math.max(-tens, 0)).shiftLeft(Math.max(-twos, 0)));
    }
  }
}
