package org.sluicejson.core.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream whose start has been read already. Unlike a sequence of streams, it closes nothing. */
final class ResumedStream extends InputStream {
  private final ByteArrayInputStream start;
  private final InputStream rest;

  ResumedStream(byte[] start, InputStream rest) {
    this.start = new ByteArrayInputStream(start);
    this.rest = rest;
  }

  @Override
  public int read() throws IOException {
    return (start.available() > 0 ? start : rest).read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return (start.available() > 0 ? start : rest).read(bytes, offset, length);
  }
}
