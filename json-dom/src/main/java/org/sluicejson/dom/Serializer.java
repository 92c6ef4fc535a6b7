package org.sluicejson.dom;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Utf16;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.dom.internal.store.Document;

/**
 * Turns a tree into UTF-8 a buffer at a time. The output is the same for buffers of any size, down
 * to one byte.
 *
 * <pre>{@code
 * serializer.reset(value);
 * while (!serializer.done()) {
 *   serializer.read(buffer.clear());
 *   send(buffer.flip());
 * }
 * }</pre>
 *
 * <p>Once warm it allocates nothing, unless keys are sorted. The tree must not change, nor its
 * arena close, until the serializer is done. A failure is thrown again until {@link #reset}. One
 * thread at a time may use it.
 */
public final class Serializer {
  /** The most that is prepared ahead of the caller. */
  private static final int BATCH = 8 << 10;

  private final Emitter out;
  private final TreeWalk walk;
  private final WholeTreeWriter whole;

  /** How many of the emitter's ready bytes the caller has had. */
  private int delivered;

  private @Nullable RuntimeException failure;

  /** Creates a serializer of compact JSON. It is done until it is reset. */
  public Serializer() {
    this(WriteOptions.defaults());
  }

  /**
   * Creates a serializer. It is done until it is reset.
   *
   * @param options how to write
   */
  public Serializer(WriteOptions options) {
    out = new Emitter(options);
    walk = new TreeWalk(out, options);
    whole = new WholeTreeWriter(out, walk, options);
  }

  /**
   * Starts on a value, and drops what is left of the last.
   *
   * @param value the root of what to write
   */
  public void reset(JsonValue value) {
    restart(Objects.requireNonNull(value, "value"));
  }

  private void restart(@Nullable JsonValue value) {
    out.reset();
    walk.reset(value);
    delivered = 0;
    failure = null;
  }

  /** {@return whether all of the output has been read} */
  public boolean done() {
    return failure == null && delivered == out.ready() && walk.isDone();
  }

  /**
   * Fills a slice with the next bytes. A character may straddle two reads.
   *
   * @param bytes takes the output
   * @param offset the index of the first byte to fill
   * @param length the room
   * @return the number of bytes written, which is less than the room only at the end
   */
  public int read(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return read(bytes, null, offset, length);
  }

  /**
   * Fills a buffer with the next bytes. A character may straddle two reads.
   *
   * @param buffer takes the output at its position, which advances
   * @return the number of bytes written, which is less than the room only at the end
   */
  public int read(ByteBuffer buffer) {
    if (buffer.isReadOnly()) {
      throw new ReadOnlyBufferException();
    }
    int count = read(null, buffer, buffer.position(), buffer.remaining());
    buffer.position(buffer.position() + count);
    return count;
  }

  private int read(byte @Nullable [] bytes, @Nullable ByteBuffer buffer, int offset, int length) {
    if (failure != null) {
      throw failure;
    }
    try {
      int count = 0;
      while (count < length && !done()) {
        count += readSome(bytes, buffer, offset + count, length - count);
      }
      return count;
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private int readSome(byte @Nullable [] bytes, @Nullable ByteBuffer buffer, int at, int room) {
    if (delivered < out.ready()) {
      int count = Math.min(room, out.ready() - delivered);
      copy(out.buffer(), delivered, count, bytes, buffer, at);
      delivered += count;
      return count;
    }
    Document document = walk.span();
    if (document != null) {
      int count = Math.min(room, walk.spanTo() - walk.spanFrom());
      document.checkOpen();
      copy(document.text, walk.spanFrom(), count, bytes, buffer, at);
      try {
        document.checkOpen();
      } catch (RuntimeException e) {
        // The arena was closed during the copy, which may hold text of its next user.
        copy(new byte[count], 0, count, bytes, buffer, at);
        throw e;
      }
      walk.spanCopied(walk.spanFrom() + count);
      return count;
    }
    out.discardReady();
    delivered = 0;
    walk.fill(Math.min(room, BATCH));
    return 0;
  }

  private static void copy(
      byte[] source,
      int from,
      int count,
      byte @Nullable [] bytes,
      @Nullable ByteBuffer buffer,
      int at) {
    if (bytes != null) {
      System.arraycopy(source, from, bytes, at, count);
    } else if (buffer != null) {
      buffer.put(at, source, from, count);
    }
  }

  /**
   * {@return all of a value's output} The serializer is done afterwards.
   *
   * @param value the root of what to write
   */
  public byte[] toBytes(JsonValue value) {
    return allOf(value, Arrays::copyOfRange);
  }

  /**
   * {@return all of a value's output} The serializer is done afterwards.
   *
   * @param value the root of what to write
   */
  public String toText(JsonValue value) {
    return allOf(value, Utf16::of);
  }

  private interface Copier<T> {
    T copy(byte[] bytes, int from, int to);
  }

  private <T> T allOf(JsonValue value, Copier<T> copier) {
    reset(value);
    try {
      if (value.isUntouched()) {
        walk.fill(0);
        Document document = walk.span();
        if (document != null) { // the span is the root, and needs no gathering
          try {
            return copier.copy(document.text, walk.spanFrom(), walk.spanTo());
          } finally {
            document.checkOpen();
          }
        }
        out.reset();
      }
      out.gather();
      whole.write(value);
      return copier.copy(out.buffer(), 0, out.ready());
    } finally {
      restart(null);
    }
  }

  /**
   * Writes all of a value to a stream, which is flushed and stays open. The serializer is done
   * afterwards.
   *
   * @param value the root of what to write
   * @param stream takes the output; it needs no buffering
   * @throws UncheckedIOException if the stream fails
   */
  public void write(JsonValue value, OutputStream stream) {
    reset(value);
    try {
      // Copies, because a stream could keep or change an array that it is shown.
      byte[] chunk = Bytes.NONE;
      for (int size = Emitter.PIECE; !done(); size = BATCH) {
        chunk = Bytes.withRoom(chunk, size);
        stream.write(chunk, 0, read(chunk, 0, size));
      }
      stream.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      restart(null);
    }
  }
}
