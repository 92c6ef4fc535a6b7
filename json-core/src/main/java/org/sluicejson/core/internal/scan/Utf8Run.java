package org.sluicejson.core.internal.scan;

import static org.sluicejson.core.internal.Swar.EACH_BYTE;
import static org.sluicejson.core.internal.Swar.HIGH_BITS;

import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Automaton;
import org.sluicejson.core.internal.Vectors;

/**
 * Skips valid UTF-8 in a string, up to a quote, a backslash or a control at most. Most text keeps
 * to characters of one length, which a few masks check at half the cost of the automaton.
 */
class Utf8Run {
  /** The bytes that are not the first of their character. */
  int continuations;

  /** Skips at least the character beyond ASCII at {@code from}, unless it is bad or cut off. */
  final int skipCharacters(byte[] bytes, int from, int end) {
    int pos = from;
    if (bytes[pos] < (byte) 0xE0) {
      pos = skipOnesAndTwos(bytes, pos, end);
    } else {
      pos = skipThrees(bytes, pos, end);
    }
    if (pos == end || bytes[pos] == '"') {
      return pos;
    }
    pos = skipAnyWords(bytes, pos, end);
    if (pos == from) {
      int size = Utf8.validLength(Swar.word(bytes, pos, end));
      continuations += Math.max(size - 1, 0);
      pos += size;
    }
    return pos;
  }

  /** Marks a quote, a backslash or a control. */
  private static long stops(long word) {
    return Swar.notPlainText(word) & ~word;
  }

  /** Skips alphabets such as Latin, Cyrillic and Arabic, with no branch on the ASCII between. */
  private int skipOnesAndTwos(byte[] bytes, int from, int end) {
    int pos = from;
    int count = 0;
    long owed = 0; // marks the first byte if it must end a character
    for (; end - pos >= Long.BYTES; pos += Long.BYTES) {
      long word = Swar.word(bytes, pos);
      long stops = stops(word);
      if (stops != 0) {
        word = Swar.firstBytes(word, Swar.firstMarked(stops));
      }
      long leads = word & word << 1 & HIGH_BITS; // 11xxxxxx
      long tails = (word & HIGH_BITS) ^ leads; // 10xxxxxx
      long overlong = ~((word & 0x1E * EACH_BYTE) + 0x7F * EACH_BYTE); // xxx0000x
      if ((((leads << 8 | owed) ^ tails) | (leads & (word << 2 | overlong))) != 0) {
        break;
      }
      count += Long.bitCount(tails);
      owed = leads >>> 56;
      if (stops != 0) {
        pos += Swar.firstMarked(stops);
        break;
      }
    }
    continuations += count;
    return owed == 0 ? pos : pos - 1;
  }

  /** Skips Chinese, Japanese and the like, two characters at a time. */
  private int skipThrees(byte[] bytes, int from, int end) {
    int pos = from;
    while (end - pos >= Long.BYTES && Utf8.startsWithTwoThrees(Swar.word(bytes, pos))) {
      pos += 6;
    }
    continuations += (pos - from) / 3 * 2;
    return pos;
  }

  /** Skips whole characters of any length, up to a stop or to a word that is bad or ASCII. */
  private int skipAnyWords(byte[] bytes, int from, int end) {
    int pos = from;
    int count = 0;
    int state = Utf8Automaton.BETWEEN;
    while (end - pos >= Long.BYTES) {
      long word = Swar.word(bytes, pos);
      long stops = stops(word);
      if (stops != 0) {
        word = Swar.firstBytes(word, Swar.firstMarked(stops));
      }
      int next = Utf8Automaton.after(state, word);
      if (next == Utf8Automaton.BAD) {
        break;
      }
      state = next;
      long beyondAscii = word & HIGH_BITS;
      count += Long.bitCount(beyondAscii & ~(word << 1));
      if (stops != 0 || beyondAscii == 0) {
        pos += Swar.firstMarked(stops);
        break;
      }
      pos += Long.BYTES;
      if (Vectors.PRESENT && pos - from == Vectors.LEAD_IN) {
        long skipped = Vectors.skipUtf8(bytes, pos, end);
        if ((int) skipped > pos) {
          count += (int) (skipped >>> 32);
          pos = giveBackCharacter(bytes, (int) skipped);
          state = Utf8Automaton.BETWEEN;
        }
      }
    }
    continuations += count;
    return state == Utf8Automaton.BETWEEN ? pos : giveBackCharacter(bytes, pos);
  }

  /** Returns the start of the character before {@code end}, which may not be whole. */
  private int giveBackCharacter(byte[] bytes, int end) {
    int pos = end;
    while (Utf8.isContinuation(bytes[--pos])) {
      continuations--;
    }
    return pos;
  }
}
