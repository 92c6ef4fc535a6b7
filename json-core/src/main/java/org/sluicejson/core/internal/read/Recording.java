package org.sluicejson.core.internal.read;

import java.util.Arrays;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.scan.Token;

/**
 * The tokens of one value, kept so that they can be read again. An opening token's offset is the
 * index of its closing one, so any value inside is skipped in constant time.
 */
final class Recording {
  private static final int NO_CONTAINER = -1;

  long[] tokens = new long[16];
  long[] values = new long[16];
  byte[] bytes = Bytes.NONE;
  int count;
  private int length;

  /** The innermost open container. Until it closes, its offset is that of the next one out. */
  private int open = NO_CONTAINER;

  /** Adds a token, and returns whether the value is complete. */
  boolean add(long token, long value, byte[] source) {
    if (count == tokens.length) {
      tokens = Arrays.copyOf(tokens, Math.multiplyExact(2, count));
      values = Arrays.copyOf(values, tokens.length);
    }
    values[count] = value;
    int tag = Token.tag(token);
    int offset = 0;
    if (Token.opens(tag)) {
      offset = open;
      open = count;
    } else if (Token.closes(tag)) {
      long opener = tokens[open];
      tokens[open] = Token.of(Token.tag(opener), count, 0);
      open = Token.offset(opener);
    } else if (Token.isNumber(tag)) {
      offset = copy(source, Token.offset(token), Token.end(token));
    } else if (tag >= Token.STRING) {
      offset = copy(source, Token.textFrom(token), Token.textTo(token)) - 1;
    }
    tokens[count++] = Token.of(tag, offset, Token.length(token));
    return open == NO_CONTAINER && !Token.isText(tag, Token.STRING_PART);
  }

  private int copy(byte[] source, int from, int to) {
    int start = length;
    bytes = Bytes.withRoom(bytes, (long) start + to - from);
    System.arraycopy(source, from, bytes, start, to - from);
    length += to - from;
    return start;
  }

  /** Returns the index after the value that starts at the given one. */
  int endOfValue(int start) {
    if (Token.opens(Token.tag(tokens[start]))) {
      return Token.offset(tokens[start]) + 1;
    }
    int last = start;
    while (Token.isText(Token.tag(tokens[last]), Token.STRING_PART)) {
      last++;
    }
    return last + 1;
  }
}
