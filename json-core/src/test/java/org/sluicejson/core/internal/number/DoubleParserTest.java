package org.sluicejson.core.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Corpus;

class DoubleParserTest {
  private static final Pattern NUMBER =
      Pattern.compile("(-?(?:0|[1-9][0-9]*))((?:\\.[0-9]+)?)(?:[eE][-+]?[0-9]+)?");

  private final DoubleParser parser = new DoubleParser();
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void matchesTheCorpusBitForBit() throws IOException {
    int checked = 0;
    for (Path file : Corpus.files("numbers")) {
      if (!file.toString().endsWith(".txt")) {
        continue;
      }
      for (String line : Files.readAllLines(file)) {
        String[] fields = line.split(" ", -1);
        if (NUMBER.matcher(fields[3]).matches()) {
          float asFloat = Float.intBitsToFloat(Integer.parseUnsignedInt(fields[1], 16));
          double asDouble = Double.longBitsToDouble(Long.parseUnsignedLong(fields[2], 16));
          assertReads(fields[3], asDouble, asFloat);
          assertReads("-" + fields[3], -asDouble, -asFloat);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(5_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0e-0",
        "-7e-2",
        "1E+2",
        "0.00000000000000000000000000",
        "1e22",
        "1e23",
        "9007199254740993",
        "9007199254740993.0000000000000000000001",
        "9999999999999999999",
        "18446744073709551615",
        "18446744073709551616",
        "99999999999999999999999",
        "1.7976931348623158e308",
        "1.7976931348623159e308",
        "-1e309",
        "9999999999999999999e324",
        "2.2250738585072011e-308",
        "2.2250738585072012e-308",
        "2.4703282292062327e-324",
        "2.4703282292062328e-324",
        "9999999999999999999e-342",
        "9999999999999999999e-343",
        "3.4028235e38",
        "3.4028236e38",
        "7.006492321624085e-46",
        "7.006492321624086e-46",
        "7.038531e-26",
        "1.00000017881393432617187499"
      })
  void readsEdgesAsTheJdkDoes(String text) {
    assertReadsAsJdk(text);
  }

  @Test
  void readsExponentsAndMantissasOfAnyLength() {
    String zeros = "0".repeat(100_000);
    assertReads("0e999", 0.0, 0f);
    assertReads("1e-4294967297", 0.0, 0f);
    assertReads("-1e-18446744073709551617", -0.0, -0f);
    assertReads("1e4294967297", Double.POSITIVE_INFINITY, Float.POSITIVE_INFINITY);
    assertReads("1" + zeros + "e-1" + zeros, 0.0, 0f);
    assertReads("-3." + "0".repeat(44) + "1", -3.0, -3f);
    assertReads("1e" + zeros + "2", 100.0, 100f);
    assertReads("25" + zeros + "e-100001", 2.5, 2.5f);
    assertReads("0." + zeros + "25e100001", 2.5, 2.5f);
    assertReads("9007199254740993." + zeros, 0x1p53, 0x1p53f);
    assertReads("9007199254740993." + zeros + "1", 0x1p53 + 2, 0x1p53f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  void readsTheLiterals(String text) {
    byte[] b = text.getBytes(US_ASCII);
    assertEquals(Double.parseDouble(text), DoubleParser.parse(b, 0, b.length));
    assertEquals(Float.parseFloat(text), DoubleParser.parseFloat(b, 0, b.length));
  }

  @Test
  void readsRandomTextsOfEveryShapeAsTheJdkDoes() {
    for (int i = 0; i < 40_000; i++) {
      String integer = random.nextInt(3) == 0 ? "0" : random.nextInt(1, 10) + digits();
      String fraction = random.nextInt(4) == 0 ? "" : "." + digits() + random.nextInt(10);
      int range = random.nextBoolean() ? 50 : 360;
      String exponent = random.nextBoolean() ? "" : "e" + random.nextInt(-range, range);
      assertReadsAsJdk((random.nextBoolean() ? "-" : "") + integer + fraction + exponent);
    }
  }

  @Test
  void decidesAroundHalfwayBetweenDoubles() {
    for (long field = 0; field < 0x7FF; field++) {
      double below = Double.longBitsToDouble((field << 52) | fraction(52));
      assertDecidesAroundHalfway(below, Math.ulp(below));
    }
    for (int i = 0; i < 1_000; i++) {
      double shortTie = Math.scalb(1 + random.nextDouble(), random.nextInt(48, 66));
      assertDecidesAroundHalfway(shortTie, Math.ulp(shortTie));
    }
    for (int bit = 0; bit <= 53; bit++) {
      assertDecidesAroundHalfway(Double.longBitsToDouble((1L << bit) - 1), Double.MIN_VALUE);
    }
    assertDecidesAroundHalfway(Double.MAX_VALUE, Math.ulp(Double.MAX_VALUE));
  }

  @Test
  void decidesAroundHalfwayBetweenFloats() {
    for (int i = 0; i < 8 * 0xFF; i++) {
      float below = Float.intBitsToFloat(((i / 8) << 23) | (int) fraction(23));
      assertDecidesAroundHalfway(below, Math.ulp(below));
    }
    assertDecidesAroundHalfway(0, Float.MIN_VALUE);
    assertDecidesAroundHalfway(Float.MAX_VALUE, Math.ulp(Float.MAX_VALUE));
  }

  @Test
  void scalesSignificandsAsTheJdkDoes() {
    for (int i = 0; i < 40_000; i++) {
      long significand = random.nextLong(1_000_000_000_000_000_000L) >>> random.nextInt(61);
      int exponent = random.nextBoolean() ? random.nextInt(-25, 25) : random.nextInt(-360, 360);
      String text = significand + "e" + exponent;
      assertEquals(Double.parseDouble(text), DoubleParser.toDouble(significand, exponent), text);
    }
    assertEquals(0.0, DoubleParser.toDouble(1, Integer.MIN_VALUE));
    assertEquals(0.0, DoubleParser.toDouble(0, Integer.MAX_VALUE));
    assertEquals(Double.POSITIVE_INFINITY, DoubleParser.toDouble(1, Integer.MAX_VALUE));
  }

  private void assertDecidesAroundHalfway(double below, double gap) {
    BigDecimal halfway =
        new BigDecimal(below).add(new BigDecimal(gap).multiply(new BigDecimal("0.5")));
    BigDecimal nudge = halfway.ulp().movePointLeft(random.nextInt(1, 60));
    int precision = random.nextInt(15, 25);
    assertReadsAsJdk(halfway.toString());
    assertReadsAsJdk(halfway.add(nudge).toString());
    assertReadsAsJdk(halfway.subtract(nudge).toPlainString());
    assertReadsAsJdk(halfway.round(new MathContext(precision, RoundingMode.UP)).toString());
    assertReadsAsJdk(halfway.round(new MathContext(precision, RoundingMode.DOWN)).toString());
  }

  /** Returns random fraction bits, often all zeros or all ones. */
  private long fraction(int width) {
    return (random.nextInt(4) == 0 ? -random.nextInt(2) : random.nextLong()) >>> -width;
  }

  /** Returns up to 24 digits, often with runs of zeros or nines. */
  private String digits() {
    String alphabet =
        random.nextBoolean() ? "0123456789" : random.nextBoolean() ? "00001" : "99990";
    StringBuilder digits = new StringBuilder();
    for (int i = random.nextInt(random.nextBoolean() ? 8 : 25); i > 0; i--) {
      digits.append(alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return digits.toString();
  }

  private void assertReadsAsJdk(String text) {
    assertReads(text, Double.parseDouble(text), Float.parseFloat(text));
  }

  /** Reads the text in every way: alone in its array, and before bytes that would continue it. */
  private void assertReads(String text, double asDouble, float asFloat) {
    assertThat(text).matches(NUMBER);
    for (String after : new String[] {"", "123456789", ".5e7"}) {
      int from = after.length();
      int to = from + text.length();
      byte[] b = (after + text + after).getBytes(US_ASCII);
      assertEquals(asDouble, parser.parse(b, from, to, b.length), text);
      assertEquals(asDouble, DoubleParser.parse(b, from, to), text);
      assertEquals(asFloat, DoubleParser.parseFloat(b, from, to), text);
    }
  }
}
