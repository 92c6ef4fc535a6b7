package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;

/**
 * Scans, a byte at a time, the numbers that touch the end of a chunk or are malformed. What one
 * chunk held becomes a part only when the next shows that the number goes on.
 */
final class NumberScanner implements Scan.Resumable {
  private enum State {
    START,
    MINUS,
    ZERO,
    INTEGER,
    POINT,
    FRACTION,
    EXPONENT_MARK,
    EXPONENT_SIGN,
    EXPONENT;

    boolean canEnd() {
      return this == ZERO || this == INTEGER || this == FRACTION || this == EXPONENT;
    }

    int tag() {
      return this == EXPONENT ? Token.NUMBER : this == FRACTION ? Token.DECIMAL : Token.INTEGER;
    }

    /** Returns the state after a character, or null if it is no part of the number. */
    @Nullable State next(int c) {
      if (c >= '0' && c <= '9') {
        return switch (this) {
          case START, MINUS -> c == '0' ? ZERO : INTEGER;
          case ZERO -> null;
          case INTEGER -> INTEGER;
          case POINT, FRACTION -> FRACTION;
          case EXPONENT_MARK, EXPONENT_SIGN, EXPONENT -> EXPONENT;
        };
      }
      boolean integer = this == ZERO || this == INTEGER;
      return switch (c) {
        case '.' -> integer ? POINT : null;
        case 'e', 'E' -> integer || this == FRACTION ? EXPONENT_MARK : null;
        case '-' -> this == START ? MINUS : this == EXPONENT_MARK ? EXPONENT_SIGN : null;
        case '+' -> this == EXPONENT_MARK ? EXPONENT_SIGN : null;
        default -> null;
      };
    }
  }

  private static final int RETAINED_BYTES = 256;

  private final Scan scan;
  private byte[] text = Bytes.NONE;
  private int length;

  /** How much of the text the sink has had as parts. */
  private int reported;

  private State state = State.START;
  private boolean root;

  NumberScanner(Scan scan) {
    this.scan = scan;
  }

  /** Returns whether the byte may follow a number that is a whole document. */
  private boolean endsRootNumber(byte b) {
    return Position.isSpace(b) || scan.beginsGap(b);
  }

  /** Lets go of a buffer that a long number made large. */
  void trim() {
    if (text.length > RETAINED_BYTES) {
      text = Bytes.NONE;
    }
  }

  int begin(boolean root, byte[] bytes, int at, int end) {
    this.root = root;
    state = State.START;
    length = 0;
    reported = 0;
    scan.markToken(at);
    scan.open = this;
    return resume(bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    if (reported < length && state.next(bytes[from]) != null) {
      scan.sink.reached = from;
      scan.sink.numberPart(text, reported, length);
      reported = length;
      if (scan.sink.stop) {
        return from;
      }
    }
    for (int pos = from; pos < end; pos++) {
      State next = state.next(bytes[pos]);
      if (next == null) {
        return endBefore(bytes, pos, end);
      }
      state = next;
      append(bytes[pos]);
    }
    return end;
  }

  @Override
  public void finish() {
    if (!state.canEnd()) {
      throw Faults.truncated(Expected.DIGIT.words, scan.position.at(0));
    }
    // Inside a container the digits may have been cut off too, so they must not pass for a value.
    if (root) {
      emit(0);
    }
  }

  private void append(byte b) {
    int limit = scan.options.maxNumberLength();
    if (length == limit) {
      throw Faults.overLimit(
          JsonError.NUMBER_TOO_LONG,
          "Number longer than " + limit + " characters",
          "maxNumberLength",
          scan.tokenStart());
    }
    text = Bytes.withRoom(text, length + 1L);
    text[length++] = b;
  }

  private int endBefore(byte[] bytes, int pos, int end) {
    byte b = bytes[pos];
    if (state == State.MINUS && b == 'I') {
      return scan.words().beginAfterMinus(bytes, pos, end);
    } else if (!state.canEnd()) {
      return scan.stray().begin(Expected.DIGIT, bytes, pos, end);
    } else if (b >= '0' && b <= '9') {
      throw Faults.syntax(
          "Digit after a leading zero", scan.position.at(pos), "drop the zero, or use a string");
    } else if (root && !endsRootNumber(b)) {
      return scan.stray().begin(Expected.END_OF_NUMBER, bytes, pos, end);
    }
    emit(pos);
    return pos;
  }

  private void emit(int reached) {
    scan.open = null;
    scan.sink.reached = reached;
    scan.sink.gatheredNumber(state.tag(), text, reported, length);
    trim();
  }
}
