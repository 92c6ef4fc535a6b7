package org.sluicejson.core.internal.read;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.scan.Locator;

/** An open source, as chunks of UTF-8. This class has only one chunk; its subclasses read more. */
public class Input implements AutoCloseable {
  static final int CHUNK_SIZE = 8 << 10;

  /** Holds the current chunk. */
  public byte[] bytes;

  /** The first byte not used yet; the user of the input advances it. */
  public int from;

  /** The end of the current chunk. */
  public int to;

  /** Whether the chunks were encoded from characters, and so are not the source's own bytes. */
  boolean encoded;

  private boolean ended;

  Input(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  /** Opens a source. */
  public static Input open(JsonSource source, ParseOptions options) {
    return open(source, options, null);
  }

  /** Opens a source, which may borrow from the buffers for as long as it is read. */
  static Input open(JsonSource source, ParseOptions options, @Nullable CursorBuffers buffers) {
    try {
      return ((Source) source).open(options.allowInvalidUtf16(), buffers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads another chunk if this one is used up, and returns false at the end of the input.
   *
   * @param locator has had all bytes so far, so it knows where a fault in the encoding stands
   */
  public final boolean fill(Locator locator) {
    try {
      while (from == to && !ended) {
        ended = !read(locator);
      }
      return from < to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether the first chunk is all there is. */
  final boolean isInMemory() {
    return getClass() == Input.class;
  }

  /** Returns whether a failure is that of a read that timed out, which may be tried again. */
  public static boolean isTimeout(RuntimeException failure) {
    return failure instanceof UncheckedIOException
        && failure.getCause() instanceof InterruptedIOException;
  }

  /** Replaces the chunk, perhaps by an empty one, or returns false at the end of the input. */
  boolean read(Locator locator) throws IOException {
    return false;
  }

  /** Closes what the input itself opened. */
  @Override
  public void close() {}
}
