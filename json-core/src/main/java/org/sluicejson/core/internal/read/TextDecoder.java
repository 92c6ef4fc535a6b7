package org.sluicejson.core.internal.read;

import static org.sluicejson.core.internal.Swar.EACH_CHAR;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.TextForm;
import org.sluicejson.core.internal.scan.TextRun;

/** Checks and decodes, in one pass, a string in a window that is not plain ASCII. */
final class TextDecoder {
  /** The most chars that are decoded here. Longer text goes to the scanners, in pieces. */
  private static final int LONGEST = 8 << 10;

  /** The index of the closing quote of the last text. */
  int end;

  /** How many of its bytes take no column. */
  int continuations;

  private char[] chars = new char[128];
  private final TextRun run = new TextRun(TextForm.AS_WRITTEN);

  /** Checks text whose plain start has been measured, and returns whether it is usual. */
  boolean check(byte[] window, int from, int plainTo, int limit) {
    run.scan(window, from, plainTo, limit);
    end = run.to;
    continuations = run.continuations();
    return run.closed;
  }

  /** Returns the traits of the text that {@link #check} found usual. */
  int traits() {
    return run.traits;
  }

  /** Returns the text that starts at an index, or null if it is unusual. */
  @Nullable String decode(byte[] window, int from, int limit) {
    int room = Math.min(limit - from, LONGEST);
    if (chars.length < room + Long.BYTES) {
      chars = new char[Math.min(2 * room, LONGEST) + Long.BYTES];
    }
    char[] out = chars;
    int stop = from + room;
    int length = 0;
    int saved = 0; // by escapes, whose bytes all take a column
    int at = from;
    while (at < stop) {
      long word = Swar.word(window, at);
      int c = (byte) word;
      if (c >= ' ' && c != '"' && c != '\\') {
        // Eight at once, of which those from the first that is not plain are overwritten later.
        for (int i = 0; i < Long.BYTES; i++) {
          out[length + i] = (char) (word >>> (Byte.SIZE * i) & 0xFF);
        }
        int plain = Swar.firstMarked(Swar.notPlainText(word));
        length += plain;
        at += plain;
      } else if (c > (byte) 0xE0
          && c < (byte) 0xF0
          && c != (byte) 0xED
          && ((int) word & 0xC0C000) == 0x808000) {
        out[length++] = (char) (c << 12 | ((int) word >> 2 & 0xFC0) | ((int) word >> 16 & 0x3F));
        at += 3;
      } else if (c >= (byte) 0xC2 && c < (byte) 0xE0 && Utf8.isContinuation((byte) (word >> 8))) {
        long four = ((word & (0x1F * EACH_CHAR)) << 6) | ((word >>> 8) & (0x3F * EACH_CHAR));
        for (int i = 0; i < 4; i++) {
          out[length + i] = (char) (four >>> (Character.SIZE * i));
        }
        int pairs = leadingPairs(word);
        length += pairs;
        at += 2 * pairs;
        // A space between words costs no turn, and so no branch that is hard to predict.
        int space = (((window[at] & 0xFF) ^ ' ') - 1) >>> 31;
        out[length] = ' ';
        length += space;
        at += space;
      } else if (c == '"') {
        end = at;
        continuations = at - from - length - saved;
        return new String(out, 0, length);
      } else {
        int size;
        if (c != '\\') {
          size = c < 0 ? Utf8.validLength(word) : 0;
          c = size == 0 ? -1 : Utf8.decode(window, at);
          saved -= size / 4; // a pair of chars takes one column
        } else if (window[at + 1] == 'u') {
          c = Escapes.readUnicode(window, at, limit);
          size = Escapes.unicodeLength(c);
          saved += size - Character.charCount(c);
        } else {
          c = Escapes.meaningOf(window[at + 1]);
          c = c == 0 ? -1 : c;
          size = 2;
          saved++;
        }
        if (c < 0) {
          return null;
        }
        length += Character.toChars(c, out, length);
        at += size;
      }
    }
    return null;
  }

  /** Returns how many valid characters of two bytes a word begins with. */
  private static int leadingPairs(long word) {
    long malformed = (word & 0xC0E0_C0E0_C0E0_C0E0L) ^ 0x80C0_80C0_80C0_80C0L;
    // A first byte below 0xC2 would spell ASCII.
    long overlong = ~((word & 0x1E * EACH_CHAR) + 0x7F * EACH_CHAR) & 0x80 * EACH_CHAR;
    return Long.numberOfTrailingZeros(malformed | overlong) / Character.SIZE;
  }
}
