package org.sluicejson.core.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Swar;

/** A key that no option escapes, ready to be copied with its quotes and its colon. */
public final class PlainKey {
  /** How far past its start {@link #write} may write, if the key is no longer. */
  static final int SHORT = 3 * Long.BYTES;

  final int length;
  private final byte[] bytes;

  // The start of the bytes again, which fields give without a range check.
  private final long word0;
  private final long word1;
  private final long word2;

  private PlainKey(byte[] written) {
    length = written.length;
    bytes = Arrays.copyOf(written, Math.max(length, SHORT));
    word0 = Swar.word(bytes, 0);
    word1 = Swar.word(bytes, 8);
    word2 = Swar.word(bytes, 16);
  }

  void write(byte[] out, int at) {
    if (length > SHORT) {
      System.arraycopy(bytes, 0, out, at, length);
      return;
    }
    Swar.putWord(out, at + 16, word2);
    Swar.putWord(out, at, word0);
    Swar.putWord(out, at + 8, word1);
  }

  /** Returns the prepared key, or null if some option would escape part of it. */
  public static @Nullable PlainKey of(String key) {
    return Escaper.isAlwaysPlain(key)
        ? new PlainKey("\"".concat(key).concat("\":").getBytes(StandardCharsets.US_ASCII))
        : null;
  }
}
