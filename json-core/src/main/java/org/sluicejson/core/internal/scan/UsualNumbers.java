package org.sluicejson.core.internal.scan;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.number.Digits;

/** Takes numbers, and runs of them, as {@link UsualTokens} takes the other scalars. */
abstract class UsualNumbers extends UsualTokens {
  /** Any number with this many digits fits 64 bits, and so fits a long unless it seems negative. */
  private static final int SAFE_DIGITS = 19;

  /** An exponent of this many digits, up to this value, takes no long beyond a double's range. */
  private static final int SAFE_EXPONENT_DIGITS = 3;

  private static final int SAFE_EXPONENT = 280;

  private final int maxNumberLength;

  // The most bytes after the sign of a short number.
  private final int longestInteger;
  private final int longestDecimal;

  UsualNumbers(ParseOptions options, int longestText) {
    super(options, longestText);
    maxNumberLength = options.maxNumberLength();
    // In JSON5 no integer counts as short, so that the loop need not look for the x of 0x1F.
    longestInteger = options.allowJson5() ? 0 : Math.min(maxNumberLength - 1, SAFE_DIGITS);
    longestDecimal = Math.min(maxNumberLength - 1, SAFE_DIGITS + 1);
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
    if ((c != ',' && c != '\n' && c != '}') || pos - from > longestInteger || digits < 0) {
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
    int start = inArray() ? takeIntegers(sink, bytes, from) : from;
    if (sink.stop || state == ONLY_CLOSER) {
      return start;
    }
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
      if ((c | CASE_BIT) == 'e' || c == 0 || pos - first > longest || digits < 0 || depth == 0) {
        if ((pos = takeLongNumber(sink, bytes, start, point, pos, digits)) == STUCK) {
          return start;
        }
        c = bytes[pos];
      } else if (point == pos) {
        sink.integer(negative, digits, start, pos);
      } else {
        sink.decimal(negative, digits, pos - point - 1, start, pos);
      }
      state = COMMA_OR_CLOSER;

      // What stands between the numbers of a list or a matrix is at most "], [", or a new line.
      if (c == ']' && inArray() && !sink.stop) {
        sink.end(bytes, false, close(), Shapes.NONE, pos);
        c = bytes[++pos];
      }
      if (c != ',' || !inArray() || sink.stop) {
        return pos;
      }
      passComma();
      pos = takeGap(sink, bytes, pos + 1);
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

  /**
   * Takes elements that are integers of up to two words and have a comma after them, and returns
   * the index reached. It does not branch on a sign or a length, which such lists mix at random.
   */
  private int takeIntegers(TokenSink sink, byte[] bytes, int from) {
    int start = from;
    do {
      long word = Swar.word(bytes, start);
      int sign = ((((int) word & 0xFF) ^ '-') - 1) >>> 31;
      long unsigned = word >>> (Byte.SIZE * sign);
      int length = Swar.firstMarked(Swar.notDigits(word) & ~0xFFL); // the first is checked below
      int end = start + length;
      long digits = sink.wantsDigits() ? Digits.appendFirst(0, unsigned, length - sign) : 0;
      if (length == Long.BYTES) {
        long second = Swar.word(bytes, end);
        int more = Swar.firstMarked(Swar.notDigits(second));
        digits = sink.wantsDigits() ? Digits.appendFirst(digits, second, more) : 0;
        end += more;
      }
      if (bytes[end] != ','
          || !mayLead((int) unsigned & 0xFF, length - sign)
          || end - start > longestInteger) {
        break;
      }
      sink.integer(sign != 0, digits, start, end);
      if (sink.stop) {
        state = COMMA_OR_CLOSER;
        return end;
      }
      passComma();
      start = takeGap(sink, bytes, end + 1);
    } while (state != ONLY_CLOSER);
    return start;
  }

  /** Returns whether a byte is a digit, and no zero with more after it, in a single branch. */
  private static boolean mayLead(int c, int digitCount) {
    int value = c - '0';
    return (value | (9 - value) | ((value - 1) & (1 - digitCount))) >= 0;
  }

  /**
   * Takes a number that has many digits, or an exponent after them, or is the root.
   *
   * @param point the end of its integer part
   * @param digits those up to {@code digitsEnd} modulo 2^64, if the sink wants them
   */
  private int takeLongNumber(
      TokenSink sink, byte[] bytes, int from, int point, int digitsEnd, long digits) {
    int tag = point == digitsEnd ? Token.INTEGER : Token.DECIMAL;
    int pos = digitsEnd;
    int exponent = 0;
    if ((bytes[pos] | CASE_BIT) == 'e') {
      int first = isSign(bytes[pos + 1]) ? pos + 2 : pos + 1;
      pos = Digits.skip(bytes, first, bytes.length);
      if (pos == first) {
        return STUCK;
      }
      tag = Token.NUMBER;
      exponent = sink.wantsDigits() ? shortExponent(bytes, first, pos) : 0;
    }
    boolean ends = depth > 0 ? bytes[pos] != 0 : Position.isSpace(bytes[pos]);
    if (!ends || (bytes[pos] | CASE_BIT) == 'x' || pos - from > maxNumberLength) {
      return STUCK;
    }
    int sign = Digits.signLength(bytes, from);
    if (sink.wantsDigits()
        && tag != Token.INTEGER
        && Math.abs(exponent) <= SAFE_EXPONENT
        && digitsEnd - Digits.skipZeros(bytes, from + sign, digitsEnd) <= SAFE_DIGITS
        && digits >= 0) {
      sink.decimal(sign != 0, digits, Math.max(digitsEnd - point - 1, 0) - exponent, from, pos);
    } else {
      sink.number(tag, bytes, from, pos);
    }
    return pos;
  }

  private static boolean isSign(int c) {
    return ((c - '+') & ~('-' - '+')) == 0; // they differ by a power of two
  }

  /** Returns the exponent that has these digits, or one that is not safe if they are too many. */
  private static int shortExponent(byte[] bytes, int first, int to) {
    if (to - first > SAFE_EXPONENT_DIGITS) {
      return SAFE_EXPONENT + 1;
    }
    int magnitude = (int) Digits.appendFirst(0, Swar.word(bytes, first), to - first);
    return bytes[first - 1] == '-' ? -magnitude : magnitude;
  }
}
