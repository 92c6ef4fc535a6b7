package org.sluicejson.core.internal.scan;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.number.Digits;

/**
 * Takes white space and scalars from a {@link Window} for the {@link Grammar}'s loop, whose
 * superclass it is for the same reason as {@link Nesting}. It takes only what is whole and valid.
 */
abstract class UsualTokens extends Nesting {
  /** In place of the index after a token that is not taken. */
  static final int STUCK = -1;

  /** Turns a bracket into a brace, and a capital into a small letter. */
  static final int CASE_BIT = 0x20;

  /** Any number with this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private final int maxNumberLength;

  // The most bytes after the sign of a short number.
  private final int longestInteger;
  private final int longestDecimal;

  /** Only shorter keys and strings are taken, which no limit can object to. */
  final int longestText;

  /** The line feeds that the position does not know of yet. */
  int lineFeeds;

  /** The index after the last of those, or else 0; plus the later bytes that take no column. */
  int lineStart;

  /** Where the plain start of a key or a string ends, if it was not taken. */
  int plainTo;

  UsualTokens(ParseOptions options, int longestText) {
    super(options);
    this.longestText = longestText;
    maxNumberLength = options.maxNumberLength();
    longestInteger = Math.min(maxNumberLength - 1, SAFE_DIGITS);
    longestDecimal = Math.min(maxNumberLength - 1, SAFE_DIGITS + 1);
  }

  final int takeSpace(TokenSink sink, byte[] bytes, int from) {
    int pos = from;
    do {
      if (bytes[pos] == '\n') {
        lineFeeds++;
        lineStart = ++pos;
        long marks;
        while ((marks = Swar.notSpaces(Swar.word(bytes, pos))) == 0) {
          pos += Long.BYTES;
        }
        pos += Swar.firstMarked(marks);
      } else if (isBlank(bytes, pos)) {
        pos++;
      } else {
        break;
      }
    } while (bytes[pos] <= ' ');
    sink.space(bytes, from, pos);
    return pos;
  }

  /** Returns whether a byte is white space that does not end a line by itself. */
  private static boolean isBlank(byte[] bytes, int pos) {
    int c = bytes[pos];
    return c == ' ' || c == '\t' || (c == '\r' && bytes[pos + 1] == '\n');
  }

  /** Returns the index after a key or a string of plain ASCII. */
  final int endOfPlainText(byte[] bytes, int quote) {
    int to = RawText.skipPlain(bytes, quote + 1);
    if (bytes[to] != '"' || to - quote > longestText) {
      plainTo = to;
      return STUCK;
    }
    return to + 1;
  }

  /** Takes a member's value that begins with 1 to 9, if it is a short integer. */
  final int takePositiveInteger(TokenSink sink, byte[] bytes, int from) {
    boolean gather = sink.wantsDigits();
    int pos = from;
    long digits = 0;
    int c = bytes[pos];
    do {
      digits = gather ? 10 * digits + (c - '0') : 0;
      c = bytes[++pos];
    } while (c >= '0' && c <= '9');
    if ((c != ',' && c != '\n' && c != '}') || pos - from > longestInteger) {
      return STUCK;
    }
    sink.integer(false, digits, from, pos);
    return pos;
  }

  /**
   * Takes a number, and in an array the run of numbers that it begins. Returns the index reached,
   * which is {@code from} if it took nothing. It is one method, so that the JIT compiles it whole
   * and apart.
   */
  final int takeNumbers(TokenSink sink, byte[] bytes, int from) {
    boolean gather = sink.wantsDigits();
    int start = from;
    while (true) {
      boolean negative = bytes[start] == '-';
      int first = negative ? start + 1 : start;
      int pos = first;
      int c = bytes[pos];
      long digits = c - (long) '0';
      if (c == '0') {
        c = bytes[++pos];
        if (isDigit(c)) {
          return start;
        }
      } else if (isDigit(c)) {
        while ((c = bytes[++pos]) >= '0' && c <= '9') {
          digits = gather ? 10 * digits + (c - '0') : 0;
        }
      } else {
        return start;
      }

      int point = pos;
      if (c == '.') {
        long word = Swar.word(bytes, ++pos);
        for (; Swar.notDigits(word) == 0; word = Swar.word(bytes, pos)) {
          digits = gather ? Digits.appendEight(digits, word) : 0;
          pos += Long.BYTES;
        }
        int rest = Swar.firstMarked(Swar.notDigits(word));
        digits = gather ? Digits.appendFirst(digits, word, rest) : 0;
        pos += rest;
        c = bytes[pos];
        if (pos == point + 1) {
          return start;
        }
      }

      int longest = point == pos ? longestInteger : longestDecimal;
      if ((c | CASE_BIT) == 'e' || c == 0 || pos - first > longest || depth == 0) {
        int tag = point == pos ? Token.INTEGER : Token.DECIMAL;
        if ((pos = takeLongNumber(sink, bytes, start, tag, pos)) == STUCK) {
          return start;
        }
        c = bytes[pos];
      } else if (point == pos) {
        sink.integer(negative, digits, start, pos);
      } else {
        sink.decimal(negative, digits, pos - point - 1, start, pos);
      }
      state = COMMA_OR_CLOSER;

      // What stands between the numbers of a list or a matrix is at most "], [".
      if (c == ']' && inArray() && !sink.stop) {
        sink.end(bytes, false, close(), Shapes.NONE, pos);
        c = bytes[++pos];
      }
      if (c != ',' || !inArray() || sink.stop) {
        return pos;
      }
      passComma();
      if (bytes[++pos] == ' ') {
        sink.space(bytes, pos, ++pos);
      }
      if (state == ONLY_CLOSER) {
        return pos;
      } else if (bytes[pos] == '[' && hasRoomToOpen()) {
        open(false);
        sink.begin(false, pos++);
        if (sink.stop) {
          return pos;
        }
      }
      start = pos;
    }
  }

  /** Takes a number that has many digits, or an exponent after them, or is the root. */
  private int takeLongNumber(TokenSink sink, byte[] bytes, int from, int tagSoFar, int digitsEnd) {
    int tag = tagSoFar;
    int pos = digitsEnd;
    if ((bytes[pos] | CASE_BIT) == 'e') {
      int first = bytes[pos + 1] == '-' || bytes[pos + 1] == '+' ? pos + 2 : pos + 1;
      pos = Digits.skip(bytes, first, bytes.length);
      tag = Token.NUMBER;
      if (pos == first) {
        return STUCK;
      }
    }
    boolean ends = depth > 0 ? bytes[pos] != 0 : Position.isSpace(bytes[pos]);
    if (!ends || pos - from > maxNumberLength) {
      return STUCK;
    }
    sink.number(tag, bytes, from, pos);
    return pos;
  }

  static int takeLiteral(TokenSink sink, byte[] bytes, int from) {
    long word = Swar.word(bytes, from);
    if ((int) word == Literal.NULL_WORD) {
      sink.literal(Token.NULL, from, from + 4);
      return from + 4;
    } else if ((int) word == Literal.TRUE_WORD) {
      sink.literal(Token.TRUE, from, from + 4);
      return from + 4;
    } else if (Swar.firstBytes(word, 5) == Literal.FALSE_WORD) {
      sink.literal(Token.FALSE, from, from + 5);
      return from + 5;
    }
    return STUCK;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
