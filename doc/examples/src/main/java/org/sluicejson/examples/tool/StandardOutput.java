package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/**
 * The tool's output, whose failures must not be taken for those of the file being read. It gathers
 * small results until it is full or is told to {@link #deliver}, which a flush does not do.
 */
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
  private final Progress progress;
  private final byte[] buffer = new byte[32 << 10];
  private int size;

  StandardOutput(OutputStream target, Progress progress) {
    this.target = target;
    this.progress = progress;
  }

  void print(String text) {
    write(text.getBytes(UTF_8));
  }

  @Override
  public void write(int b) {
    if (size == buffer.length) {
      deliver();
    }
    buffer[size++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > buffer.length - size) {
      deliver();
    }
    if (length > buffer.length) {
      send(bytes, offset, length);
    } else {
      System.arraycopy(bytes, offset, buffer, size, length);
      size += length;
    }
  }

  void deliver() {
    int length = size;
    size = 0;
    if (length > 0) {
      send(buffer, 0, length);
    }
  }

  private void send(byte[] bytes, int offset, int length) {
    try {
      progress.write(target, bytes, offset, length);
    } catch (IOException e) {
      throw new Failure(e);
    }
  }
}
