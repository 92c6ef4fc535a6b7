package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Table;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Tokenizer;

/** Encodes the characters of a reader as UTF-8. */
final class CharInput extends Input {
  private static final int CHARS = CHUNK_SIZE / 4;

  /** After a block of this many chars that is all ASCII, a call of the JDK's encoder may pay. */
  private static final int BLOCK = 16;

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
  boolean read(Tokenizer tokenizer) throws IOException {
    from = 0;
    to = 0;
    while (!exhausted && (next == count || awaitsLowSurrogate())) {
      try {
        readChars();
      } catch (WideReader.CutOff e) {
        throw Faults.truncated("the rest of a UTF-16 or UTF-32 character", tokenizer.location());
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
            ? Faults.truncated("the rest of a surrogate pair", tokenizer.location())
            : Faults.loneSurrogate(tokenizer.location());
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
    int at = 0;
    int i = next;
    while (i < count) {
      int blockEnd = Math.min(i + BLOCK, count);
      int ifAscii = at + BLOCK;
      for (; i < blockEnd && !Character.isSurrogate(chars[i]); i++) {
        at = Utf8Table.encode(chars[i], bytes, at);
      }
      if (i < blockEnd) {
        int c = Character.codePointAt(chars, i, count);
        if (Utf8.isSurrogate(c)) {
          break;
        }
        at = Utf8.encode(c, bytes, at);
        i += 2;
      } else if (at == ifAscii) {
        int length = copyAscii(i, at);
        i += length;
        at += length;
      }
    }
    next = i;
    to = at;
  }

  /** Copies up to the first char beyond ASCII, and returns how many that were. */
  private int copyAscii(int from, int at) {
    ascii.encode(charView.limit(count).position(from), byteView.position(at), false);
    return charView.position() - from;
  }
}
