package org.sluicejson.jsonp;

import java.math.BigDecimal;

/** Converts the valid text of a number as {@link BigDecimal} would, but faster when it is short. */
final class NumberText {
  /** So many characters hold too few digits to overflow a long. */
  private static final int LONGEST_SHORT = 18;

  private static final long NOT_SHORT = Long.MIN_VALUE;

  private NumberText() {}

  static boolean isIntegral(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '9') {
        return toBigDecimal(text).scale() == 0;
      }
    }
    return text.indexOf('.') < 0;
  }

  static long toLong(String text) {
    long digits = text.indexOf('.') < 0 ? digits(text) : NOT_SHORT;
    return digits != NOT_SHORT ? digits : toBigDecimal(text).longValue();
  }

  static BigDecimal toBigDecimal(String text) {
    long digits = digits(text);
    if (digits == NOT_SHORT) {
      return Errors.translating(() -> tree(text).asBigDecimal());
    }
    int point = text.indexOf('.');
    return BigDecimal.valueOf(digits, point < 0 ? 0 : text.length() - point - 1);
  }

  static org.sluicejson.dom.JsonNumber tree(String text) {
    boolean finite = text.charAt(text.length() - 1) <= '9';
    return finite
        ? org.sluicejson.dom.JsonNumber.ofText(text)
        : org.sluicejson.dom.JsonNumber.of(Double.parseDouble(text));
  }

  /** Returns the number without its point, if it is short and has no exponent. */
  private static long digits(String text) {
    boolean negative = text.charAt(0) == '-';
    long digits = 0;
    int count = 0;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '.') {
        if (c > '9' || ++count > LONGEST_SHORT) {
          return NOT_SHORT;
        }
        digits = 10 * digits + (c - '0');
      }
    }
    return negative ? -digits : digits;
  }
}
