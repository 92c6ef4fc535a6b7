package org.sluicejson.examples.tool;

import java.io.IOException;
import java.io.OutputStream;

/** The tool's output, whose failures must not be taken for those of the file being read. */
final class StandardOutput extends OutputStream {
  /** The output can take no more. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has left, as {@code head} does. Java tells that only in words. */
    boolean isClosedPipe() {
      return String.valueOf(getMessage()).contains("pipe");
    }
  }

  private final OutputStream target;

  StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw new Failure(e);
    }
  }
}
