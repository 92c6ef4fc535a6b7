package org.sluicejson.bind.internal.time;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonToken;

/** An instant or a duration as a number of a stated unit. Its text is read as well. */
final class UnitTimeCodec extends Codec {
  private final TimeKind kind;
  private final TimeUnit unit;
  private final Codec text;

  UnitTimeCodec(TimeKind kind, TimeUnit unit, Codec text) {
    this.kind = kind;
    this.unit = unit;
    this.text = text;
  }

  @Override
  public @Nullable Object read(Reading in) {
    return in.cursor.peek() == JsonToken.NUMBER ? TimeNumbers.read(kind, unit, in) : text.read(in);
  }

  @Override
  public void write(Writing out, Object value) {
    out.emitter.number(TimeNumbers.wholeUnits(kind.sinceEpoch(value), unit).toPlainString());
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
