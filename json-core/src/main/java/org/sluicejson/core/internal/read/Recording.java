package org.sluicejson.core.internal.read;

import java.util.Arrays;
import org.sluicejson.core.internal.Bytes;

/**
 * The tokens of one value, kept so that they can be read again. An opening token's span holds the
 * index of its closing one, so any value inside is skipped in constant time.
 */
final class Recording {
  private static final int NO_CONTAINER = -1;

  byte[] tags = new byte[16];
  long[] spans = new long[16];
  byte[] bytes = Bytes.NONE;
  int count;
  private int length;

  /** The innermost open container. Until it closes, its span holds the next one out. */
  private int open = NO_CONTAINER;

  /** Adds a token, and returns whether the value is complete. */
  boolean add(int tag, long span, byte[] source) {
    if (count == tags.length) {
      tags = Bytes.withRoom(tags, count + 1L);
      spans = Arrays.copyOf(spans, tags.length);
    }
    int type = Tokens.type(tag);
    if (Tokens.opens(type)) {
      spans[count] = open;
      open = count;
    } else if (Tokens.closes(type)) {
      int outer = (int) spans[open];
      spans[open] = count;
      open = outer;
    } else if (type <= Tokens.NUMBER || type == Tokens.KEY) {
      spans[count] = copy(source, Tokens.from(span), Tokens.to(span));
    }
    tags[count++] = (byte) tag;
    return open == NO_CONTAINER && type != Tokens.STRING_PART;
  }

  private long copy(byte[] source, int from, int to) {
    int start = length;
    bytes = Bytes.withRoom(bytes, (long) start + to - from);
    System.arraycopy(source, from, bytes, start, to - from);
    length += to - from;
    return Tokens.span(start, length);
  }

  /** Returns the index after the value that starts at the given one. */
  int endOfValue(int start) {
    if (Tokens.opens(tags[start])) {
      return (int) spans[start] + 1;
    }
    int last = start;
    while (Tokens.type(tags[last]) == Tokens.STRING_PART) {
      last++;
    }
    return last + 1;
  }
}
