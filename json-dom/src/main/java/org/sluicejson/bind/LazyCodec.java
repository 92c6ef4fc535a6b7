package org.sluicejson.bind;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codec of a part, found on first use. Threads may race, and find equal codecs. */
final class LazyCodec {
  private final Supplier<Codec> finder;
  private @Nullable Codec codec;

  LazyCodec(Supplier<Codec> finder) {
    this.finder = finder;
  }

  Codec get() {
    Codec found = codec;
    if (found == null) {
      found = finder.get();
      codec = found;
    }
    return found;
  }
}
