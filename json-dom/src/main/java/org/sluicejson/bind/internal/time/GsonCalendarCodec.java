package org.sluicejson.bind.internal.time;

import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;

/** A {@link Calendar} as Gson has it: its fields down to the second, with no zone. */
final class GsonCalendarCodec extends Codec {
  private static final List<String> NAMES =
      List.of("year", "month", "dayOfMonth", "hourOfDay", "minute", "second");
  private static final int[] FIELDS = {
    Calendar.YEAR,
    Calendar.MONTH,
    Calendar.DAY_OF_MONTH,
    Calendar.HOUR_OF_DAY,
    Calendar.MINUTE,
    Calendar.SECOND
  };

  @Override
  public Object read(Reading in) {
    Calendar calendar = new GregorianCalendar(0, Calendar.JANUARY, 0);
    in.beginObject();
    while (in.cursor.hasNext()) {
      int index = NAMES.indexOf(in.cursor.nextKey());
      if (index < 0) {
        in.cursor.skipValue();
      } else {
        calendar.set(FIELDS[index], in.cursor.nextInt());
      }
    }
    in.cursor.endObject();
    return calendar;
  }

  @Override
  public void write(Writing out, Object value) {
    out.beginObject();
    for (int i = 0; i < FIELDS.length; i++) {
      out.emitter.key(NAMES.get(i));
      out.emitter.number(((Calendar) value).get(FIELDS[i]));
    }
    out.endObject();
  }
}
