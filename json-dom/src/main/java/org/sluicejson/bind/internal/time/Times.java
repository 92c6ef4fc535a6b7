package org.sluicejson.bind.internal.time;

import java.time.DateTimeException;
import java.time.Month;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.Types;

/** Chooses the form of a time: the member's unit or pattern, the mapper's unit, or the preset's. */
public final class Times {
  private Times() {}

  public static @Nullable Codec find(Class<?> type, CodecSource codecs) {
    if (!Types.isFromJdk(type)) {
      return null;
    } else if (codecs.settings().likeJackson() && type == Month.class) {
      Format format = codecs.rules().format;
      return new JacksonMonthCodec(format.asksForNumber() || format.shape() == Format.Shape.ARRAY);
    }
    TimeKind kind = TimeKind.of(type);
    LegacyKind legacy = kind == null ? LegacyKind.of(type) : null;
    try {
      return kind != null ? of(kind, codecs) : legacy != null ? of(legacy, codecs) : null;
    } catch (IllegalArgumentException | DateTimeException e) {
      throw Refusals.of("its pattern or zone is wrong: " + e.getMessage());
    }
  }

  private static Codec of(TimeKind kind, CodecSource codecs) {
    Settings settings = codecs.settings();
    Format format = codecs.rules().format;
    boolean hasPattern = !format.pattern().isEmpty();
    if ((hasPattern && !kind.takesPattern()) || (format.unit() != null && !kind.takesUnit())) {
      throw Refusals.of(
          kind.expected()
              + " takes no "
              + (hasPattern ? "pattern" : "unit")
              + "; give it a JsonCodec");
    }
    Codec text =
        hasPattern
            ? new PatternTimeCodec(kind, format, settings)
            : settings.likeJackson() ? new JacksonTimeText(kind) : new IsoTimeCodec(kind, false);
    TimeUnit unit = unitOf(kind, codecs);
    if (unit != null) {
      return new UnitTimeCodec(kind, unit, text);
    } else if (settings.likeJackson()) {
      return new JacksonTimeCodec(kind, format, text);
    }
    return settings.likeGson() && !hasPattern ? new GsonTimeCodec(kind, text, codecs) : text;
  }

  private static @Nullable TimeUnit unitOf(TimeKind kind, CodecSource codecs) {
    Format format = codecs.rules().format;
    boolean usual =
        format.pattern().isEmpty() && format.shape() == Format.Shape.USUAL && kind.takesUnit();
    return format.unit() == null && usual ? codecs.settings().timeUnit : format.unit();
  }

  private static Codec of(LegacyKind kind, CodecSource codecs) {
    Settings settings = codecs.settings();
    Format format = codecs.rules().format;
    if (settings.preset == Settings.Preset.NONE || unitOf(kind.modern, codecs) != null) {
      return new LegacyTimeCodec(kind, of(kind.modern, codecs));
    }
    boolean asFields =
        settings.likeGson() && kind == LegacyKind.CALENDAR && format.pattern().isEmpty();
    return asFields ? new GsonCalendarCodec() : new PeerDateCodec(kind, format, settings);
  }
}
