package org.sluicejson.bind.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.scalar.Scalars;
import org.sluicejson.bind.internal.time.Times;
import org.sluicejson.bind.internal.type.JavaType;

/**
 * The types whose JSON form the library knows. Each group is asked only if it may have the type,
 * since the JVM loads all of a group's codecs to verify it.
 */
final class BuiltIns {
  private BuiltIns() {}

  static @Nullable Codec find(JavaType type, CodecSource codecs) {
    Class<?> raw = type.rawType();
    Codec codec = mayBeTime(raw.getName()) ? Times.find(raw, codecs) : null;
    if (codec == null) {
      codec = raw == Object.class ? new UntypedCodec(codecs) : Scalars.find(raw, codecs);
    }
    boolean usual = raw.isRecord() || raw == List.class || raw == Map.class || raw == Set.class;
    return codec != null || usual ? codec : BuiltInContainers.find(type, codecs);
  }

  private static boolean mayBeTime(String name) {
    return name.startsWith("java.time.")
        || name.startsWith("java.sql.")
        || name.endsWith("Date")
        || name.endsWith("Calendar");
  }
}
