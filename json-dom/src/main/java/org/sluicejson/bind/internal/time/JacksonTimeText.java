package org.sluicejson.bind.internal.time;

import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The text of a time as Jackson 3 has it. */
final class JacksonTimeText extends IsoTimeCodec {
  /** The year may have any number of digits, with no plus. */
  private static final DateTimeFormatter YEAR_MONTH =
      DateTimeFormatter.ofPattern("u-MM", Locale.ROOT);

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
    if (kind == TimeKind.YEAR_MONTH) {
      return YearMonth.parse(text.startsWith("+") ? text.substring(1) : text, YEAR_MONTH);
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
    return kind == TimeKind.OFFSET_TIME || kind == TimeKind.YEAR_MONTH || kind == TimeKind.YEAR
        ? value.toString()
        : super.format(value);
  }

  @Override
  public String toKey(Object value) {
    return kind == TimeKind.ZONED_DATE_TIME ? format(value) : value.toString();
  }
}
