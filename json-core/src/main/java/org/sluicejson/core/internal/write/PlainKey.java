package org.sluicejson.core.internal.write;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Swar;

/**
 * A key that no option escapes, ready to be copied with its quotes and its colon. It is a record so
 * that the JIT takes the words of a constant key for constants.
 *
 * @param word0 with the next two, the start of the bytes again, which need no range check
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record PlainKey(int length, byte[] bytes, long word0, long word1, long word2) {
  /** How far past its start {@link #write} may write, if the key is no longer. */
  static final int SHORT = 3 * Long.BYTES;

  /** Returns the prepared key, or null if some option would escape part of it. */
  public static @Nullable PlainKey of(String key) {
    if (!Escaper.isAlwaysPlain(key)) {
      return null;
    }
    return prepare("\"".concat(key).concat("\":").getBytes(StandardCharsets.US_ASCII));
  }

  /** Returns the key with a comma before it. */
  public PlainKey afterComma() {
    byte[] written = new byte[length + 1];
    written[0] = ',';
    System.arraycopy(bytes, 0, written, 1, length);
    return prepare(written);
  }

  private static PlainKey prepare(byte[] written) {
    byte[] bytes = Arrays.copyOf(written, Math.max(written.length, SHORT));
    return new PlainKey(
        written.length, bytes, Swar.word(bytes, 0), Swar.word(bytes, 8), Swar.word(bytes, 16));
  }

  void write(byte[] out, int at) {
    if (length > SHORT) {
      System.arraycopy(bytes, 0, out, at, length);
      return;
    }
    if (length > 16) {
      Swar.putWord(out, at + 16, word2);
    }
    Swar.putWord(out, at + 8, word1);
    Swar.putWord(out, at, word0);
  }
}
