package org.sluicejson.bind.internal.codec;

import java.util.BitSet;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.container.ArrayCodec;
import org.sluicejson.bind.internal.container.BitSetCodec;
import org.sluicejson.bind.internal.container.EntryCodec;
import org.sluicejson.bind.internal.container.EntryObjectCodec;
import org.sluicejson.bind.internal.container.HolderCodec;
import org.sluicejson.bind.internal.container.StreamCodec;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** The built-in types that have parts, other than collections and maps. */
final class BuiltInContainers {
  private BuiltInContainers() {}

  static @Nullable Codec find(JavaType type, CodecSource codecs) {
    Class<?> raw = type.rawType();
    Settings settings = codecs.settings();
    if (raw.isArray()) {
      return new ArrayCodec(type.arguments().get(0), codecs);
    } else if (BaseStream.class.isAssignableFrom(raw)) {
      return new StreamCodec(codecs.lazy(Types.argument(type, BaseStream.class, 0)));
    } else if (Throwable.class.isAssignableFrom(raw) && settings.shapeOf(raw) == null) {
      return throwable(raw, settings);
    } else if (settings.likeJackson()
        && Map.Entry.class.isAssignableFrom(raw)
        && settings.shapeOf(raw) == null) {
      return new EntryObjectCodec(type, codecs);
    } else if (!Types.isFromJdk(raw)) {
      return settings.foreignAnnotations ? PeerTreeCodec.find(raw) : null;
    } else if (Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
      return null;
    } else if (raw == BitSet.class) {
      return new BitSetCodec();
    } else if (Map.Entry.class.isAssignableFrom(raw)) {
      return new EntryCodec(type, codecs);
    }
    return HolderCodec.find(type, codecs);
  }

  /** The peers write a stack trace and more, which a preset would silently differ from. */
  private static Codec throwable(Class<?> type, Settings settings) {
    if (settings.preset != Settings.Preset.NONE) {
      throw Refusals.of(
          type.getName()
              + " is a Throwable, which a preset does not bind; register a JsonCodec for it");
    }
    return new ThrowableCodec();
  }
}
