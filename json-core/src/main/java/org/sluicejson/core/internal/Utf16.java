package org.sluicejson.core.internal;

/** Makes strings of valid UTF-8 in one pass, which the JDK's decoder would check again. */
public final class Utf16 {
  private Utf16() {}

  /** Returns valid UTF-8 as a string. */
  public static String of(byte[] bytes, int from, int to) {
    return isAscii(bytes, from, to)
        ? RawText.ascii(bytes, from, to)
        : decode(bytes, from, to, false);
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
    char[] chars = new char[to - from + Long.BYTES];
    int at = 0;
    int pos = from;
    while (pos < to) {
      int c = bytes[pos];
      if (c >= 0) {
        if (c != '\\' && pos + 1 < to && bytes[pos + 1] < 0) {
          pos++; // such as the space between two words
        } else if (c != '\\' || !unescape) {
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
            stops = (word & Swar.HIGH_BITS) | (unescape ? Swar.equalTo(word, '\\') : 0);
            int count = stops == 0 ? Long.BYTES : Swar.firstMarked(stops);
            pos += count;
            at += count;
          } while (stops == 0 && pos < to);
          continue;
        } else if ((c = Escapes.meaningOf(bytes[pos + 1])) != 0) {
          pos += 2;
        } else {
          c = Escapes.readUnit(bytes, pos); // the halves of a pair come one after the other
          pos += Escapes.UNICODE_LENGTH;
        }
      } else if (c < (byte) 0xE0) {
        c = (c & 0x1F) << 6 | (bytes[pos + 1] & 0x3F);
        pos += 2;
      } else if (c < (byte) 0xF0) {
        c = c << 12 | (bytes[pos + 1] & 0x3F) << 6 | (bytes[pos + 2] & 0x3F);
        pos += 3;
      } else {
        c = ofFour(bytes, pos);
        chars[at++] = Character.highSurrogate(c);
        c = Character.lowSurrogate(c);
        pos += 4;
      }
      chars[at++] = (char) c;
    }
    return new String(chars, 0, at - (pos - to));
  }

  private static int ofFour(byte[] bytes, int at) {
    return (bytes[at] & 0x07) << 18
        | (bytes[at + 1] & 0x3F) << 12
        | (bytes[at + 2] & 0x3F) << 6
        | (bytes[at + 3] & 0x3F);
  }
}
