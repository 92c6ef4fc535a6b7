package org.sluicejson.bind.internal.variant;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.type.JavaType;

/** One class among variants, with a codec that knows nothing of tags. */
final class Alternative {
  /** What is written for it. */
  final String name;

  final JavaType type;
  private final CodecSource codecs;

  /** Found on first use. Threads may race, and find equal codecs. */
  private @Nullable Codec codec;

  Alternative(String name, JavaType type, CodecSource codecs) {
    this.name = name;
    this.type = type;
    this.codecs = codecs;
  }

  Class<?> rawType() {
    return type.rawType();
  }

  Codec codec() {
    Codec found = codec;
    if (found == null) {
      found = codecs.withoutTag(type);
      codec = found;
    }
    return found;
  }
}
