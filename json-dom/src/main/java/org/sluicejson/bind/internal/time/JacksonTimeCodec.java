package org.sluicejson.bind.internal.time;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;

/** A time as Jackson 3 writes it. The numbers and arrays that Jackson 2 wrote are read too. */
final class JacksonTimeCodec extends Codec {
  private final TimeKind kind;
  private final Format format;
  private final Codec text;

  JacksonTimeCodec(TimeKind kind, Format format, Codec text) {
    this.kind = kind;
    this.format = format;
    this.text = text;
  }

  @Override
  public @Nullable Object read(Reading in) {
    JsonToken next = in.cursor.peek();
    try {
      if (next == JsonToken.NUMBER
          && (kind.takesUnit() || kind == TimeKind.YEAR || kind == TimeKind.LOCAL_DATE)) {
        return ofNumber(in.cursor.nextBigDecimal(), in);
      } else if (next == JsonToken.BEGIN_ARRAY && TimeFields.fitArray(kind)) {
        return TimeFields.readArray(kind, in);
      }
      return inStatedZone(
          kind.takesUnit() && format.pattern().isEmpty()
              ? readTextOrQuotedNumber(in)
              : text.read(in));
    } catch (DateTimeException | ArithmeticException e) {
      throw in.refuse(JsonError.OUT_OF_RANGE, "The numbers are outside the range of a time");
    }
  }

  private @Nullable Object readTextOrQuotedNumber(Reading in) {
    Cursor cursor = in.cursor;
    int length = cursor.peekPlainText();
    if (length > 4 && cursor.bytes()[cursor.textStart() + 4] == '-') {
      return text.read(in);
    }
    String given = cursor.nextString();
    if (given.length() <= cursor.options().maxNumberLength() && given.matches("-?\\d+(\\.\\d+)?")) {
      return ofNumber(new BigDecimal(given), in);
    }
    return given.isEmpty() ? null : text.fromKey(given, in);
  }

  private @Nullable Object ofNumber(BigDecimal number, Reading in) {
    if (kind.takesUnit()) {
      boolean millis = format.shape() == Format.Shape.INTEGER;
      return inStatedZone(
          TimeNumbers.convert(kind, number, millis ? TimeUnit.MILLISECONDS : TimeUnit.SECONDS, in));
    }
    return kind == TimeKind.YEAR
        ? Year.of(number.intValueExact())
        : LocalDate.ofEpochDay(number.longValueExact());
  }

  /** Jackson keeps the instant, and not the offset that the text had. */
  private @Nullable Object inStatedZone(@Nullable Object time) {
    if (time == null || !kind.isInstant() || kind == TimeKind.INSTANT) {
      return time;
    }
    ZoneId zone =
        format.zone().isEmpty()
            ? ZoneOffset.UTC
            : ZoneId.of(format.zone(), ZoneId.SHORT_IDS).normalized();
    return kind.from(Instant.from((TemporalAccessor) time).atZone(zone));
  }

  @Override
  public void write(Writing out, Object value) {
    Format.Shape shape = format.shape();
    if (shape == Format.Shape.STRING
        || (shape == Format.Shape.USUAL
            && (kind != TimeKind.YEAR || !format.pattern().isEmpty()))) {
      text.write(
          out,
          kind != TimeKind.INSTANT && !format.zone().isEmpty()
              ? Objects.requireNonNull(inStatedZone(value))
              : value);
    } else if (kind == TimeKind.YEAR) {
      out.emitter.number(((Year) value).getValue());
    } else if (kind.takesUnit()) {
      Duration time = kind.sinceEpoch(value);
      BigDecimal number =
          shape == Format.Shape.INTEGER
              ? TimeNumbers.wholeUnits(time, TimeUnit.MILLISECONDS)
              : TimeNumbers.seconds(time);
      out.emitter.number(number.toPlainString());
    } else if (kind == TimeKind.LOCAL_DATE && shape == Format.Shape.INTEGER) {
      out.emitter.number(((LocalDate) value).toEpochDay());
    } else if (TimeFields.fitArray(kind)) {
      TimeFields.writeArray(kind, (TemporalAccessor) value, out);
    } else {
      text.write(out, value);
    }
  }

  @Override
  public @Nullable Object fromKey(String key, Reading in) {
    return text.fromKey(key, in);
  }

  @Override
  public String toKey(Object value) {
    return text.toKey(value);
  }
}
