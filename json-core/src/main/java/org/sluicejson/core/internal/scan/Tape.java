package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Bytes;

/**
 * A batch of {@linkplain Token tokens}, and the window on the input that they lie in. The window is
 * a copy, which costs little in the first-level cache. In return it has a zero after its end, which
 * stops every scan without a test of the index, and room to load whole words beyond that.
 */
public final class Tape {
  static final int SMALLEST_WINDOW = 64;
  static final int LARGEST_WINDOW = 4 << 10;

  private static final int MOST_TOKENS = 256;
  private static final int FEWEST_TOKENS = 16;
  private static final int USUAL_BYTES_PER_TOKEN = 6;
  private static final long[] NO_TOKENS = {};

  /** The bytes that the tokens' offsets refer to, and {@link Bytes#COPY_SLACK} more. */
  public byte[] window = Bytes.NONE;

  /** The number of bytes in the window. */
  public int length;

  /** The index in the chunk of the window's first byte. */
  public int base;

  /** The batch. */
  public long[] tokens = NO_TOKENS;

  /** The number of tokens in the batch. */
  public int count;

  Tape() {}

  void load(byte[] chunk, int from, int length) {
    if (window.length - Bytes.COPY_SLACK <= length) {
      int capacity = Math.min(Math.max(length, 2 * window.length), LARGEST_WINDOW);
      window = new byte[capacity + 1 + Bytes.COPY_SLACK];
      int wanted = Math.min(Math.max(capacity / USUAL_BYTES_PER_TOKEN, FEWEST_TOKENS), MOST_TOKENS);
      tokens = tokens.length < wanted ? new long[wanted] : tokens;
    }
    System.arraycopy(chunk, from, window, 0, length);
    window[length] = 0;
    this.length = length;
    base = from;
  }

  /** Returns the index in the chunk after the window. */
  int end() {
    return base + length;
  }

  boolean isFull() {
    return count == tokens.length;
  }
}
