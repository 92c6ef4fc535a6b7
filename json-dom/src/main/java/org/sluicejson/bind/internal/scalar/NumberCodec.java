package org.sluicejson.bind.internal.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.write.Emitter;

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

  private final Kind kind;
  private final boolean primitive;
  private final CodecSource codecs;
  private final Settings settings;
  private final boolean preset;
  private final boolean readsQuoted;
  private final boolean writesQuoted;

  private NumberCodec(Kind kind, boolean primitive, CodecSource codecs) {
    this.kind = kind;
    this.primitive = primitive;
    this.codecs = codecs;
    settings = codecs.settings();
    preset = settings.preset != Settings.Preset.NONE;
    writesQuoted = codecs.rules().format.shape() == Format.Shape.STRING;
    readsQuoted = settings.allowQuotedNumbers || writesQuoted;
  }

  static @Nullable Codec find(Class<?> type, CodecSource codecs) {
    Class<?> boxed = Types.boxed(type);
    for (Kind kind : Kind.values()) {
      if (kind.type == boxed) {
        return new NumberCodec(kind, type.isPrimitive(), codecs);
      }
    }
    return null;
  }

  @Override
  public boolean readsPlainly() {
    return true;
  }

  @Override
  public boolean writesPlainly() {
    return !writesQuoted && !(preset && kind == Kind.DOUBLE);
  }

  @Override
  public boolean coerces() {
    return readsQuoted;
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    if (readsQuoted && cursor.glance() != JsonToken.NUMBER && cursor.peek() == JsonToken.STRING) {
      return readQuoted(in);
    }
    return switch (kind) {
      // Both peers take 128 to 255 for the bits of a byte.
      case BYTE ->
          (Object) (byte) narrow(in, Byte.MIN_VALUE, preset ? 0xFF : Byte.MAX_VALUE, "byte");
      case SHORT -> (Object) (short) narrow(in, Short.MIN_VALUE, Short.MAX_VALUE, "short");
      case INT -> (Object) cursor.nextInt();
      case LONG -> (Object) cursor.nextLong();
      case FLOAT -> (Object) cursor.nextFloat();
      case DOUBLE -> (Object) cursor.nextDouble();
      case BIG_INTEGER -> cursor.nextBigInteger();
      case BIG_DECIMAL -> cursor.nextBigDecimal();
      case ANY ->
          settings.likeJackson() ? UntypedNumbers.read(in, settings) : UntypedNumbers.read(in);
    };
  }

  private static long narrow(Reading in, long min, long max, String type) {
    long value = in.cursor.nextLong();
    if (value < min || value > max) {
      throw in.refuse(JsonError.OUT_OF_RANGE, value + " is outside the range of " + type);
    }
    return value;
  }

  private @Nullable Object readQuoted(Reading in) {
    String text = preset ? in.cursor.nextString().trim() : in.cursor.nextString();
    if (settings.likeJackson() && !primitive && (text.isEmpty() || text.equals("null"))) {
      return null;
    }
    try {
      return fromKey(text, in);
    } catch (JsonDataException e) {
      throw BindErrors.within(in.cursor.lastPath(), e);
    }
  }

  @Override
  public @Nullable Object fromKey(String key, Reading in) {
    if (!Decimal.isNumber(key)) {
      return fromJavaSpelling(key, in);
    }
    boolean small = key.length() <= UntypedNumbers.SHORT_INTEGER / 2;
    if (kind == Kind.LONG
        && key.length() <= UntypedNumbers.SHORT_INTEGER
        && UntypedNumbers.isInteger(key)) {
      return Long.parseLong(key);
    } else if (kind == Kind.INT && small && UntypedNumbers.isInteger(key)) {
      return Integer.parseInt(key);
    }
    return readScalar(key, settings.parseOptions.maxNumberLength());
  }

  /** The peers read a string as Java does, with a plus, leading zeros, or no finite value. */
  private @Nullable Object fromJavaSpelling(String text, Reading in) {
    boolean floating = kind == Kind.DOUBLE || kind == Kind.FLOAT;
    if (settings.likeJackson()
        && floating
        && Set.of("NaN", "Infinity", "-Infinity").contains(text)) {
      return kind == Kind.DOUBLE
          ? (Object) Double.parseDouble(text)
          : (Object) Float.parseFloat(text);
    }
    String json = preset ? text.replaceFirst("^(?:\\+(?=\\d)|(-))?(?:0+(?=\\d))?", "$1") : text;
    if (!Decimal.isNumber(json)) {
      throw new JsonDataException(
          JsonError.WRONG_KIND, "Expected a number but found a string that spells none");
    }
    return fromKey(json, in);
  }

  @Override
  public String toKey(Object value) {
    return kind == Kind.INT || kind == Kind.LONG ? value.toString() : super.toKey(value);
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    if (primitive) {
      throw in.refuseNull("a number");
    }
    return null;
  }

  @Override
  public void write(Writing out, Object value) {
    Emitter emitter = out.emitter;
    if (writesQuoted) {
      emitter.string(value.toString());
      return;
    }
    switch (kind) {
      case LONG -> emitter.number((long) (Long) value);
      case INT -> emitter.number((int) (Integer) value);
      case BYTE, SHORT -> emitter.number(((Number) value).longValue());
      case FLOAT, DOUBLE -> writeFloating(emitter, (Number) value);
      case BIG_INTEGER, BIG_DECIMAL -> emitter.number(value.toString());
      case ANY -> codecs.ofInstance(value).write(out, value);
    }
  }

  /** The peers spell a number as Java does, which differs from the emitter outside this range. */
  private void writeFloating(Emitter emitter, Number number) {
    double size = Math.abs(number.doubleValue());
    boolean asJava = preset && size != 0 && !(size >= 1e-3 && size < 1e7);
    if (asJava && Double.isFinite(size)) {
      emitter.number(number.toString());
    } else if (asJava
        && settings.likeJackson()
        && settings.writeOptions.nonFinite() == WriteOptions.NonFinite.ERROR) {
      emitter.string(number.toString());
    } else if (kind == Kind.FLOAT) {
      emitter.number(number.floatValue());
    } else {
      emitter.number(number.doubleValue());
    }
  }

  @Override
  public Object zero() {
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
