package org.sluicejson.bind.internal.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.DateFormat;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.scalar.TextCodec;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Messages;

/**
 * A time from before {@code java.time}, as the text of a {@link DateFormat}, which both peers use.
 */
@SuppressWarnings("JavaUtilDate") // which users' classes have
final class PeerDateCodec extends TextCodec {
  private static final String ISO_MILLIS = "yyyy-MM-dd'T'HH:mm:ss.SSSXXX";

  /** No date is longer, and a format takes quadratic time for a run of digits. */
  private static final int LONGEST_TEXT = 1000;

  private static final Pattern SIGNED_YEAR =
      Pattern.compile(
          "([+-]\\d{4,8})(-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d{3}(?:Z|[+-]\\d\\d:\\d\\d))");

  private final LegacyKind kind;
  private final boolean jackson;
  private final boolean writesNumber;
  private final boolean hasPattern;
  private final TimeZone zone;

  /** The first is written. None is thread-safe, so each use takes a clone. */
  private final List<DateFormat> formats = new ArrayList<>();

  PeerDateCodec(LegacyKind kind, Format format, Settings settings) {
    super(
        format.pattern().isEmpty()
            ? "a date"
            : "a date of the pattern " + Messages.quote(format.pattern()),
        settings.likeJackson());
    this.kind = kind;
    jackson = settings.likeJackson();
    writesNumber = format.asksForNumber();
    hasPattern = !format.pattern().isEmpty();
    boolean local = !jackson || kind == LegacyKind.SQL_TIME;
    zone =
        !format.zone().isEmpty()
            ? TimeZone.getTimeZone(format.zone())
            : local ? TimeZone.getDefault() : TimeZone.getTimeZone("UTC");
    if (!format.pattern().isEmpty()) {
      add(new SimpleDateFormat(format.pattern(), PatternTimeCodec.localeOf(format, settings)));
    } else if (!jackson && kind != LegacyKind.SQL_DATE && kind != LegacyKind.SQL_TIME) {
      add(DateFormat.getDateTimeInstance(DateFormat.DEFAULT, DateFormat.DEFAULT, Locale.US));
      // What Gson writes on Java 8, on 9 to 19, and from 20 on.
      addEach("MMM d, yyyy h:mm:ss a", "MMM d, yyyy, h:mm:ss a", "MMM d, yyyy, h:mm:ss\u202Fa");
    } else if (kind == LegacyKind.SQL_TIME) {
      addEach(jackson ? "HH:mm:ss" : "hh:mm:ss a");
    } else {
      addEach(jackson ? ISO_MILLIS : "MMM d, yyyy");
    }
    if (format.pattern().isEmpty() && kind != LegacyKind.SQL_TIME) {
      addEach("yyyy-MM-dd", "EEE, dd MMM yyyy HH:mm:ss zzz");
    }
  }

  private void addEach(String... patterns) {
    for (String pattern : patterns) {
      add(new SimpleDateFormat(pattern, Locale.US));
    }
  }

  private void add(DateFormat format) {
    format.setTimeZone(zone);
    format.setLenient(false);
    formats.add(format);
  }

  @Override
  public @Nullable Object read(Reading in) {
    return jackson && in.cursor.peek() == JsonToken.NUMBER
        ? ofMillis(in.cursor.nextLong())
        : super.read(in);
  }

  private Object ofMillis(long millis) {
    return kind.ofMillis(millis, (TimeZone) zone.clone());
  }

  @Override
  protected Object parse(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new IllegalArgumentException();
    }
    // The formats would take the digits of any fraction for milliseconds.
    Object iso = parseIso(text);
    for (int i = 0; iso == null && i < formats.size(); i++) {
      ParsePosition position = new ParsePosition(0);
      Date date = ((DateFormat) formats.get(i).clone()).parse(text, position);
      if (date != null && position.getIndex() == text.length()) {
        return ofMillis(date.getTime());
      }
    }
    return iso != null ? iso : ofMillis(Long.parseLong(jackson ? text : ""));
  }

  private @Nullable Object parseIso(String text) {
    if (isIso() && (text.startsWith("+") || text.startsWith("-"))) {
      return parseSignedYear(text);
    }
    byte[] bytes = text.getBytes(UTF_8);
    Object time =
        hasPattern ? null : IsoScanner.scan(TimeKind.OFFSET_DATE_TIME, bytes, 0, bytes.length);
    if (time instanceof OffsetDateTime exact) {
      return ofMillis(millisOf(exact.toLocalDateTime(), TimeZone.getTimeZone(exact.getOffset())));
    }
    time = hasPattern ? null : IsoScanner.scan(TimeKind.LOCAL_DATE_TIME, bytes, 0, bytes.length);
    return time instanceof LocalDateTime local ? ofMillis(millisOf(local, zone)) : null;
  }

  private @Nullable Object parseSignedYear(String text) {
    Matcher signed = SIGNED_YEAR.matcher(text);
    if (!signed.matches()) {
      return null;
    }
    // The old calendar has leap days that ISO's lacks, so the format reads the rest.
    int year = Integer.parseInt(signed.group(1));
    DateFormat format = new SimpleDateFormat("G " + ISO_MILLIS, Locale.US);
    format.setLenient(false);
    String inEra =
        String.format(
            Locale.ROOT,
            year > 0 ? "AD %04d%s" : "BC %04d%s",
            year > 0 ? year : 1 - year,
            signed.group(2));
    Date date = format.parse(inEra, new ParsePosition(0));
    return date == null ? null : ofMillis(date.getTime());
  }

  /** Goes through the old calendar, which is Julian before 1582. */
  private static long millisOf(LocalDateTime time, TimeZone zone) {
    Calendar calendar = new GregorianCalendar(zone, Locale.ROOT);
    calendar.clear();
    calendar.set(
        time.getYear(),
        time.getMonthValue() - 1,
        time.getDayOfMonth(),
        time.getHour(),
        time.getMinute(),
        time.getSecond());
    return calendar.getTimeInMillis() + time.get(ChronoField.MILLI_OF_SECOND);
  }

  @Override
  protected String format(Object value) {
    DateFormat format = (DateFormat) formats.get(0).clone();
    String text = format.format(new Date(LegacyKind.millisOf(value)));
    return isIso() ? withSignedYear(text, format.getCalendar()) : text;
  }

  private boolean isIso() {
    return jackson && !hasPattern && kind != LegacyKind.SQL_TIME;
  }

  /** A format counts years within their era. ISO 8601 has a year 0, and signs those beyond 9999. */
  private static String withSignedYear(String text, Calendar fields) {
    int year = fields.get(Calendar.YEAR);
    if (fields.get(Calendar.ERA) == GregorianCalendar.AD) {
      return year > 9999 ? "+" + text : text;
    }
    return String.format(Locale.ROOT, year == 1 ? "+%04d" : "-%04d", year - 1)
        + text.substring(text.indexOf('-'));
  }

  @Override
  public void write(Writing out, Object value) {
    if (writesNumber) {
      out.emitter.number(LegacyKind.millisOf(value));
    } else {
      super.write(out, value);
    }
  }
}
