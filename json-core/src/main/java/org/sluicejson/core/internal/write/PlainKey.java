package org.sluicejson.core.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;

/** A key that no option escapes, ready to be copied with its quotes and its colon. */
public final class PlainKey {
  /** Padded, so that whole words can be read. */
  final byte[] bytes;

  final int length;

  private PlainKey(byte[] written) {
    length = written.length;
    bytes = Arrays.copyOf(written, Math.max(length, Bytes.COPY_SLACK));
  }

  /** Returns the prepared key, or null if some option would escape part of it. */
  public static @Nullable PlainKey of(String key) {
    return Escaper.isAlwaysPlain(key)
        ? new PlainKey("\"".concat(key).concat("\":").getBytes(StandardCharsets.US_ASCII))
        : null;
  }
}
