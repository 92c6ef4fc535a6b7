package org.sluicejson.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/**
 * A key prepared as the words of {@code "key":}, to be compared straight against a window. It is a
 * record so that the JIT takes the words of a constant key for constants.
 *
 * @param length its size with the quotes and the colon
 * @param last the eight bytes that end it, or all of a shorter one
 */
public record KeyWords(int length, long first, long second, long third, long fourth, long last) {
  /** The longest that is held. */
  static final int LONGEST = 5 * Long.BYTES;

  /** Returns the prepared key, or null if it is long or is not plain ASCII. */
  public static @Nullable KeyWords of(String key) {
    byte[] text = key.getBytes(UTF_8);
    int length = text.length + 3;
    if (length > LONGEST
        || !Utf8.canEncode(key)
        || RawText.skipPlain(text, 0, text.length) < text.length) {
      return null;
    }
    byte[] bytes = Arrays.copyOf("\"".concat(key).concat("\":").getBytes(UTF_8), LONGEST);
    return new KeyWords(
        length,
        Swar.word(bytes, 0),
        Swar.word(bytes, 8),
        Swar.word(bytes, 16),
        Swar.word(bytes, 24),
        Swar.word(bytes, Math.max(length - Long.BYTES, 0)));
  }

  boolean standsAt(byte[] window, int at) {
    if (length < Long.BYTES) {
      return Swar.firstBytes(Swar.word(window, at), length) == last;
    }
    return Swar.word(window, at) == first
        && Swar.word(window, at + length - Long.BYTES) == last
        && (length <= 16 || middleStandsAt(window, at));
  }

  private boolean middleStandsAt(byte[] window, int at) {
    return Swar.word(window, at + 8) == second
        && (length <= 24 || Swar.word(window, at + 16) == third)
        && (length <= 32 || Swar.word(window, at + 24) == fourth);
  }
}
