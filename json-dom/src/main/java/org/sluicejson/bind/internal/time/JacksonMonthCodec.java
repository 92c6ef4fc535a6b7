package org.sluicejson.bind.internal.time;

import java.time.Month;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.scalar.TextCodec;
import org.sluicejson.core.JsonToken;

/** A {@link Month} as Jackson 3 has it: from 1 to 12, and by name as a key. */
final class JacksonMonthCodec extends TextCodec {
  JacksonMonthCodec() {
    super("a month", true);
  }

  @Override
  public @Nullable Object read(Reading in) {
    return in.cursor.peek() == JsonToken.NUMBER
        ? Month.of((int) in.cursor.nextInteger(1, 12, "a month"))
        : super.read(in);
  }

  @Override
  protected Object parse(String text) {
    return Character.isDigit(text.charAt(0))
        ? Month.of(Integer.parseInt(text))
        : Month.valueOf(text);
  }

  @Override
  protected String format(Object value) {
    return ((Month) value).name();
  }

  @Override
  public void write(Writing out, Object value) {
    out.emitter.number(((Month) value).getValue());
  }
}
