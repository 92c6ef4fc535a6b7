package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.Reader;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.Faults;
import org.sluicejson.core.internal.scan.Tokenizer;

/** Encodes the characters of a reader as UTF-8. */
final class CharInput extends Input {
  private static final int CHARS = CHUNK_SIZE / 4;

  private final Reader reader;
  private final boolean replaceSurrogates;
  private final char[] chars = new char[CHARS];
  private int next;
  private int count;
  private boolean exhausted;

  CharInput(Reader reader, boolean replaceSurrogates) {
    super(new byte[3 * CHARS], 0, 0);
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
      int ascii = copyAscii(chars, i, count, bytes, at);
      i += ascii;
      at += ascii;
      while (i < count && chars[i] >= 0x80) {
        int c = Character.codePointAt(chars, i, count);
        if (Utf8.isSurrogate(c)) {
          next = i;
          to = at;
          return;
        }
        at = Utf8.encode(c, bytes, at);
        i += Character.charCount(c);
      }
    }
    next = i;
    to = at;
  }

  private static int copyAscii(char[] chars, int from, int to, byte[] out, int at) {
    int length = 0;
    for (; length < to - from && chars[from + length] < 0x80; length++) {
      out[at + length] = (byte) chars[from + length];
    }
    return length;
  }
}
