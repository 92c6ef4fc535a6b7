package org.sluicejson.bind;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.dom.JsonNumber;

/** The numeric types. The integers and {@code BigDecimal} are exact, or else an error. */
final class NumberCodec extends Codec {
  private enum Kind {
    BYTE(Byte.class),
    SHORT(Short.class),
    INT(Integer.class),
    LONG(Long.class),
    FLOAT(Float.class),
    DOUBLE(Double.class),
    BIG_INTEGER(BigInteger.class),
    BIG_DECIMAL(BigDecimal.class),
    ANY(Number.class);

    final Class<?> type;

    Kind(Class<?> type) {
      this.type = type;
    }
  }

  /** No program that prints a double needs more digits than this. */
  private static final int DIGITS_OF_DOUBLE = 17;

  /** A long holds any integer of this many characters. */
  private static final int SHORT_INTEGER = 18;

  private final Kind kind;
  private final boolean primitive;
  private final boolean quoted;
  private final Codecs codecs;

  private NumberCodec(Kind kind, boolean primitive, Codecs codecs) {
    this.kind = kind;
    this.primitive = primitive;
    this.codecs = codecs;
    quoted = codecs.settings.allowQuotedNumbers();
  }

  static @Nullable Codec find(Class<?> type, Codecs codecs) {
    for (Kind kind : Kind.values()) {
      if (kind.type == Types.boxed(type)) {
        return new NumberCodec(kind, type.isPrimitive(), codecs);
      }
    }
    return null;
  }

  /** Returns whether a codec does no more than the reader's and the writer's own methods do. */
  static boolean isPlain(Codec codec) {
    return codec instanceof NumberCodec number && !number.quoted;
  }

  @Override
  @Nullable Object read(Reading in) {
    JsonReader reader = in.reader;
    if (quoted && reader.peek() == JsonToken.STRING) {
      return readQuoted(in);
    }
    return switch (kind) {
      case BYTE -> (Object) (byte) narrow(in, Byte.MIN_VALUE, Byte.MAX_VALUE, "byte");
      case SHORT -> (Object) (short) narrow(in, Short.MIN_VALUE, Short.MAX_VALUE, "short");
      case INT -> (Object) reader.nextInt();
      case LONG -> (Object) reader.nextLong();
      case FLOAT -> (Object) reader.nextFloat();
      case DOUBLE -> (Object) reader.nextDouble();
      case BIG_INTEGER -> reader.nextBigInteger();
      case BIG_DECIMAL -> reader.nextBigDecimal();
      case ANY -> readAny(in);
    };
  }

  private static long narrow(Reading in, long min, long max, String type) {
    long value = in.reader.nextLong();
    if (value < min || value > max) {
      throw in.refuse(JsonError.OUT_OF_RANGE, value + " is outside the range of " + type);
    }
    return value;
  }

  /** Reads a Long or a Double, or the big kin of either if digits or range would be lost. */
  static Object readAny(Reading in) {
    String text = in.reader.nextNumberText();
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
      throw Failures.within(in.reader.lastPath(), e);
    }
  }

  private static boolean isInteger(String text) {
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

  private @Nullable Object readQuoted(Reading in) {
    String text = in.reader.nextString();
    try {
      return fromKey(text, in);
    } catch (JsonDataException e) {
      throw Failures.within(in.reader.lastPath(), e);
    }
  }

  @Override
  @Nullable Object fromKey(String key, Reading in) {
    if (!Decimal.isNumber(key)) {
      throw new JsonDataException(
          JsonError.WRONG_KIND, "Expected a number but found a string that spells none");
    } else if (kind == Kind.LONG && key.length() <= SHORT_INTEGER && isInteger(key)) {
      return Long.parseLong(key);
    } else if (kind == Kind.INT && key.length() <= SHORT_INTEGER / 2 && isInteger(key)) {
      return Integer.parseInt(key);
    }
    return readText(this, key, codecs.settings.parseOptions().maxNumberLength());
  }

  /** Reads a scalar that escaped the parser's limit by coming as a key or a string. */
  static @Nullable Object readText(Codec codec, String scalar, int longest) {
    if (scalar.length() > longest) {
      throw new JsonDataException(
          JsonError.NUMBER_TOO_LONG,
          "The number is longer than ParseOptions.maxNumberLength, which is " + longest);
    }
    return codec.read(new Reading(JsonReader.of(JsonSource.of(scalar), Trusted.PARSE)));
  }

  @Override
  String toKey(Object value) {
    return kind == Kind.INT || kind == Kind.LONG ? value.toString() : super.toKey(value);
  }

  @Override
  @Nullable Object readNull(Reading in) {
    return primitive ? read(in) : super.readNull(in);
  }

  @Override
  void write(Writing out, Object value) {
    JsonWriter writer = out.writer;
    switch (kind) {
      case LONG -> writer.value((long) (Long) value);
      case INT -> writer.value((int) (Integer) value);
      case BYTE, SHORT -> writer.value(((Number) value).longValue());
      case FLOAT -> writer.value((float) (Float) value);
      case DOUBLE -> writer.value((double) (Double) value);
      case BIG_INTEGER -> writer.value((BigInteger) value);
      case BIG_DECIMAL -> writer.value((BigDecimal) value);
      case ANY -> codecs.ofInstance(value).write(out, value);
    }
  }

  @Override
  Object zero() {
    return switch (kind) {
      case BYTE -> (Object) (byte) 0;
      case SHORT -> (Object) (short) 0;
      case INT -> (Object) 0;
      case LONG, ANY -> (Object) 0L;
      case FLOAT -> (Object) 0f;
      case DOUBLE -> (Object) 0d;
      case BIG_INTEGER -> BigInteger.ZERO;
      case BIG_DECIMAL -> BigDecimal.ZERO;
    };
  }
}
