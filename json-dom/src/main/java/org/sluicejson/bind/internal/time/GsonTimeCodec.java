package org.sluicejson.bind.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** A time as Gson has it: an object of the JDK's own fields. ISO 8601 text is read as well. */
final class GsonTimeCodec extends Codec {
  private final TimeKind kind;
  private final Codec text;
  private final Codec fields;

  GsonTimeCodec(TimeKind kind, Codec text, CodecSource codecs) {
    this.kind = kind;
    this.text = text;
    fields = codecs.of(JavaType.of(JsonObject.class));
  }

  @Override
  public @Nullable Object read(Reading in) {
    if (in.cursor.peek() == JsonToken.STRING) {
      return text.read(in);
    }
    JsonObject object = (JsonObject) Objects.requireNonNull(fields.read(in));
    try {
      return of(kind, object);
    } catch (JsonDataException e) {
      throw BindErrors.within(in.cursor.lastPath(), e);
    } catch (DateTimeException | ArithmeticException e) {
      throw in.refuse(JsonError.OUT_OF_RANGE, "The members are outside the range of a time");
    }
  }

  private static Object of(TimeKind kind, JsonValue o) {
    return switch (kind) {
      case INSTANT, DURATION ->
          kind.ofSinceEpoch(Duration.ofSeconds(o.at("seconds").asLong(), at(o, "nanos")));
      case OFFSET_DATE_TIME -> dateTime(o.at("dateTime")).atOffset(offset(o.at("offset")));
      case ZONED_DATE_TIME ->
          ZonedDateTime.ofInstant(
              dateTime(o.at("dateTime")), offset(o.at("offset")), zone(o.at("zone")));
      case LOCAL_DATE_TIME -> dateTime(o);
      case LOCAL_DATE -> date(o);
      case LOCAL_TIME -> time(o);
      case OFFSET_TIME -> time(o.at("time")).atOffset(offset(o.at("offset")));
      case YEAR -> Year.of(at(o, "year"));
      case YEAR_MONTH -> YearMonth.of(at(o, "year"), at(o, "month"));
      case MONTH_DAY -> MonthDay.of(at(o, "month"), at(o, "day"));
      case PERIOD -> Period.of(at(o, "years"), at(o, "months"), at(o, "days"));
      case ZONE_OFFSET -> offset(o);
      case ZONE_ID -> zone(o);
    };
  }

  private static int at(JsonValue object, String key) {
    return object.at(key).asInt();
  }

  private static LocalDate date(JsonValue o) {
    return LocalDate.of(at(o, "year"), at(o, "month"), at(o, "day"));
  }

  private static LocalTime time(JsonValue o) {
    return LocalTime.of(at(o, "hour"), at(o, "minute"), at(o, "second"), at(o, "nano"));
  }

  private static LocalDateTime dateTime(JsonValue o) {
    return date(o.at("date")).atTime(time(o.at("time")));
  }

  private static ZoneOffset offset(JsonValue o) {
    return ZoneOffset.ofTotalSeconds(at(o, "totalSeconds"));
  }

  private static ZoneId zone(JsonValue o) {
    return o.asObject().containsKey("id") ? ZoneId.of(o.at("id").asString()) : offset(o);
  }

  @Override
  public void write(Writing out, Object value) {
    out.beginObject();
    Object[] members = membersOf(value);
    for (int i = 0; i < members.length; i += 2) {
      out.emitter.key((String) members[i]);
      if (members[i + 1] instanceof Number number) {
        out.emitter.number(number.longValue());
      } else if (members[i + 1] instanceof String id) {
        out.emitter.string(id);
      } else {
        write(out, members[i + 1]);
      }
    }
    out.endObject();
  }

  /** Returns keys and values in turn. */
  @SuppressWarnings("JavaPeriodGetDays") // all three parts are taken
  private static Object[] membersOf(Object value) {
    TimeKind kind = Objects.requireNonNull(TimeKind.of(value.getClass()));
    return switch (kind) {
      case INSTANT, DURATION ->
          pairs(
              "seconds",
              kind.sinceEpoch(value).toSeconds(),
              "nanos",
              kind.sinceEpoch(value).toNanosPart());
      case OFFSET_DATE_TIME ->
          pairs(
              "dateTime",
              ((OffsetDateTime) value).toLocalDateTime(),
              "offset",
              ((OffsetDateTime) value).getOffset());
      case ZONED_DATE_TIME -> {
        ZonedDateTime t = (ZonedDateTime) value;
        yield pairs("dateTime", t.toLocalDateTime(), "offset", t.getOffset(), "zone", t.getZone());
      }
      case LOCAL_DATE_TIME ->
          pairs(
              "date",
              ((LocalDateTime) value).toLocalDate(),
              "time",
              ((LocalDateTime) value).toLocalTime());
      case LOCAL_DATE -> {
        LocalDate d = (LocalDate) value;
        yield pairs("year", d.getYear(), "month", d.getMonthValue(), "day", d.getDayOfMonth());
      }
      case LOCAL_TIME -> {
        LocalTime t = (LocalTime) value;
        yield pairs(
            "hour",
            t.getHour(),
            "minute",
            t.getMinute(),
            "second",
            t.getSecond(),
            "nano",
            t.getNano());
      }
      case OFFSET_TIME ->
          pairs(
              "time",
              ((OffsetTime) value).toLocalTime(),
              "offset",
              ((OffsetTime) value).getOffset());
      case YEAR -> pairs("year", ((Year) value).getValue());
      case YEAR_MONTH ->
          pairs(
              "year", ((YearMonth) value).getYear(), "month", ((YearMonth) value).getMonthValue());
      case MONTH_DAY ->
          pairs(
              "month",
              ((MonthDay) value).getMonthValue(),
              "day",
              ((MonthDay) value).getDayOfMonth());
      case PERIOD ->
          pairs(
              "years",
              ((Period) value).getYears(),
              "months",
              ((Period) value).getMonths(),
              "days",
              ((Period) value).getDays());
      case ZONE_OFFSET -> pairs("totalSeconds", ((ZoneOffset) value).getTotalSeconds());
      case ZONE_ID -> pairs("id", ((ZoneId) value).getId());
    };
  }

  private static Object[] pairs(Object... keysAndValues) {
    return keysAndValues;
  }

  @Override
  public @Nullable Object fromKey(String key, Reading in) {
    return text.fromKey(key, in);
  }
}
