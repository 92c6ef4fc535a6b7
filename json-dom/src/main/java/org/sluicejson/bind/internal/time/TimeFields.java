package org.sluicejson.bind.internal.time;

import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;

/** A local time as an array of its fields, from the largest to the last that is not zero. */
final class TimeFields {
  private static final List<ChronoField> ALL =
      List.of(
          ChronoField.YEAR,
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR,
          ChronoField.SECOND_OF_MINUTE,
          ChronoField.NANO_OF_SECOND);

  private TimeFields() {}

  private static List<ChronoField> of(TimeKind kind) {
    return switch (kind) {
      case LOCAL_DATE_TIME -> ALL;
      case LOCAL_DATE -> ALL.subList(0, 3);
      case YEAR_MONTH -> ALL.subList(0, 2);
      case MONTH_DAY -> ALL.subList(1, 3);
      case LOCAL_TIME, OFFSET_TIME -> ALL.subList(3, 7);
      default -> List.of();
    };
  }

  static boolean fitArray(TimeKind kind) {
    return !of(kind).isEmpty();
  }

  private static int fewest(List<ChronoField> fields) {
    return fields.contains(ChronoField.SECOND_OF_MINUTE) ? fields.size() - 2 : fields.size();
  }

  /** Reads the array, which stands for null if it is empty. */
  static @Nullable Object readArray(TimeKind kind, Reading in) {
    Cursor cursor = in.cursor;
    List<ChronoField> fields = of(kind);
    in.beginArray();
    if (!cursor.hasNext()) {
      cursor.endArray();
      return null;
    }
    // A leap year, so that any month and day exist.
    LocalDateTime time = LocalDateTime.of(2000, 1, 1, 0, 0);
    for (int i = 0;
        i < fields.size() && (i < fewest(fields) || cursor.peek() == JsonToken.NUMBER);
        i++) {
      time = time.with(fields.get(i), cursor.nextInt());
    }
    Object value =
        kind.from(
            kind == TimeKind.OFFSET_TIME
                ? time.atOffset(ZoneOffset.of(cursor.nextString()))
                : time);
    cursor.endArray();
    return value;
  }

  static void writeArray(TimeKind kind, TemporalAccessor time, Writing out) {
    List<ChronoField> fields = of(kind);
    int count = fields.size();
    while (count > fewest(fields) && time.get(fields.get(count - 1)) == 0) {
      count--;
    }
    out.beginArray();
    for (ChronoField field : fields.subList(0, count)) {
      out.emitter.number(time.get(field));
    }
    if (time instanceof OffsetTime withOffset) {
      out.emitter.string(withOffset.getOffset().getId());
    }
    out.endArray();
  }
}
