package org.sluicejson.core.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberWriterTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void writesIntegersAsTheJdkDoes() {
    for (long value : integers()) {
      assertEquals(Long.toString(value), written(out -> NumberWriter.writeLong(value, out, 1)));
      assertEquals(
          Long.toUnsignedString(value), written(out -> NumberWriter.writeUnsigned(value, out, 1)));
    }
  }

  @Test
  void writesScaledDecimalsAsBigDecimalDoes() {
    for (long value : integers()) {
      long unscaled = value % 1_000_000_000_000_000_000L;
      for (int i = 1; i <= 18; i++) {
        int scale = i;
        assertEquals(
            BigDecimal.valueOf(unscaled, scale).toPlainString(),
            written(out -> NumberWriter.writeScaled(unscaled, scale, out, 1)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0",
        "-0.0",
        "0.1",
        "2.0",
        "1500.0",
        "0.30000000000000004",
        "5.97237e24",
        "1e-7",
        "0.000001",
        "-0.0000012345678901234567",
        "100000000000000000000.0",
        "999999999999999900000.0",
        "1e21",
        "1e23",
        "2e23",
        "5e-324",
        "1e-323",
        "-2.2250738585072014e-308",
        "1.7976931348623157e308"
      })
  void spellsDoublesAsPeopleDo(String text) {
    assertThat(written(out -> NumberWriter.writeDouble(Double.parseDouble(text), out, 1)))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.0", "-0.0", "0.1", "16777216.0", "0.000001", "1e21", "1e-45", "-3.4028235e38"})
  void spellsFloatsAsPeopleDo(String text) {
    assertThat(written(out -> NumberWriter.writeFloat(Float.parseFloat(text), out, 1)))
        .isEqualTo(text);
  }

  @Test
  void writesAroundEveryPowerOfTwoAndTenShortestAndClosest() {
    for (int n = -1074; n <= 1023; n++) {
      assertShortestAround(Math.scalb(1.0, n));
    }
    for (int n = -323; n <= 308; n++) {
      assertShortestAround(Double.parseDouble("1e" + n));
    }
  }

  @Test
  void writesTheSmallestSubnormalsShortestAndClosest() {
    for (int bits = 1; bits < 300; bits++) {
      assertShortest(Double.longBitsToDouble(bits));
      assertShortest(Float.intBitsToFloat(bits));
    }
  }

  @Test
  void writesRandomValuesShortestAndClosest() {
    for (int i = 0; i < 5_000; i++) {
      assertShortest(Double.longBitsToDouble(random.nextLong()));
      assertShortest(Float.intBitsToFloat(random.nextInt()));
      long digits = random.nextLong() >> random.nextInt(64);
      double fewDigits = Double.parseDouble(digits + "e" + random.nextInt(-25, 10));
      double fewBits = Math.scalb((double) digits, random.nextInt(-40, 20));
      for (double value : new double[] {fewDigits, fewBits}) {
        assertShortest(value);
        assertShortest((float) value);
      }
    }
  }

  private long[] integers() {
    LongStream.Builder values = LongStream.builder();
    for (int n = 0; n < 64; n++) {
      long ten = BigDecimal.TEN.pow(n % 20).longValue();
      values.add(1L << n).add((1L << n) - 1).add(ten).add(ten - 1).add(ten + 1);
      random.longs(30).map(bits -> bits >>> (bits & 63)).forEach(values);
    }
    return values.build().flatMap(value -> LongStream.of(value, -value)).toArray();
  }

  private static void assertShortestAround(double value) {
    for (double near : new double[] {Math.nextDown(value), value, Math.nextUp(value)}) {
      assertShortest(near);
    }
    float narrow = (float) value;
    for (float near : new float[] {Math.nextDown(narrow), narrow, Math.nextUp(narrow)}) {
      assertShortest(near);
    }
  }

  private static void assertShortest(double value) {
    if (Double.isFinite(value) && value != 0) {
      String text = written(out -> NumberWriter.writeDouble(value, out, 1));
      assertShortest(text, value, decimal -> Double.parseDouble(decimal.toString()) == value);
    }
  }

  private static void assertShortest(float value) {
    if (Float.isFinite(value) && value != 0) {
      String text = written(out -> NumberWriter.writeFloat(value, out, 1));
      assertShortest(text, value, decimal -> Float.parseFloat(decimal.toString()) == value);
    }
  }

  private static void assertShortest(String text, double value, Predicate<BigDecimal> readsBack) {
    BigDecimal exact = new BigDecimal(value);
    int precision = new BigDecimal(text).stripTrailingZeros().precision();
    assertTrue(precision == 1 || neighbours(exact, precision - 1).noneMatch(readsBack), text);
    BigDecimal closest =
        neighbours(exact, precision)
            .filter(readsBack)
            .min(
                Comparator.comparing((BigDecimal decimal) -> decimal.subtract(exact).abs())
                    .thenComparing(decimal -> decimal.unscaledValue().testBit(0)))
            .orElseThrow(() -> new AssertionError(text + " is too short to read back"));
    assertEquals(spell(closest.stripTrailingZeros()), text);
  }

  private static Stream<BigDecimal> neighbours(BigDecimal exact, int precision) {
    return Stream.of(RoundingMode.DOWN, RoundingMode.UP)
        .map(mode -> exact.round(new MathContext(precision, mode)));
  }

  private static String spell(BigDecimal decimal) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -6 && exponent < 21
        ? decimal.setScale(Math.max(decimal.scale(), 1)).toPlainString()
        : decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Gives a writer exactly the promised room, at index 1. */
  private static String written(ToIntFunction<byte[]> writer) {
    byte[] out = new byte[1 + NumberWriter.MAX_LENGTH];
    int end = writer.applyAsInt(out);
    assertEquals(0, out[0], "the byte before the room");
    return new String(out, 1, end - 1, US_ASCII);
  }
}
