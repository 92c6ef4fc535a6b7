package org.sluicejson.core.internal.write;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.number.NumberWriter;

/**
 * Spells finite numbers anew, as RFC 8785 does or without exponents. It starts from a number's
 * usual text, so a value comes out the same whatever Java type held it.
 */
final class NumberSpelling {
  /** An exponent counts as at most this, which no bound on a length reaches. */
  private static final long HUGE_EXPONENT = 1L << 40;

  private final boolean canonical;
  private final int longestPlain;
  private final byte[] usual = new byte[NumberWriter.MAX_LENGTH];

  private NumberSpelling(WriteOptions options) {
    canonical = options.isCanonical();
    longestPlain = options.plainNumbers();
  }

  /** Returns null if the options leave numbers as they are. */
  static @Nullable NumberSpelling of(WriteOptions options) {
    return options.isCanonical() || options.plainNumbers() > 0 ? new NumberSpelling(options) : null;
  }

  String spell(long value) {
    return spell(usual, 0, NumberWriter.writeLong(value, usual, 0));
  }

  String spell(long unscaled, int scale) {
    return spell(usual, 0, NumberWriter.writeScaled(unscaled, scale, usual, 0));
  }

  String spell(double value) {
    return spell(usual, 0, NumberWriter.writeDouble(value, usual, 0));
  }

  String spell(float value) {
    return spell(usual, 0, NumberWriter.writeFloat(value, usual, 0));
  }

  String spell(String text) {
    return spell(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
  }

  String spell(byte[] text, int from, int to) {
    return canonical
        ? asEcmascript(DoubleParser.parse(text, from, to))
        : withoutExponent(RawText.ascii(text, from, to));
  }

  /** The number writer has ECMAScript's digits and notations, but not its zeros and signs. */
  private String asEcmascript(double value) {
    if (Double.isInfinite(value)) {
      throw new JsonDataException(
          JsonError.OUT_OF_RANGE, "Canonical JSON has no number outside the range of double");
    }
    String text = RawText.ascii(usual, 0, NumberWriter.writeDouble(value + 0.0, usual, 0));
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    return Math.abs(value) > 1 ? text.replace("e", "e+") : text;
  }

  /** Does as {@code BigDecimal.toPlainString}, but knows the length before it makes the text. */
  private String withoutExponent(String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    if (mark < 0) {
      return text;
    }
    String sign = text.startsWith("-") ? "-" : "";
    int point = text.indexOf('.');
    long scale = (point < 0 ? 0 : mark - point - 1) - exponentOf(text, mark + 1);
    String digits = withoutLeadingZeros(text.substring(sign.length(), mark).replace(".", ""));
    long before = scale > 0 ? Math.max(scale + 1 - digits.length(), 0) : 0;
    long after = scale < 0 && !digits.equals("0") ? -scale : 0;
    if (sign.length() + before + digits.length() + after + (scale > 0 ? 1 : 0) > longestPlain) {
      throw new JsonDataException(
          JsonError.NUMBER_TOO_LONG,
          "Without its exponent the number is longer than "
              + longestPlain
              + " characters; WriteOptions.plainNumbers sets the limit");
    }
    StringBuilder plain = new StringBuilder(sign);
    plain.append("0".repeat((int) before)).append(digits).append("0".repeat((int) after));
    return (scale > 0 ? plain.insert(plain.length() - (int) scale, '.') : plain).toString();
  }

  private static long exponentOf(String text, int from) {
    long magnitude = 0;
    for (int at = text.charAt(from) < '0' ? from + 1 : from; at < text.length(); at++) {
      magnitude = Math.min(10 * magnitude + (text.charAt(at) - '0'), HUGE_EXPONENT);
    }
    return text.charAt(from) == '-' ? -magnitude : magnitude;
  }

  private static String withoutLeadingZeros(String digits) {
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    return digits.substring(first);
  }
}
