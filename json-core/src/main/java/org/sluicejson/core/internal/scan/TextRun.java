package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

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
    int end = chunkEnd;
    int pos = plainTo;
    int traits = RawText.PLAIN;
    int continuations = 0;
    int escapeOverhead = 0;
    while (pos < end) {
      byte b = bytes[pos];
      if (b < 0) {
        int size = Utf8.validLength(Swar.word(bytes, pos, end));
        if (size == 0) {
          break;
        }
        traits |= RawText.NON_ASCII;
        continuations += size - 1;
        pos += size;
      } else if (b == '\\') {
        end = from + Math.min(end - from, LONGEST_ESCAPED);
        byte letter = end - pos >= 2 ? bytes[pos + 1] : 0;
        if (Escapes.meaningOf(letter) != 0) {
          traits |= letter == '/' ? RawText.ESCAPED | RawText.IRREGULAR : RawText.ESCAPED;
          escapeOverhead++;
          pos += 2;
          continue;
        }
        int c = letter == 'u' ? Escapes.readUnicode(bytes, pos, end) : Escapes.INCOMPLETE;
        if (c < 0) {
          break;
        }
        traits |= UNICODE_TRAITS;
        escapeOverhead += Escapes.unicodeLength(c) - Utf8.length(c);
        pos += Escapes.unicodeLength(c);
      } else if (b == '"' || b < ' ') {
        break;
      } else {
        pos = RawText.skipPlain(bytes, pos, end);
      }
    }
    this.from = from;
    this.to = pos;
    this.traits = traits;
    this.continuations = continuations;
    this.escapeOverhead = escapeOverhead;
    closed = pos < chunkEnd && bytes[pos] == '"';
  }
}
