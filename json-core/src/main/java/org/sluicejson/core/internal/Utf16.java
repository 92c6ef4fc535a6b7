package org.sluicejson.core.internal;

import static org.sluicejson.core.internal.Swar.EACH_CHAR;
import static org.sluicejson.core.internal.Utf8.TWICE;

import java.util.ArrayList;
import java.util.List;

/** Makes strings of valid UTF-8 in one pass, which the JDK's decoder would check again. */
public final class Utf16 {
  /** The rest of a longer run of ASCII goes by way of a string, which the JVM widens in bulk. */
  private static final int WIDENED_BY_WORDS = 48;

  /** The first byte of U+00C0 to U+00FF. */
  private static final int LAST_LATIN1_LEAD = 0xC3;

  /** A longer document goes piece by piece, so that it needs no scratch space of its own size. */
  private static final int PIECE = 4 << 10;

  private Utf16() {}

  /** Returns valid UTF-8 as a string. */
  public static String of(byte[] bytes, int from, int to) {
    if (isAscii(bytes, from, to)) {
      return RawText.ascii(bytes, from, to);
    } else if (to - from <= PIECE) {
      return decode(bytes, from, to, false);
    }
    List<String> pieces = new ArrayList<>();
    for (int at = from; at < to; ) {
      int end = Utf8.endOfPiece(bytes, at, to, PIECE);
      pieces.add(of(bytes, at, end));
      at = end;
    }
    return String.join("", pieces);
  }

  private static boolean isAscii(byte[] bytes, int from, int to) {
    int pos = from;
    for (; pos <= to - 4 * Long.BYTES; pos += 4 * Long.BYTES) {
      long merged =
          Swar.word(bytes, pos)
              | Swar.word(bytes, pos + 8)
              | Swar.word(bytes, pos + 16)
              | Swar.word(bytes, pos + 24);
      if ((merged & Swar.HIGH_BITS) != 0) {
        return false;
      }
    }
    while (pos < to && bytes[pos] >= 0) {
      pos++;
    }
    return pos == to;
  }

  /** Returns the string that raw text stands for. */
  static String ofRawText(byte[] bytes, int from, int to) {
    return decode(bytes, from, to, true);
  }

  private static String decode(byte[] bytes, int from, int to, boolean unescape) {
    Scratch scratch = Scratch.borrow();
    String text =
        from < to && (bytes[from] & 0xFF) > LAST_LATIN1_LEAD
            ? decodeWide("", bytes, from, to, unescape, scratch)
            : decodeNarrow(bytes, from, to, unescape, scratch);
    scratch.giveBack();
    return text;
  }

  /** Decodes to bytes, which a string takes as they are, for as long as the text is Latin-1. */
  private static String decodeNarrow(
      byte[] bytes, int from, int to, boolean unescape, Scratch scratch) {
    byte[] out = scratch.bytes(to - from + Long.BYTES);
    int at = 0;
    int pos = from;
    while (pos < to) {
      long word = Swar.word(bytes, pos, bytes.length);
      Swar.putWord(out, at, word);
      long stops = notAsItStands(word, unescape);
      if (stops == 0) {
        pos += Long.BYTES;
        at += Long.BYTES;
        continue;
      }
      pos += Swar.firstMarked(stops);
      at += Swar.firstMarked(stops);
      if (pos >= to) {
        break;
      }
      int lead = bytes[pos];
      byte second = bytes[pos + 1];
      int c = lead < 0 ? (lead & 0x3F) << 6 | (second & 0x3F) : Escapes.meaningOf(second);
      int length = 2;
      if (c == 0) {
        c = Escapes.readUnit(bytes, pos);
        length = Escapes.UNICODE_LENGTH;
      }
      if (c > 0xFF) {
        return at < WIDENED_BY_WORDS
            ? decodeWide("", bytes, from, to, unescape, scratch)
            : decodeWide(RawText.ascii(out, 0, at), bytes, pos, to, unescape, scratch);
      }
      out[at++] = (byte) c;
      pos += length;
    }
    return RawText.ascii(out, 0, at - (pos - to));
  }

  private static long notAsItStands(long word, boolean unescape) {
    return (word & Swar.HIGH_BITS) | (unescape ? Swar.equalTo(word, '\\') : 0);
  }

  private static String decodeWide(
      String start, byte[] bytes, int from, int to, boolean unescape, Scratch scratch) {
    char[] chars = scratch.chars(start.length() + to - from + Long.BYTES);
    if (!start.isEmpty()) {
      start.getChars(0, start.length(), chars, 0);
    }
    return new String(chars, 0, decodeRuns(bytes, from, to, unescape, chars, start.length()));
  }

  /** Takes a run of characters of one length at a time, and returns the index after the chars. */
  private static int decodeRuns(
      byte[] bytes, int from, int to, boolean unescape, char[] chars, int start) {
    int at = start;
    int pos = from;
    while (pos < to) {
      int c = bytes[pos];
      if (c == '\\' && unescape) {
        c = Escapes.meaningOf(bytes[pos + 1]);
        // The halves of a pair come one after the other.
        chars[at++] = (char) (c != 0 ? c : Escapes.readUnit(bytes, pos));
        pos += c != 0 ? 2 : Escapes.UNICODE_LENGTH;
        continue;
      } else if (c >= 0) {
        int limit = unescape ? pos + Math.min(to - pos, WIDENED_BY_WORDS) : to;
        long stops;
        do {
          long word = Swar.word(bytes, pos, bytes.length);
          chars[at + 7] = (char) (word >>> 56); // first, so that one range check serves all
          chars[at] = (char) (word & 0xFF);
          chars[at + 1] = (char) (word >>> 8 & 0xFF);
          chars[at + 2] = (char) (word >>> 16 & 0xFF);
          chars[at + 3] = (char) (word >>> 24 & 0xFF);
          chars[at + 4] = (char) (word >>> 32 & 0xFF);
          chars[at + 5] = (char) (word >>> 40 & 0xFF);
          chars[at + 6] = (char) (word >>> 48 & 0xFF);
          stops = notAsItStands(word, unescape);
          int count = stops == 0 ? Long.BYTES : Swar.firstMarked(stops);
          pos += count;
          at += count;
        } while (stops == 0 && pos < limit);
        if (stops == 0 && pos < to) {
          int count = widenPlain(bytes, pos, to, chars, at);
          pos += count;
          at += count;
        }
        continue;
      } else if (c < (byte) 0xE0) {
        long word = Swar.word(bytes, pos, to);
        long four = (word & 0x1F * EACH_CHAR) << 6 | (word >>> 8 & 0x3F * EACH_CHAR);
        chars[at + 3] = (char) (four >>> 48);
        chars[at] = (char) four;
        chars[at + 1] = (char) (four >>> 16);
        chars[at + 2] = (char) (four >>> 32);
        int length = Swar.firstMarked((word & 0xE0 * EACH_CHAR) ^ 0xC0 * EACH_CHAR);
        pos += length;
        at += length >>> 1;
      } else if (c < (byte) 0xF0) {
        long word;
        while (((word = Swar.word(bytes, pos, to)) & 0xF0 * TWICE) == 0xE0 * TWICE) {
          long two = ofThrees(word);
          chars[at + 1] = (char) (two >>> 24);
          chars[at] = (char) two;
          at += 2;
          pos += 6;
        }
        int odd = ((((int) word & 0xF0) ^ 0xE0) - 1) >>> 31; // 1 if one more is left
        chars[at] = (char) ofThrees(word);
        at += odd;
        pos += 3 * odd;
      } else {
        c = ofFour(bytes, pos);
        chars[at++] = Character.highSurrogate(c);
        chars[at++] = Character.lowSurrogate(c);
        pos += 4;
      }
      if (pos < to) { // the space after a word, without a branch
        int space = (((bytes[pos] & 0xFF) ^ ' ') - 1) >>> 31;
        chars[at] = ' ';
        at += space;
        pos += space;
      }
    }
    return at - (pos - to);
  }

  /** Copies the plain ASCII at {@code from}, and returns its length. */
  private static int widenPlain(byte[] bytes, int from, int to, char[] chars, int at) {
    int end = RawText.skipPlain(bytes, from, to);
    RawText.ascii(bytes, from, end).getChars(0, end - from, chars, at);
    return end - from;
  }

  /** Turns each of a word's two characters of three bytes into a char, where it stands. */
  private static long ofThrees(long word) {
    return (word & 0x0F * TWICE) << 12
        | (word >>> 2 & 0xFC0 * TWICE)
        | (word >>> 16 & 0x3F * TWICE);
  }

  private static int ofFour(byte[] bytes, int at) {
    return (bytes[at] & 0x07) << 18
        | (bytes[at + 1] & 0x3F) << 12
        | (bytes[at + 2] & 0x3F) << 6
        | (bytes[at + 3] & 0x3F);
  }
}
