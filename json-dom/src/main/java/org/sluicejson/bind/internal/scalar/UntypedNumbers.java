package org.sluicejson.bind.internal.scalar;

import java.math.BigInteger;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.dom.JsonNumber;

/** Chooses the class of a number that has no declared one. No digit is ever lost. */
public final class UntypedNumbers {
  /** A long holds any integer of this many characters. */
  static final int SHORT_INTEGER = 18;

  /** No program that prints a double needs more digits than this. */
  private static final int DIGITS_OF_DOUBLE = 17;

  private static final long LARGEST_EXACT_DOUBLE = 1L << 53;

  private UntypedNumbers() {}

  /** Reads a Long or a Double, or what the preset has for a small integer. */
  public static Object read(Reading in, Settings settings) {
    Object number = read(in);
    if (settings.preset != Settings.Preset.NONE && number instanceof Long boxed) {
      long value = boxed;
      if (settings.likeJackson() && value == (int) value) {
        return (int) value;
      } else if (settings.likeGson()
          && -LARGEST_EXACT_DOUBLE <= value
          && value <= LARGEST_EXACT_DOUBLE) {
        return (double) value;
      }
    }
    return number;
  }

  /** Reads a Long or a Double, or the big kin of either if digits or range would be lost. */
  static Object read(Reading in) {
    String text = in.cursor.nextNumberText();
    if (isInteger(text) && text.length() <= SHORT_INTEGER) {
      return Long.parseLong(text);
    } else if (text.charAt(text.length() - 1) > '9') { // NaN or an infinity
      return Double.parseDouble(text);
    }
    try {
      JsonNumber number = JsonNumber.ofText(text);
      if (isInteger(text)) {
        BigInteger big = number.asBigInteger();
        return big.bitLength() < Long.SIZE ? (Object) big.longValue() : big;
      }
      int digits = significantDigits(text);
      double value = digits <= DIGITS_OF_DOUBLE ? Double.parseDouble(text) : Double.NaN;
      boolean fits =
          digits == 0
              || (Double.isFinite(value)
                  && (Math.abs(value) >= Double.MIN_NORMAL || JsonNumber.of(value).equals(number)));
      return fits ? (Object) value : number.asBigDecimal();
    } catch (JsonDataException e) {
      throw BindErrors.within(in.cursor.lastPath(), e);
    }
  }

  static boolean isInteger(String text) {
    for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.equals("-0"); // only a double keeps that sign
  }

  private static int significantDigits(String text) {
    int digits = 0;
    int significant = 0;
    for (int i = 0; i < text.length() && text.charAt(i) <= '9'; i++) {
      char c = text.charAt(i);
      if (c > '0') {
        significant = ++digits;
      } else if (c == '0' && digits > 0) {
        digits++;
      }
    }
    return significant;
  }
}
