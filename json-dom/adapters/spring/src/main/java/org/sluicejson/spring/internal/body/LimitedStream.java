package org.sluicejson.spring.internal.body;

import java.io.IOException;
import java.io.InputStream;

/** Gives a stream's bytes up to a limit, and fails if there are more. */
public final class LimitedStream extends InputStream {
  private final InputStream stream;
  private long left;

  public LimitedStream(InputStream stream, long limit) {
    this.stream = stream;
    left = limit;
  }

  public boolean exceeded() {
    return left < 0;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = stream.read(bytes, offset, (int) Math.min(length, Math.max(left, 1)));
    left -= Math.max(count, 0);
    if (exceeded()) {
      throw new IOException("The body is longer than its limit");
    }
    return count;
  }
}
