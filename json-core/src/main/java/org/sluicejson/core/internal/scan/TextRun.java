package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Automaton;
import org.sluicejson.core.internal.Vectors;

/** Measures a run of good text in a string, up to a quote or anything bad or cut off. */
final class TextRun {
  /** Bounds a run with escapes, and so the room that a sink needs to unescape it. */
  private static final int LONGEST_ESCAPED = 64 << 10;

  private static final int UNICODE_TRAITS = RawText.ESCAPED | RawText.IRREGULAR | RawText.NON_ASCII;

  int from;
  int to;
  int traits;

  /** The bytes that are not the first of their character. */
  int continuations;

  /** The bytes that unescaping would save. */
  int escapeOverhead;

  /** Whether the string's closing quote follows. */
  boolean closed;

  /** Measures the run at {@code from}, which is known to be plain ASCII up to {@code plainTo}. */
  void scan(byte[] bytes, int from, int plainTo, int chunkEnd) {
    this.from = from;
    traits = RawText.PLAIN;
    continuations = 0;
    escapeOverhead = 0;
    int end = chunkEnd;
    int pos = plainTo;
    while (pos < end) {
      byte b = bytes[pos];
      int next;
      if (b == '\\') {
        end = from + Math.min(end - from, LONGEST_ESCAPED);
        next = skipEscape(bytes, pos, end);
      } else if (b < 0) {
        next = skipNonAscii(bytes, pos, end);
      } else if (b == '"' || b < ' ') {
        break;
      } else {
        next = pos + 1;
      }
      if (next == pos) {
        break;
      }
      pos = RawText.skipPlain(bytes, next, end);
    }
    to = pos;
    closed = pos < chunkEnd && bytes[pos] == '"';
  }

  /** Returns the index after an escape, or its own if it is bad or cut off. */
  private int skipEscape(byte[] bytes, int pos, int end) {
    byte letter = end - pos >= 2 ? bytes[pos + 1] : 0;
    if (Escapes.meaningOf(letter) != 0) {
      traits |= letter == '/' ? RawText.ESCAPED | RawText.IRREGULAR : RawText.ESCAPED;
      escapeOverhead++;
      return pos + 2;
    }
    int c = letter == 'u' ? Escapes.readUnicode(bytes, pos, end) : Escapes.INCOMPLETE;
    if (c < 0) {
      return pos;
    }
    traits |= UNICODE_TRAITS;
    escapeOverhead += Escapes.unicodeLength(c) - Utf8.length(c);
    return pos + Escapes.unicodeLength(c);
  }

  /** Skips at least the character beyond ASCII at {@code from}, unless it is bad or cut off. */
  private int skipNonAscii(byte[] bytes, int from, int end) {
    int pos = skipValidWords(bytes, from, end);
    if (pos == from) {
      int size = Utf8.validLength(Swar.word(bytes, pos, end));
      if (size == 0) {
        return from;
      }
      continuations += size - 1;
      pos += size;
    }
    traits |= RawText.NON_ASCII;
    return pos;
  }

  /** Skips whole characters up to a quote, backslash or control, or a word that is bad or ASCII. */
  private int skipValidWords(byte[] bytes, int from, int end) {
    int pos = from;
    int count = 0;
    int state = Utf8Automaton.BETWEEN;
    while (end - pos >= Long.BYTES) {
      long word = Swar.word(bytes, pos);
      long stops = Swar.notPlainText(word) & ~word;
      if (stops != 0) {
        word = Swar.firstBytes(word, Swar.firstMarked(stops));
      }
      int next = Utf8Automaton.after(state, word);
      if (next == Utf8Automaton.BAD) {
        break;
      }
      state = next;
      long beyondAscii = word & Swar.HIGH_BITS;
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
