package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/** A reader whose start has been read already. It gives that without waiting for more. */
final class ResumedReader extends Reader {
  private final CharBuffer start;
  private final Reader rest;

  ResumedReader(char[] start, Reader rest) {
    this.start = CharBuffer.wrap(start);
    this.rest = rest;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (!start.hasRemaining()) {
      return rest.read(chars, offset, length);
    }
    int count = Math.min(length, start.remaining());
    start.get(chars, offset, count);
    return count;
  }

  /** The reader is its owner's to close. */
  @Override
  public void close() {}
}
