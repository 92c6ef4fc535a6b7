package org.sluicejson.bind.internal.time;

import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;

/** The text of a time as Jackson 3 has it. */
final class JacksonTimeText extends IsoTimeCodec {
  JacksonTimeText(TimeKind kind) {
    super(kind, true);
  }

  @Override
  protected Object parse(String given) {
    String text = given.trim();
    boolean hasTime = text.indexOf('T') > 0;
    if (kind == TimeKind.LOCAL_DATE && hasTime) {
      return LocalDateTime.parse(withoutUtc(text)).toLocalDate();
    }
    return kind == TimeKind.YEAR
        ? Year.of(Integer.parseInt(text))
        : super.parse(kind == TimeKind.LOCAL_DATE_TIME ? withoutUtc(text) : text);
  }

  private static String withoutUtc(String text) {
    return text.endsWith("Z") ? text.substring(0, text.length() - 1) : text;
  }

  @Override
  protected String format(Object value) {
    if (value instanceof ZonedDateTime zoned) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(zoned);
    }
    return kind == TimeKind.OFFSET_TIME || kind == TimeKind.YEAR
        ? value.toString()
        : super.format(value);
  }

  @Override
  public String toKey(Object value) {
    return kind == TimeKind.ZONED_DATE_TIME ? format(value) : value.toString();
  }
}
