package org.sluicejson.dom;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.number.NumberWriter;
import org.sluicejson.core.internal.write.Emitter;

/**
 * A number of any size and precision. Immutable.
 *
 * <p>A number is its text: a parsed one is written back as it came, and one made from a {@code
 * double} stands for the fewest digits that read back as it. Numbers are equal by value, so {@code
 * 1} equals {@code 1.0}; NaN equals itself.
 */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonNumber extends JsonValue {
  /** The narrowest machine type for a number as it is written, as a handler would get it. */
  public enum Type {
    /** No fraction or exponent, within the range of {@code long}, and not {@code -0}. */
    INT64,
    /** No fraction or exponent, and from 2<sup>63</sup> to 2<sup>64</sup> - 1. */
    UINT64,
    /** Any other number. */
    DOUBLE
  }

  /** What stands for a number that is not plainly a long. It is no int either. */
  static final long NOT_SHORT = Digits.NOT_SHORT;

  /** Any integer with this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private static final byte DOUBLE_BITS = -1;
  private static final byte TEXT = -2;

  /** The digits without the point, or the bits of a double. They spare most numbers an array. */
  private final long bits;

  /** One field for the rest keeps a number at 24 bytes. */
  private final Form form;

  /**
   * What the bits mean. All numbers of one scale share a form.
   *
   * @param scale how many of the digits follow the point, or else one of the two negative constants
   * @param text the number itself, if the bits cannot hold it
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never shown
  private record Form(int scale, byte[] text) {
    /** From that of a double's bits on. */
    private static final Form[] SHARED = new Form[SAFE_DIGITS + 2];

    static {
      for (int i = 0; i < SHARED.length; i++) {
        SHARED[i] = new Form(i + DOUBLE_BITS, Bytes.NONE);
      }
    }
  }

  JsonNumber(long bits, int scale) {
    this.bits = bits;
    form = Form.SHARED[scale - DOUBLE_BITS];
  }

  private JsonNumber(byte[] text) {
    bits = 0;
    form = new Form(TEXT, text);
  }

  /**
   * {@return the number of an integer}
   *
   * @param value the integer
   */
  public static JsonNumber of(long value) {
    return new JsonNumber(value, 0);
  }

  /**
   * {@return the number of a double}
   *
   * @param value the double; NaN and the infinities can be held, but not written as strict JSON
   */
  public static JsonNumber of(double value) {
    return new JsonNumber(Double.doubleToLongBits(value), DOUBLE_BITS);
  }

  /**
   * {@return the number with the fewest digits that read back as the float}
   *
   * @param value the float
   */
  public static JsonNumber of(float value) {
    if (!Float.isFinite(value)) {
      return of((double) value);
    }
    byte[] text = new byte[NumberWriter.MAX_LENGTH];
    return ofText(text, 0, NumberWriter.writeFloat(value, text, 0));
  }

  /**
   * {@return the number of an integer of any size}
   *
   * @param value the integer
   */
  public static JsonNumber of(BigInteger value) {
    return ofTrustedText(value.toString());
  }

  /**
   * {@return the number of a decimal, with its scale}
   *
   * @param value the decimal
   */
  public static JsonNumber of(BigDecimal value) {
    return ofTrustedText(value.toString());
  }

  /**
   * {@return the number of an unsigned integer}
   *
   * @param bits the integer, from 0 to 2<sup>64</sup> - 1
   */
  public static JsonNumber ofUnsigned(long bits) {
    return bits >= 0 ? of(bits) : ofTrustedText(Long.toUnsignedString(bits));
  }

  /**
   * {@return the number that is written with exactly the given text}
   *
   * @param text a JSON number; other text is an {@link IllegalArgumentException}
   */
  public static JsonNumber ofText(String text) {
    return ofTrustedText(checkText(text));
  }

  static String checkText(String text) {
    if (!Decimal.isNumber(text)) {
      throw new IllegalArgumentException("The text is not a JSON number");
    }
    return text;
  }

  static JsonNumber ofTrustedText(String text) {
    return ofOwnText(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** Takes over the text of a number. */
  static JsonNumber ofOwnText(byte[] text) {
    if (text[text.length - 1] > '9') { // NaN or Infinity
      return of(DoubleParser.parse(text, 0, text.length));
    }
    long integer = Digits.integerOrNot(text, 0, text.length);
    return integer != Digits.NOT_SHORT ? of(integer) : new JsonNumber(text);
  }

  static JsonNumber ofInteger(byte[] text, int from, int to) {
    long integer = Digits.shortInteger(text, from, to);
    if (integer >>> Byte.SIZE == 0) {
      return SmallIntegers.ALL[(int) integer];
    }
    return integer != Digits.NOT_SHORT ? of(integer) : ofLongText(text, from, to);
  }

  /** Large documents are full of counts, flags and colours, which need no object each. */
  private static final class SmallIntegers {
    static final JsonNumber[] ALL = new JsonNumber[1 << Byte.SIZE];

    static {
      Arrays.setAll(ALL, JsonNumber::of);
    }
  }

  private static JsonNumber ofLongText(byte[] text, int from, int to) {
    return new JsonNumber(Arrays.copyOfRange(text, from, to));
  }

  static JsonNumber ofDecimal(byte[] text, int from, int to) {
    int sign = Digits.signLength(text, from);
    int first = from + sign;
    long head = Swar.word(text, first, text.length);
    int point = Swar.firstMarked(Swar.notDigits(head));
    if (to - first > SAFE_DIGITS + 1 || point == Long.BYTES) {
      return ofLongText(text, from, to);
    }
    long digits = Digits.withoutPoint(head, point, text, first, to, text.length);
    if (digits - sign < 0) {
      return ofLongText(text, from, to); // a negative zero
    }
    return new JsonNumber(Digits.withSign(sign, digits), to - first - point - 1);
  }

  static JsonNumber ofText(byte[] text, int from, int to) {
    return ofOwnText(Arrays.copyOfRange(text, from, to));
  }

  /** {@return the narrowest machine type for the number as it is written} */
  public Type type() {
    byte[] text = form.text;
    if (form.scale == 0) {
      return Type.INT64;
    } else if (form.scale != TEXT || Digits.skip(text, 1, text.length) < text.length) {
      return Type.DOUBLE;
    } else if (text[0] == '-') {
      return toString().equals(Long.toString(Long.MIN_VALUE)) ? Type.INT64 : Type.DOUBLE;
    }
    return Digits.fitsUnsigned(text, 0, text.length) ? Type.UINT64 : Type.DOUBLE;
  }

  /** {@return whether the value is an integer, as 2, 2.0 and 1e30 are} */
  public boolean isInteger() {
    return form.scale == 0 || (isFinite() && exact().isInteger());
  }

  long shortInteger() {
    return form.scale == 0 ? bits : NOT_SHORT;
  }

  long toLong(long min, long max, String type) {
    return form.scale == 0 && bits >= min && bits <= max ? bits : exact().toLong(min, max, type);
  }

  BigDecimal toBigDecimal() {
    return form.scale >= 0 ? BigDecimal.valueOf(bits, form.scale) : exact().toBigDecimal();
  }

  double toDouble() {
    return checked(rounded(), "double");
  }

  float toFloat() {
    if (!isFinite()) {
      return (float) rounded();
    }
    byte[] digits = text();
    return (float) checked(DoubleParser.parseFloat(digits, 0, digits.length), "float");
  }

  private double checked(double rounded, String type) {
    if (Double.isInfinite(rounded) && isFinite()) {
      throw new JsonDataException(
          JsonError.OUT_OF_RANGE, "The number is outside the range of " + type);
    }
    return rounded;
  }

  double rounded() {
    if (form.scale == 0) {
      return (double) bits;
    } else if (form.scale > 0) {
      return DoubleParser.withSign(
          (int) (bits >>> 63), DoubleParser.toDouble(Math.abs(bits), -form.scale));
    }
    return form.scale == TEXT
        ? DoubleParser.parse(form.text, 0, form.text.length)
        : Double.longBitsToDouble(bits);
  }

  private boolean isFinite() {
    return form.scale != DOUBLE_BITS || Double.isFinite(Double.longBitsToDouble(bits));
  }

  Decimal exact() {
    byte[] digits = text();
    return Decimal.of(digits, 0, digits.length);
  }

  private byte[] text() {
    if (form.scale == TEXT) {
      return form.text;
    } else if (!isFinite()) {
      return Double.toString(rounded()).getBytes(StandardCharsets.US_ASCII);
    }
    byte[] out = new byte[NumberWriter.MAX_LENGTH];
    int length =
        switch (form.scale) {
          case 0 -> NumberWriter.writeLong(bits, out, 0);
          case DOUBLE_BITS -> NumberWriter.writeDouble(rounded(), out, 0);
          default -> NumberWriter.writeScaled(bits, form.scale, out, 0);
        };
    return Arrays.copyOf(out, length);
  }

  void write(Emitter out) {
    if (form.scale == 0) {
      out.number(bits);
    } else if (form.scale == DOUBLE_BITS) {
      out.number(Double.longBitsToDouble(bits));
    } else if (form.scale == TEXT) {
      out.number(form.text, 0, form.text.length);
    } else {
      out.number(bits, form.scale);
    }
  }

  void write(JsonWriter writer) {
    switch (form.scale) {
      case 0 -> writer.value(bits);
      case DOUBLE_BITS -> writer.value(rounded());
      default -> writer.numberText(toString());
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof JsonNumber number)) {
      return false;
    } else if (form.scale >= 0 && form.scale == number.form.scale) {
      return bits == number.bits;
    }
    return Double.compare(comparable(), number.comparable()) == 0
        && isFinite() == number.isFinite()
        && (!isFinite() || exact().equals(number.exact()));
  }

  /** Equal values round to the same double, once the sign of zero is gone. */
  private double comparable() {
    return rounded() + 0.0;
  }

  @Override
  public int hashCode() {
    // From 2^53 on, whole runs of integers share a double, and identifiers come in such runs.
    double nearest = comparable();
    return Math.abs(nearest) < 0x1p53 || !isFinite()
        ? Double.hashCode(nearest)
        : exact().hashCode();
  }

  /** {@return the number's text} */
  @Override
  public String toString() {
    byte[] digits = text();
    return RawText.ascii(digits, 0, digits.length);
  }
}
