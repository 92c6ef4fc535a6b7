package org.sluicejson.core.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sluicejson.core.JsonError.NOT_AN_INTEGER;
import static org.sluicejson.core.JsonError.NOT_FINITE;
import static org.sluicejson.core.JsonError.OUT_OF_RANGE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

class DecimalTest {
  private final Random random = new Random(1);

  @Test
  void recognisesExactlyTheGrammarOfNumbers() {
    Pattern grammar = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");
    String alphabet = "0019-+.eE /:\u0663";
    for (int i = 0; i < 40_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(8); length > 0; length--) {
        text.append(alphabet.charAt(random.nextInt(alphabet.length())));
      }
      assertEquals(grammar.matcher(text).matches(), Decimal.isNumber(text), text::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void refusesTheLiterals(String text) {
    assertThat(Decimal.isNumber(text)).isFalse();
    assertFails(() -> of(text), NOT_FINITE, text + " is not a finite number");
  }

  @ParameterizedTest
  @CsvSource({
    "2.0, 2",
    "1e3, 1000",
    "100e-2, 1",
    "0.00125E+5, 125",
    "-0, 0",
    "0e999999999999, 0",
    "-0.0e-999999999999999999999999, 0",
    "9223372036854775807, 9223372036854775807",
    "-9.223372036854775808e18, -9223372036854775808"
  })
  void readsIntegersHoweverTheyAreSpelled(String text, long expected) {
    assertThat(of(text).isInteger()).isTrue();
    assertThat(toLong(text)).isEqualTo(expected);
    assertThat(of(text).toBigInteger()).isEqualTo(BigInteger.valueOf(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "-0.1", "101e-2", "1e-4294967296", "100000000000000000000000.5"})
  void refusesFractionsAsIntegers(String text) {
    String reason = text + " is not an integer";
    assertThat(of(text).isInteger()).isFalse();
    assertFails(() -> toLong(text), NOT_AN_INTEGER, reason);
    assertFails(() -> of(text).toUnsignedLong(), NOT_AN_INTEGER, reason);
    assertFails(() -> of(text).toBigInteger(), NOT_AN_INTEGER, reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9223372036854775808",
        "9223372036854775809",
        "-9223372036854775809",
        "-18446744073709551615",
        "18446744073709551623",
        "1e19",
        "1e64",
        "1e4294967296"
      })
  void neverClampsOrWrapsALong(String text) {
    assertFails(() -> toLong(text), OUT_OF_RANGE, text + " is outside the range of long");
  }

  @Test
  void keepsToTheGivenRange() {
    assertThat(of("127").toLong(-128, 127, "byte")).isEqualTo(127);
    assertThat(of("-128").toLong(-128, 127, "byte")).isEqualTo(-128);
    for (String text : List.of("128", "-129", "3e2")) {
      assertFails(
          () -> of(text).toLong(-128, 127, "byte"),
          OUT_OF_RANGE,
          text + " is outside the range of byte");
    }
  }

  @Test
  void readsTheWholeUnsignedRangeAndNoMore() {
    assertThat(of("-0").toUnsignedLong()).isZero();
    assertThat(of("1.8446744073709551615e19").toUnsignedLong()).isEqualTo(-1);
    for (String text : List.of("-1", "18446744073709551616", "2e19", "1e20")) {
      assertFails(
          () -> of(text).toUnsignedLong(),
          OUT_OF_RANGE,
          text + " is outside the range of unsigned long");
    }
  }

  @Test
  void limitsOnlyTheZerosThatAnExponentAppends() {
    assertThat(of("0.1e10001").toBigInteger()).isEqualTo(BigInteger.TEN.pow(10_000));
    assertThat(of("1" + "0".repeat(20_000)).toBigInteger()).isEqualTo(BigInteger.TEN.pow(20_000));
    for (String text : List.of("1e10001", "1e999999999", "-1e18446744073709551616")) {
      assertFails(
          () -> of(text).toBigInteger(),
          OUT_OF_RANGE,
          text + " is too large for BigInteger: an exponent may append at most 10000 zeros");
    }
  }

  @Test
  void shortensLongTextsInMessages() {
    assertThatExceptionOfType(JsonDataException.class)
        .isThrownBy(() -> toLong("7".repeat(5_000)))
        .withMessageMatching("7{1,100}\\.\\.\\.7{1,100} is outside the range of long");
  }

  @Test
  void givesTheBigDecimalOfTheJdkWithItsScale() {
    for (String text :
        List.of("1.10", "-0.00", "0e5", "1E+3", "1e-2147483647", "-3." + "0".repeat(44) + "1")) {
      assertThat(of(text).toBigDecimal()).isEqualTo(new BigDecimal(text));
    }
    for (int bits = 0; bits < 20_000; bits += 1 + bits / 50) {
      BigInteger unscaled = new BigInteger(bits, random);
      BigDecimal value =
          new BigDecimal(
              random.nextBoolean() ? unscaled : unscaled.negate(), random.nextInt(-9, 40));
      assertThat(of(value.toString()).toBigDecimal()).isEqualTo(value);
    }
  }

  @Test
  void refusesAScaleBeyondAnIntUnlessTheValueIsZero() {
    assertThat(of("1e2147483648").toBigDecimal().scale()).isEqualTo(Integer.MIN_VALUE);
    assertThat(of("-0e99999999999").toBigDecimal()).isEqualTo(BigDecimal.ZERO);
    for (String text : List.of("1e2147483649", "0.1e-2147483647", "1e-18446744073709551616")) {
      assertFails(
          () -> of(text).toBigDecimal(),
          OUT_OF_RANGE,
          text + " is outside the range of BigDecimal");
    }
  }

  @Test
  void comparesAsBigDecimalDoes() {
    List<String> texts =
        Stream.of("0", "0.00", "7", "7.0", "70", "0.07", "7.07", "707", "18446744073709551623")
            .flatMap(digits -> Stream.of(digits, "-" + digits))
            .flatMap(text -> Stream.of("", "e0", "e1", "E-01", "e+2", "e-2").map(text::concat))
            .toList();
    for (String a : texts) {
      for (String b : texts) {
        int order = new BigDecimal(a).compareTo(new BigDecimal(b));
        assertEquality(a, b, order == 0);
        assertEquals(order < 0, of(a).isLessThan(of(b)), () -> a + " < " + b);
      }
    }
  }

  @Test
  void comparesExponentsOfAnyLengthExactly() {
    for (int length : new int[] {9, 12, 13, 18, 19, 20, 200_000}) {
      String nines = "9".repeat(length);
      String next = "1" + "0".repeat(length);
      assertEquality("10e" + nines, "1e+00" + next, true);
      assertEquality("0.1e-" + nines, "1e-" + next, true);
      assertEquality("0e" + nines, "-0", true);
      assertEquality("1e" + nines, "1e" + next, false);
      assertEquality("1e" + nines, "1e-" + nines, false);
      assertEquality("1e1" + nines, "1e2" + nines, false);
    }
    assertEquality("1e18446744073709551616", "1", false);
  }

  @Test
  void spreadsHashesOverDigitsExponentsAndSigns() {
    Stream<String> texts =
        Stream.iterate(1, n -> n + 1).limit(999).flatMap(n -> Stream.of("-" + n, "7e" + n));
    assertThat(texts.map(text -> of(text).hashCode()).distinct().count()).isGreaterThan(1_900);
  }

  @Test
  void keepsItsValueWhenTheBytesAreReused() {
    byte[] b = {'-', '1', '2'};
    Decimal decimal = Decimal.of(b, 0, 3);
    b[0] = b[1] = '9';
    assertThat(decimal).isEqualTo(of("-12")).hasToString("-12");
  }

  private static void assertEquality(String a, String b, boolean isEqual) {
    assertEquals(isEqual, of(a).equals(of(b)), () -> a + " and " + b);
    assertEquals(isEqual, of(b).equals(of(a)), () -> b + " and " + a);
    if (isEqual) {
      assertEquals(of(a).hashCode(), of(b).hashCode(), () -> a + " and " + b);
    }
  }

  private static void assertFails(ThrowingCallable call, JsonError error, String message) {
    assertThatExceptionOfType(JsonDataException.class)
        .isThrownBy(call)
        .withMessage(message)
        .satisfies(e -> assertThat(e.error()).isEqualTo(error));
  }

  private static long toLong(String text) {
    return of(text).toLong(Long.MIN_VALUE, Long.MAX_VALUE, "long");
  }

  private static Decimal of(String text) {
    return Decimal.of(("1" + text + "1").getBytes(US_ASCII), 1, 1 + text.length());
  }
}
