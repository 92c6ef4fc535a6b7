package org.sluicejson.fuzz;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonValue;

/** Numbers are read as the JDK reads them, bit for bit, and written with the fewest digits. */
class NumbersTest {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  /** Beyond this exponent, exact arithmetic is too slow to be an oracle. */
  private static final Pattern HUGE_EXPONENT = Pattern.compile("[eE][-+]?0*[1-9][0-9]{3}");

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    long bits = input.bits();
    String text = new String(input.text, ISO_8859_1);
    if (NUMBER.matcher(text).matches()
        && text.length() <= ParseOptions.defaults().maxNumberLength()) {
      checkReading(text, input);
      checkWriting(Double.parseDouble(text));
      checkWriting(Float.parseFloat(text));
    } else if (text.chars().allMatch(c -> "+-.eE0123456789".indexOf(c) >= 0)) {
      assertFalse(Json.isValid(text), text);
    }

    double wide = Double.longBitsToDouble(bits & (-1L << input.below(53)));
    float narrow = Float.intBitsToFloat((int) bits);
    checkWriting(wide);
    checkWriting(narrow);
    checkHalfway(wide, Math.nextUp(wide), input);
    checkHalfway(narrow, Math.nextUp(narrow), input);
    long integer = bits >> input.below(64);
    assertEquals(Long.toString(integer), JsonWriter.inMemory().value(integer).toText());
    assertEquals(Long.toUnsignedString(integer), JsonNumber.ofUnsigned(integer).toString());
    checkReading(Long.toUnsignedString(integer), input);
  }

  /** Reads the point between two neighbours, or a number very near it: the hardest to round. */
  private static void checkHalfway(double low, double high, Input input) {
    if (Double.isFinite(low) && Double.isFinite(high)) {
      BigDecimal half =
          new BigDecimal(low).add(new BigDecimal(high)).multiply(new BigDecimal("0.5"));
      BigDecimal near =
          switch (input.below(3)) {
            case 0 -> half;
            case 1 -> half.add(half.ulp().scaleByPowerOfTen(-input.below(30)));
            default ->
                half.round(
                    new MathContext(1 + input.below(40), input.oneOf(List.of(FLOOR, CEILING))));
          };
      checkReading(near.toString(), input);
    }
  }

  private static void checkReading(String text, Input input) {
    double wide = Double.parseDouble(text);
    float narrow = Float.parseFloat(text);
    checkEvent(text, wide, input);
    Readers readers = new Readers(text);
    readers.expect(
        Double.isFinite(wide) ? wide : null, JsonValue::asDouble, JsonReader::nextDouble);
    readers.expect(
        Float.isFinite(narrow) ? narrow : null, JsonValue::asFloat, JsonReader::nextFloat);
    readers.expect(text, JsonValue::toString, JsonReader::nextNumberText);
    if (HUGE_EXPONENT.matcher(text).find()) {
      assertEquals(JsonNumber.ofText(text), Json.parse(text));
      return;
    }
    BigDecimal exact = new BigDecimal(text);
    BigInteger floor = exact.toBigInteger();
    boolean whole = new BigDecimal(floor).compareTo(exact) == 0;
    int size = whole ? floor.bitLength() : Integer.MAX_VALUE;
    readers.expect(exact, JsonValue::asBigDecimal, JsonReader::nextBigDecimal);
    readers.expect(size < 32 ? floor.intValue() : null, JsonValue::asInt, JsonReader::nextInt);
    readers.expect(size < 64 ? floor.longValue() : null, JsonValue::asLong, JsonReader::nextLong);
    readers.expect(
        size <= 64 && floor.signum() >= 0 ? floor.longValue() : null,
        JsonValue::asUnsignedLong,
        JsonReader::nextUnsignedLong);
    if (!whole || size < 3_000) {
      readers.expect(whole ? floor : null, JsonValue::asBigInteger, JsonReader::nextBigInteger);
    }
    JsonValue parsed = Json.parse(text);
    JsonNumber respelled = JsonNumber.of(exact.setScale(exact.scale() + input.below(3)));
    assertEquals(whole, parsed.asNumber().isInteger());
    assertEquals(respelled, parsed);
    assertEquals(respelled.hashCode(), parsed.hashCode());
    assertNotEquals(JsonNumber.of(exact.add(exact.ulp())), parsed);
  }

  private static void checkEvent(String text, double value, Input input) {
    String event = "double " + value;
    if (text.length() < 22
        && !text.equals("-0")
        && text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
      BigInteger integer = new BigInteger(text);
      if (integer.bitLength() < 64) {
        event = "int64 " + text;
      } else if (integer.bitLength() == 64 && integer.signum() > 0) {
        event = "uint64 " + text;
      }
    }
    byte[] bytes = ("[" + text + "]").getBytes(UTF_8);
    int cut = input.oneIn(2) ? input.below(bytes.length) : 0;
    Recorder recorder = new Recorder();
    BasicParser parser = new BasicParser(recorder);
    parser.write(bytes, 0, cut);
    parser.write(bytes, cut, bytes.length - cut);
    assertEquals(event + " " + text, recorder.events().get(2));
  }

  private static void checkWriting(double value) {
    if (Double.isFinite(value)) {
      String text = JsonWriter.inMemory().value(value).toText();
      assertEquals(text, Json.serialize(JsonNumber.of(value)));
      checkShortest(text, value, Double::parseDouble);
    }
  }

  private static void checkWriting(float value) {
    if (Float.isFinite(value)) {
      String text = JsonWriter.inMemory().value(value).toText();
      assertEquals(text, Json.serialize(JsonNumber.of(value)));
      checkShortest(text, value, Float::parseFloat);
    }
  }

  /** Goes by the definition, since the digits of JDK 17's Double.toString are not the fewest. */
  private static void checkShortest(String text, double value, ToDoubleFunction<String> read) {
    assertTrue(NUMBER.matcher(text).matches(), text);
    assertEquals(value, read.applyAsDouble(text), text);
    BigDecimal exact = new BigDecimal(value);
    BigDecimal written = new BigDecimal(text).stripTrailingZeros();
    int digits = written.precision();
    for (RoundingMode side : List.of(FLOOR, CEILING)) {
      if (digits > 1) {
        String shorter = exact.round(new MathContext(digits - 1, side)).toString();
        assertNotEquals(value, read.applyAsDouble(shorter), shorter + " is shorter than " + text);
      }
      BigDecimal rival = exact.round(new MathContext(digits, side));
      boolean closer = rival.subtract(exact).abs().compareTo(written.subtract(exact).abs()) < 0;
      assertFalse(
          closer && read.applyAsDouble(rival.toString()) == value,
          rival + " is closer than " + text);
    }
  }

  /** The ways to read one number: as a tree's cell, from its text, and by pulling. */
  private record Readers(String text) {
    /** Expects a value, or for null a refusal. */
    <T> void expect(
        @Nullable T expected, Function<JsonValue, T> get, Function<JsonReader, T> pull) {
      assertEquals(
          expected, Outcome.of(() -> get.apply(Json.parse("[" + text + "]").at(0))).value(), text);
      assertEquals(
          expected,
          Outcome.of(
                  () ->
                      get.apply(
                          Model.flat(("[" + text + "]").getBytes(UTF_8), ParseOptions.defaults())
                              .at(0)))
              .value(),
          text);
      assertEquals(expected, Outcome.of(() -> get.apply(JsonNumber.ofText(text))).value(), text);
      assertEquals(expected, Outcome.of(() -> pull.apply(JsonReader.of(text))).value(), text);
    }
  }
}
