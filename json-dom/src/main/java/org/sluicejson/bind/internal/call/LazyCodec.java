package org.sluicejson.bind.internal.call;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.JavaType;

/** The codec of a part, found on first use. Threads may race, and find equal codecs. */
public final class LazyCodec {
  private final CodecSource codecs;
  private final JavaType type;
  private @Nullable Codec codec;

  LazyCodec(CodecSource codecs, JavaType type) {
    this.codecs = codecs;
    this.type = type;
  }

  public Codec get() {
    Codec found = codec;
    if (found == null) {
      found = codecs.of(type);
      codec = found;
    }
    return found;
  }
}
