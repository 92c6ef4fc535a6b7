package org.sluicejson.core.internal.read;

import static org.sluicejson.core.internal.Swar.EACH_CHAR;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Table;

/** Encodes its own array of chars as UTF-8, into its own array of bytes. */
public final class CharEncoder {
  /** After this many chars of ASCII, a call of the JDK's encoder may pay. */
  private static final int LONG_ASCII = 32;

  /** What has been encoded, from the start. */
  public final byte[] bytes;

  final char[] chars;

  // The chars that are still to be encoded, and the end of the bytes.
  int next;
  int count;
  int to;

  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer charView;
  private final ByteBuffer byteView;

  /** Creates an encoder with room for that many chars. */
  public CharEncoder(int capacity) {
    chars = new char[capacity];
    bytes = new byte[3 * capacity + Long.BYTES];
    charView = CharBuffer.wrap(chars);
    byteView = ByteBuffer.wrap(bytes);
  }

  /** Returns how many chars there is room for. */
  public int capacity() {
    return chars.length;
  }

  /** Encodes a string that fits, and returns how many bytes it took, or -1 for a lone surrogate. */
  public int encode(String text) {
    next = 0;
    count = text.length();
    text.getChars(0, count, chars, 0);
    encode();
    return next == count ? to : -1;
  }

  /** Encodes up to the first surrogate that has no partner, or none yet. */
  void encode() {
    to = 0;
    while (next < count) {
      encodeFours();
      for (; next < count && !Character.isSurrogate(chars[next]); next++) {
        to = Utf8Table.encode(chars[next], bytes, to);
      }
      if (next < count) {
        int c = Character.codePointAt(chars, next, count);
        if (Utf8.isSurrogate(c)) {
          return;
        }
        to = Utf8.encode(c, bytes, to);
        next += 2;
      }
    }
  }

  /** Encodes four chars at a time, until fewer are left or one of them is a surrogate. */
  private void encodeFours() {
    char[] in = chars;
    byte[] out = bytes;
    int at = to;
    int i = next;
    int asciiFrom = i;
    while (count - i >= 4) {
      char d = in[i + 3]; // first, so that one range check serves all
      char a = in[i];
      char b = in[i + 1];
      char c = in[i + 2];
      if ((a | b | c | d) < 0x80) {
        Swar.putWord(out, at, a | b << 8 | c << 16 | d << 24);
        int length = i - asciiFrom < LONG_ASCII ? 4 : copyAscii(i, at);
        i += length;
        at += length;
      } else if (hasSurrogate(a | (long) b << 16 | (long) c << 32 | (long) d << 48)) {
        break;
      } else {
        at = Utf8Table.encode(a, out, at);
        at = Utf8Table.encode(b, out, at);
        at = Utf8Table.encode(c, out, at);
        at = Utf8Table.encode(d, out, at);
        i += 4;
        asciiFrom = i;
      }
    }
    next = i;
    to = at;
  }

  private static boolean hasSurrogate(long four) {
    long topFiveBits = four >>> 11 & 0x1F * EACH_CHAR; // 11011 in a surrogate
    return (((topFiveBits ^ 0x1B * EACH_CHAR) - EACH_CHAR) & (EACH_CHAR << 15)) != 0;
  }

  /** Copies up to the first char beyond ASCII, and returns how many that were. */
  private int copyAscii(int from, int at) {
    ascii.encode(charView.limit(count).position(from), byteView.position(at), false);
    return charView.position() - from;
  }
}
