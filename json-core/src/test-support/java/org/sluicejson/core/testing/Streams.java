package org.sluicejson.core.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** Streams that behave as awkwardly as real ones can. */
public final class Streams {
  private Streams() {}

  /** Gives at most {@code size} bytes a read. */
  public static InputStream inChunks(byte[] bytes, int size) {
    return new Awkward(bytes, size, false, null);
  }

  /** Gives no byte and one byte by turns. */
  public static InputStream stuttering(byte[] bytes) {
    return new Awkward(bytes, 1, true, null);
  }

  /** Gives the bytes, and then throws in place of ending. */
  public static InputStream failingAfter(byte[] bytes, IOException failure) {
    return new Awkward(bytes, Integer.MAX_VALUE, false, failure);
  }

  /** Gives no character and one character by turns. */
  public static Reader stuttering(String text) {
    return new StringReader(text) {
      private boolean idle;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        idle = !idle;
        return idle ? 0 : super.read(into, offset, Math.min(length, 1));
      }
    };
  }

  /** Throws at every write. */
  public static OutputStream failingOutput(IOException failure) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw failure;
      }
    };
  }

  private static final class Awkward extends InputStream {
    private final byte[] bytes;
    private final int size;
    private final boolean stutters;
    private final @Nullable IOException failure;
    private int at;
    private boolean idle;

    Awkward(byte[] bytes, int size, boolean stutters, @Nullable IOException failure) {
      this.bytes = bytes;
      this.size = size;
      this.stutters = stutters;
      this.failure = failure;
    }

    @Override
    public int read() throws IOException {
      return at < bytes.length ? bytes[at++] & 0xFF : end();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      idle = stutters && !idle;
      if (idle || length == 0) {
        return 0;
      } else if (at == bytes.length) {
        return end();
      }
      int count = Math.min(Math.min(length, size), bytes.length - at);
      System.arraycopy(bytes, at, into, offset, count);
      at += count;
      return count;
    }

    private int end() throws IOException {
      if (failure != null) {
        throw failure;
      }
      return -1;
    }
  }
}
