package org.sluicejson.bind.internal.time;

import java.time.Month;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.scalar.TextCodec;
import org.sluicejson.core.JsonToken;

/** A {@link Month} as Jackson 3 has it: from 1 to 12, and by name as a key. */
final class JacksonMonthCodec extends TextCodec {
  private final boolean inArray;

  JacksonMonthCodec(boolean inArray) {
    super("a month", true);
    this.inArray = inArray;
  }

  @Override
  public @Nullable Object read(Reading in) {
    if (in.cursor.peek() != JsonToken.BEGIN_ARRAY) {
      return readAlone(in);
    }
    in.cursor.beginArray();
    Object month = in.cursor.hasNext() ? readAlone(in) : null;
    in.cursor.endArray();
    return month;
  }

  private @Nullable Object readAlone(Reading in) {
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
    if (inArray) {
      out.beginArray();
    }
    out.emitter.number(((Month) value).getValue());
    if (inArray) {
      out.endArray();
    }
  }
}
