package org.sluicejson.core.internal.read;

import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.scan.Position;

/** Passes white space and measures numbers, knowing nothing of the grammar. */
abstract class ByteCursor extends OpenLevels {
  /** A long holds any integer of this many digits. */
  static final int MOST_SAFE_DIGITS = 18;

  /** The {@link #scale} of a number that has an exponent, or too many digits to gather. */
  static final int NOT_SHORT = -1;

  // The number that was measured last: its digits without the sign, and how many follow the point.
  long digits;
  int scale;

  ByteCursor(JsonSource source, ParseOptions options, CursorBuffers buffers) {
    super(source, options, buffers);
  }

  /** Returns the first byte that is no white space, given the one at the cursor. */
  final int passSpace(int c) {
    if (c > ' ') {
      return c;
    } else if (c == '\n') {
      position.pass((byte) '\n', pos);
      pos = endOfSpaces(window, pos + 1);
    } else if (c == ' ') {
      pos++;
    }
    int next = window[pos];
    return next > ' ' ? next : skipSpace();
  }

  final int skipSpace() {
    byte[] bytes = window;
    int at = pos;
    byte c = bytes[at];
    while (Position.isSpace(c)) {
      if (c != ' ') {
        position.pass(c, at);
      }
      at++;
      if (bytes[at] == ' ') {
        at = endOfSpaces(bytes, at);
      }
      c = bytes[at];
    }
    pos = at;
    return c;
  }

  private static int endOfSpaces(byte[] bytes, int from) {
    int at = from;
    long marks;
    while ((marks = Swar.notSpaces(Swar.word(bytes, at))) == 0) {
      at += Long.BYTES;
    }
    return at + Swar.firstMarked(marks);
  }

  /** Returns the end of the number that is next, and gathers its digits on the way. */
  final int endOfNumber() {
    byte[] bytes = window;
    int first = pos + Digits.signLength(bytes, pos);
    long word = Swar.word(bytes, first);
    int run = Swar.firstMarked(Swar.notDigits(word));
    if (run == 0 || ((byte) word == '0' && run > 1)) {
      return TokenEnds.UNUSUAL;
    }
    digits = Digits.appendFirst(0, word, run);
    int integerEnd = run < Long.BYTES ? first + run : gatherDigits(bytes, first + run);
    int end = bytes[integerEnd] == '.' ? gatherDigits(bytes, integerEnd + 1) : integerEnd;
    if (end == integerEnd + 1) {
      return TokenEnds.UNUSUAL;
    } else if (TokenEnds.endsScalar(bytes[end])) {
      scale = end - first > MOST_SAFE_DIGITS ? NOT_SHORT : Math.max(end - integerEnd - 1, 0);
      return end;
    }
    scale = NOT_SHORT;
    return (bytes[end] | 0x20) == 'e' ? TokenEnds.endOfExponent(bytes, end + 1) : TokenEnds.UNUSUAL;
  }

  private int gatherDigits(byte[] bytes, int from) {
    int at = from;
    long value = digits;
    long word = Swar.word(bytes, at);
    while (Swar.notDigits(word) == 0) {
      value = Digits.appendEight(value, word);
      at += Long.BYTES;
      word = Swar.word(bytes, at);
    }
    int run = Swar.firstMarked(Swar.notDigits(word));
    digits = Digits.appendFirst(value, word, run);
    return at + run;
  }
}
