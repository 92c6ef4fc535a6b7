package org.sluicejson.core.internal.read;

import static org.sluicejson.core.internal.Swar.EACH_CHAR;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Table;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Locator;

/** Encodes the characters of a reader as UTF-8. */
final class CharInput extends Input {
  private static final int CHARS = CHUNK_SIZE / 4;

  /** After this many chars of ASCII, a call of the JDK's encoder may pay. */
  private static final int LONG_ASCII = 32;

  private final Reader reader;
  private final boolean replaceSurrogates;
  private final char[] chars = new char[CHARS];
  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
  private final CharBuffer charView = CharBuffer.wrap(chars);
  private final ByteBuffer byteView = ByteBuffer.wrap(bytes);
  private int next;
  private int count;
  private boolean exhausted;

  CharInput(Reader reader, boolean replaceSurrogates) {
    super(new byte[3 * CHARS + Long.BYTES], 0, 0);
    this.reader = reader;
    this.replaceSurrogates = replaceSurrogates;
  }

  @Override
  boolean read(Locator locator) throws IOException {
    from = 0;
    to = 0;
    while (!exhausted && (next == count || awaitsLowSurrogate())) {
      try {
        readChars();
      } catch (WideReader.CutOff e) {
        throw Faults.truncated("the rest of a UTF-16 or UTF-32 character", locator.location());
      }
    }
    if (next == count) {
      return false;
    }
    encode();
    if (to == 0) {
      boolean cutOff = exhausted && awaitsLowSurrogate();
      next++;
      if (!replaceSurrogates) {
        throw cutOff
            ? Faults.truncated("the rest of a surrogate pair", locator.location())
            : Faults.loneSurrogate(locator.location());
      }
      to = Utf8.encode(Utf8.REPLACEMENT, bytes, 0);
    }
    return true;
  }

  private boolean awaitsLowSurrogate() {
    return next + 1 == count && Character.isHighSurrogate(chars[next]);
  }

  private void readChars() throws IOException {
    count -= next;
    System.arraycopy(chars, next, chars, 0, count);
    next = 0;
    int read = reader.read(chars, count, chars.length - count);
    exhausted = read < 0;
    count += Math.max(read, 0);
  }

  /** Encodes up to the first surrogate that has no partner, or none yet. */
  private void encode() {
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
