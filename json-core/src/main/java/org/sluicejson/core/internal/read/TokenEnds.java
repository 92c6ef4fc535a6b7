package org.sluicejson.core.internal.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.Swar;

/** Recognises, in a window, the tokens that are usual, complete and valid. */
final class TokenEnds {
  /** In place of an index, for a token that the scanners must look at. */
  static final int UNUSUAL = -1;

  private static final @Nullable JsonToken[] BY_FIRST_BYTE = new JsonToken[256];
  private static final boolean[] ENDS_SCALAR = new boolean[256];

  static {
    BY_FIRST_BYTE['{'] = JsonToken.BEGIN_OBJECT;
    BY_FIRST_BYTE['['] = JsonToken.BEGIN_ARRAY;
    BY_FIRST_BYTE['"'] = JsonToken.STRING;
    BY_FIRST_BYTE['t'] = JsonToken.BOOLEAN;
    BY_FIRST_BYTE['f'] = JsonToken.BOOLEAN;
    BY_FIRST_BYTE['n'] = JsonToken.NULL;
    BY_FIRST_BYTE['-'] = JsonToken.NUMBER;
    Arrays.fill(BY_FIRST_BYTE, '0', '9' + 1, JsonToken.NUMBER);
    for (char c : ",]} \t\r\n".toCharArray()) {
      ENDS_SCALAR[c] = true;
    }
  }

  private TokenEnds() {}

  /** Returns the kind of value that a byte begins, if any. */
  static @Nullable JsonToken valueBegunBy(int c) {
    return BY_FIRST_BYTE[c & 0xFF];
  }

  static boolean beginsValue(int c) {
    return BY_FIRST_BYTE[c & 0xFF] != null;
  }

  /** Returns whether a number or a literal that this byte follows has no tail. */
  static boolean endsScalar(int c) {
    return ENDS_SCALAR[c & 0xFF];
  }

  /** Returns the end of the literal at an index. */
  static int endOfLiteral(byte[] window, int at) {
    long word = Swar.word(window, at);
    int end = UNUSUAL;
    if ((int) word == Literal.TRUE_WORD || (int) word == Literal.NULL_WORD) {
      end = at + 4;
    } else if (Swar.firstBytes(word, 5) == Literal.FALSE_WORD) {
      end = at + 5;
    }
    return end != UNUSUAL && endsScalar(window[end]) ? end : UNUSUAL;
  }

  static int endOfExponent(byte[] window, int at) {
    int first = window[at] == '+' || window[at] == '-' ? at + 1 : at;
    int end = endOfDigits(window, first);
    return end > first && endsScalar(window[end]) ? end : UNUSUAL;
  }

  private static int endOfDigits(byte[] window, int from) {
    int at = from;
    long marks;
    while ((marks = Swar.notDigits(Swar.word(window, at))) == 0) {
      at += Long.BYTES;
    }
    return at + Swar.firstMarked(marks);
  }
}
