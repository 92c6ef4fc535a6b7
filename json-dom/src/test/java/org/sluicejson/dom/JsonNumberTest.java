package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.utf8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JsonNumberTest {
  /** Returns the number as each way of making it gives it. */
  private static List<JsonValue> forms(String text) {
    String array = "[" + text + "]";
    return List.of(
        Json.parse(array).at(0),
        feed(new StreamParser(), utf8(array), 1).at(0),
        JsonNumber.ofText(text));
  }

  @ParameterizedTest
  @CsvSource({
    "0,INT64",
    "-9223372036854775808,INT64",
    "9223372036854775807,INT64",
    "9223372036854775808,UINT64",
    "18446744073709551615,UINT64",
    "18446744073709551616,DOUBLE",
    "-9223372036854775809,DOUBLE",
    "-0,DOUBLE",
    "-0.00,DOUBLE",
    "1.10,DOUBLE",
    "1e2,DOUBLE",
    "0.000000000000000001,DOUBLE",
    "1E+400,DOUBLE"
  })
  void keepsItsTextAndKnowsItsType(String text, JsonNumber.Type type) {
    for (JsonValue number : forms(text)) {
      assertThat(number.asNumber().type()).isEqualTo(type);
      assertThat(number).hasToString(text);
      assertThat(Json.serialize(number)).isEqualTo(text);
    }
  }

  @Test
  void agreesWithBigDecimal() {
    Random random = new Random(5);
    for (int i = 0; i < 500; i++) {
      long unscaled = i < 20 ? Long.MAX_VALUE + i % 2 : random.nextLong() >> random.nextInt(64);
      agreesWithBigDecimal(unscaled, random.nextInt(-4, 25), random.nextBoolean());
    }
  }

  private static void agreesWithBigDecimal(long unscaled, int scale, boolean plain) {
    BigDecimal exact = BigDecimal.valueOf(unscaled, scale);
    String text = plain ? exact.toPlainString() : exact.toString();
    JsonValue respelled = Json.parse(unscaled + "e" + -scale);
    for (JsonValue number : forms(text)) {
      assertThat(number).hasToString(text).isEqualTo(respelled).hasSameHashCodeAs(respelled);
      assertThat(number.asBigDecimal()).isEqualTo(new BigDecimal(text));
      assertThat(number.asDouble()).isEqualTo(Double.parseDouble(text));
      assertThat(number.asFloat()).isEqualTo(Float.parseFloat(text));
      assertThat(number.asNumber().isInteger()).isEqualTo(exact.stripTrailingZeros().scale() <= 0);
    }
  }

  @Test
  void integerFormsAreExactOrThrow() {
    assertThat(Json.parse("2.0").asInt()).isEqualTo(2);
    assertThat(Json.parse("-9223372036854775808").asLong()).isEqualTo(Long.MIN_VALUE);
    assertThat(Json.parse("18446744073709551615").asUnsignedLong()).isEqualTo(-1);
    assertThat(JsonNumber.ofUnsigned(-1)).hasToString("18446744073709551615");
    assertThat(Json.parse("1e30").asBigInteger()).isEqualTo(BigInteger.TEN.pow(30));
    JsonArray array = Json.parse("[9223372036854775809,2147483648,-1,1.5]").asArray();
    assertFails(JsonError.OUT_OF_RANGE, () -> array.getLong(0));
    assertFails(JsonError.OUT_OF_RANGE, () -> array.at(0).asLong());
    assertFails(JsonError.OUT_OF_RANGE, () -> array.getInt(1));
    assertFails(JsonError.OUT_OF_RANGE, () -> array.at(1).asInt());
    assertFails(JsonError.OUT_OF_RANGE, () -> array.at(2).asUnsignedLong());
    assertFails(JsonError.NOT_AN_INTEGER, () -> array.at(3).asBigInteger());
    assertFails(JsonError.NOT_FINITE, () -> JsonNumber.of(Double.NaN).asLong());
  }

  @Test
  void negativeZeroKeepsItsSign() {
    assertThat(Double.valueOf(Json.parse("[-0]").at(0).asDouble())).isEqualTo(Double.valueOf(-0.0));
    assertThat(Double.valueOf(Json.parse("[-0]").asArray().getDouble(0)))
        .isEqualTo(Double.valueOf(-0.0));
    assertThat(Json.parse("[-0]").asArray().getInt(0)).isZero();
  }

  @Test
  void aLongMantissaIsKeptExactly() {
    String text = "-3." + "0".repeat(44) + "1";
    assertThat(Json.parse(text).asDouble()).isEqualTo(-3.0);
    assertThat(Json.parse(text).asBigDecimal()).isEqualTo(new BigDecimal(text));
  }

  @Test
  void hugeExponentsCostNothing() {
    assertThat(Json.parse("0e999").asDouble()).isZero();
    assertThat(Json.parse("1e-4294967297").asDouble()).isZero();
    assertFails(JsonError.OUT_OF_RANGE, () -> Json.parse("1e999999999").asBigInteger());
    assertFails(JsonError.OUT_OF_RANGE, () -> Json.parse("[1e400]").asArray().getDouble(0));
    assertFails(JsonError.OUT_OF_RANGE, () -> Json.parse("1e39").asFloat());
  }

  @ParameterizedTest
  @CsvSource({
    "7,7.0",
    "0,-0.0",
    "0,0e99999999999",
    "1500,1.5e3",
    "9007199254740992,9007199254740992.0",
    "1e99999999999999999999,10e99999999999999999998",
    "1e-400,0.1e-399"
  })
  void equalValuesAreEqualWithEqualHashes(String a, String b) {
    assertThat(Json.parse(a)).isEqualTo(Json.parse(b)).hasSameHashCodeAs(Json.parse(b));
  }

  @ParameterizedTest
  @CsvSource({
    "7,18446744073709551623",
    "9007199254740992,9007199254740993",
    "0,1e-400",
    "1e400,1e401"
  })
  void valuesThatRoundAlikeAreStillUnequal(String a, String b) {
    assertThat(Json.parse(a)).isNotEqualTo(Json.parse(b));
  }

  @Test
  void aDoubleStandsForItsShortestDigits() {
    for (String text : List.of("0.1", "2.0", "1e23", "5e-324")) {
      JsonNumber number = JsonNumber.of(Double.parseDouble(text));
      assertThat(number).isEqualTo(Json.parse(text)).hasSameHashCodeAs(Json.parse(text));
    }
    assertThat(JsonNumber.of(Double.NaN)).isEqualTo(JsonNumber.of(Float.NaN));
    assertThat(JsonNumber.of(Double.POSITIVE_INFINITY)).isNotEqualTo(Json.parse("1e400"));
  }

  @Test
  void consecutiveLargeIdentifiersHashApart() {
    LongStream identifiers = LongStream.range(0, 1000).map(i -> (1L << 62) + i);
    assertThat(identifiers.map(id -> JsonNumber.of(id).hashCode()).distinct().count())
        .isGreaterThan(900);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "01", "1.", "+1", " 1", "1,2", "NaN", "１"})
  void refusesTextThatIsNoNumber(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> JsonNumber.ofText(text));
  }
}
