package org.sluicejson.core.internal.scan;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Token;

/** The grammar of numbers, as the states of an automaton. */
enum NumberState {
  START,
  SIGN,
  ZERO,
  INTEGER,

  /** After a point that a digit must follow. */
  POINT,
  FRACTION,
  EXPONENT_MARK,
  EXPONENT_SIGN,
  EXPONENT,

  /** In JSON5, after an integer part and a point, which needs no digit. */
  TRAILING_POINT,
  HEX_MARK,
  HEX;

  boolean canEnd() {
    return switch (this) {
      case ZERO, INTEGER, FRACTION, EXPONENT, TRAILING_POINT, HEX -> true;
      case START, SIGN, POINT, EXPONENT_MARK, EXPONENT_SIGN, HEX_MARK -> false;
    };
  }

  boolean isHex() {
    return this == HEX_MARK || this == HEX;
  }

  /** Returns the {@linkplain Token tag} of a number that ends here, as JSON spells it. */
  int tag() {
    if (this == EXPONENT) {
      return Token.NUMBER;
    }
    return this == FRACTION || this == TRAILING_POINT ? Token.DECIMAL : Token.INTEGER;
  }

  /** Returns the state after a character, or null if it is no part of the number. */
  @Nullable NumberState next(int c, boolean json5) {
    if (isHex()) {
      return HexFormat.isHexDigit(c) ? HEX : null;
    } else if (c >= '0' && c <= '9') {
      return afterDigit(c);
    }
    NumberState added = json5 ? nextInJson5(c) : null;
    boolean integer = this == ZERO || this == INTEGER;
    return added != null
        ? added
        : switch (c) {
          case '.' -> integer ? POINT : null;
          case 'e', 'E' -> integer || this == FRACTION ? EXPONENT_MARK : null;
          case '-' -> this == START ? SIGN : this == EXPONENT_MARK ? EXPONENT_SIGN : null;
          case '+' -> this == EXPONENT_MARK ? EXPONENT_SIGN : null;
          default -> null;
        };
  }

  private @Nullable NumberState afterDigit(int c) {
    return switch (this) {
      case START, SIGN -> c == '0' ? ZERO : INTEGER;
      case ZERO -> null;
      case INTEGER -> INTEGER;
      case POINT, TRAILING_POINT, FRACTION -> FRACTION;
      case EXPONENT_MARK, EXPONENT_SIGN, EXPONENT -> EXPONENT;
      case HEX_MARK, HEX -> HEX;
    };
  }

  private @Nullable NumberState nextInJson5(int c) {
    return switch (this) {
      case START -> c == '.' ? POINT : c == '+' ? SIGN : null;
      case SIGN -> c == '.' ? POINT : null;
      case ZERO -> c == '.' ? TRAILING_POINT : c == 'x' || c == 'X' ? HEX_MARK : null;
      case INTEGER -> c == '.' ? TRAILING_POINT : null;
      case TRAILING_POINT -> c == 'e' || c == 'E' ? EXPONENT_MARK : null;
      default -> null;
    };
  }
}
