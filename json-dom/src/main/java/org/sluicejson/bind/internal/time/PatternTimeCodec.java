package org.sluicejson.bind.internal.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.scalar.TextCodec;
import org.sluicejson.core.internal.Messages;

/** A time as text of a member's pattern. A day that does not exist is an error. */
final class PatternTimeCodec extends TextCodec {
  private final TimeKind kind;
  private final DateTimeFormatter formatter;
  private final @Nullable ZoneId zone;

  PatternTimeCodec(TimeKind kind, Format format, Settings settings) {
    super("a time of the pattern " + Messages.quote(format.pattern()), settings.likeJackson());
    this.kind = kind;
    zone = format.zone().isEmpty() ? null : ZoneId.of(format.zone(), ZoneId.SHORT_IDS);
    formatter =
        new DateTimeFormatterBuilder()
            .appendPattern(format.pattern())
            .parseDefaulting(ChronoField.ERA, 1) // or else "yyyy" gives no year, when strict
            .toFormatter(localeOf(format, settings))
            .withResolverStyle(ResolverStyle.STRICT);
  }

  static Locale localeOf(Format format, Settings settings) {
    if (format.locale().isEmpty()) {
      return settings.likeJackson() ? Locale.getDefault() : Locale.ENGLISH;
    }
    return Locale.forLanguageTag(format.locale().replace('_', '-'));
  }

  @Override
  protected Object parse(String text) {
    TemporalAccessor parsed = formatter.parse(text);
    if (!kind.isInstant() && kind != TimeKind.LOCAL_DATE_TIME) {
      return kind.from(parsed);
    }
    boolean dateOnly =
        !parsed.isSupported(ChronoField.HOUR_OF_DAY)
            && !parsed.isSupported(ChronoField.HOUR_OF_AMPM);
    LocalDateTime local =
        dateOnly ? LocalDate.from(parsed).atStartOfDay() : LocalDateTime.from(parsed);
    ZoneId stated = parsed.query(TemporalQueries.zone());
    ZoneOffset offset = parsed.query(TemporalQueries.offset());
    ZoneId where = stated != null ? stated : zone != null ? zone : ZoneOffset.UTC;
    return kind.isInstant() ? kind.from(ZonedDateTime.ofLocal(local, where, offset)) : local;
  }

  @Override
  protected String format(Object value) {
    TemporalAccessor time = (TemporalAccessor) value;
    if (kind == TimeKind.INSTANT || (kind.isInstant() && zone != null)) {
      time = Instant.from(time).atZone(zone != null ? zone : ZoneOffset.UTC);
    }
    try {
      return formatter.format(time);
    } catch (DateTimeException e) {
      throw Refusals.of(
          "The pattern does not fit " + value.getClass().getName() + ": " + e.getMessage());
    }
  }
}
