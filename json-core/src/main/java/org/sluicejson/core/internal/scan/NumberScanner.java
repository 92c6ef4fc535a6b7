package org.sluicejson.core.internal.scan;

import java.math.BigInteger;
import java.util.HexFormat;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;

/**
 * Scans, a byte at a time, the numbers that touch the end of a chunk or are malformed. What one
 * chunk held becomes a part only when the next shows that the number goes on.
 *
 * <p>The sink gets a number of JSON5 as JSON spells it: {@code +.5} is {@code 0.5}, {@code 5.} is
 * {@code 5.0} and {@code 0x1F} is {@code 31}.
 */
final class NumberScanner implements Scan.Resumable {
  private static final int RETAINED_BYTES = 256;

  private final Scan scan;
  private byte[] text = Bytes.NONE;
  private int length;

  /** How many characters of the input the text stands for. */
  private int taken;

  /** How much of the text the sink has had as parts. */
  private int reported;

  private NumberState state = NumberState.START;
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
    state = NumberState.START;
    length = 0;
    taken = 0;
    reported = 0;
    scan.markToken(at);
    scan.open = this;
    return resume(bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    if (reported < length && goesOnInDecimal(bytes[from])) {
      scan.sink.reached = from;
      scan.sink.numberPart(text, reported, length);
      reported = length;
      if (scan.sink.stop) {
        return from;
      }
    }
    for (int pos = from; pos < end; pos++) {
      NumberState next = state.next(bytes[pos], scan.json5);
      if (next == null) {
        return endBefore(bytes, pos, end);
      }
      take(bytes[pos], next);
    }
    return end;
  }

  /** Hexadecimal digits are no part of the text that the sink gets. */
  private boolean goesOnInDecimal(byte b) {
    NumberState next = state.next(b, scan.json5);
    return next != null && !next.isHex();
  }

  @Override
  public void finish() {
    if (!state.canEnd()) {
      throw Faults.truncated(missingDigit().words, scan.position.at(0));
    } else if (root && scan.options.recordSeparators()) {
      throw Faults.unendedRecord(scan.position.at(0));
    }
    // Inside a container the digits may have been cut off too, so they must not pass for a value.
    if (root) {
      emit(0);
    }
  }

  private Expected missingDigit() {
    return state.isHex() ? Expected.HEX_NUMBER : Expected.DIGIT;
  }

  private void take(byte b, NumberState next) {
    int limit = scan.options.maxNumberLength();
    if (taken++ == limit) {
      throw Faults.overLimit(
          JsonError.NUMBER_TOO_LONG,
          "Number longer than " + limit + " characters",
          "maxNumberLength",
          scan.tokenStart());
    }
    boolean lacksInteger = b == '.' && !state.canEnd();
    if (lacksInteger || (state == NumberState.TRAILING_POINT && next != NumberState.FRACTION)) {
      append('0');
    }
    if (b != '+' || state != NumberState.START) {
      append(b);
    }
    state = next;
  }

  private void append(int c) {
    text = Bytes.withRoom(text, length + 1L);
    text[length++] = (byte) c;
  }

  private int endBefore(byte[] bytes, int pos, int end) {
    byte b = bytes[pos];
    if (state == NumberState.SIGN && (b == 'I' || (b == 'N' && scan.json5))) {
      return scan.words().beginAfterSign(length > 0, bytes, pos, end);
    } else if (!state.canEnd()) {
      return scan.stray().begin(missingDigit(), bytes, pos, end);
    } else if (b >= '0' && b <= '9') {
      throw Faults.syntax(
          "Digit after a leading zero", scan.position.at(pos), "drop the zero, or use a string");
    } else if (root && !endsRootNumber(b)) {
      return scan.stray().begin(Expected.END_OF_NUMBER, bytes, pos, end);
    }
    emit(pos);
    return pos;
  }

  private void hexToDecimal() {
    int sign = text[0] == '-' ? 1 : 0;
    String digits = RawText.ascii(text, sign + "0x".length(), length);
    // From bytes, because BigInteger takes quadratic time to read text.
    byte[] magnitude = HexFormat.of().parseHex("0".repeat(digits.length() % 2) + digits);
    length = sign;
    new BigInteger(1, magnitude).toString().chars().forEach(this::append);
  }

  private void emit(int reached) {
    if (state == NumberState.HEX) {
      hexToDecimal();
    } else if (state == NumberState.TRAILING_POINT) {
      append('0');
    }
    scan.open = null;
    scan.sink.reached = reached;
    scan.sink.gatheredNumber(state.tag(), text, reported, length);
    trim();
  }
}
