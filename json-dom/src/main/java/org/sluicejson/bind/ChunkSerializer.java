package org.sluicejson.bind;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.StepwiseWriting;
import org.sluicejson.core.internal.write.Emitter;

/**
 * Turns one Java value into UTF-8 a buffer at a time, as {@link org.sluicejson.dom.Serializer} does
 * a tree. The output is that of {@link JsonMapper#serializeToBytes(Object)}, for buffers of any
 * size. Get one from {@link JsonMapper#chunkSerializer(Object)}.
 *
 * <pre>{@code
 * ChunkSerializer serializer = mapper.chunkSerializer(report);
 * while (!serializer.done()) {
 *   serializer.read(buffer.clear());
 *   send(buffer.flip());
 * }
 * }</pre>
 *
 * <p>Objects, maps, arrays, iterables, streams and strings are read only as far as the output has
 * got, so it holds about 8 KiB and a place in each open container. The text of any other value is
 * held whole: a tree, Base64, a tuple, a wrapped or flattened value, a variant without a
 * discriminator, what a user's codec writes, and an object whose keys are sorted.
 *
 * <p>The value must not change until the serializer is done. A failure is thrown again by every
 * read. One thread at a time may use it, and it needs no closing.
 */
public final class ChunkSerializer {
  /** How far writing may run ahead of the caller, but for the value that it is in. */
  private static final int BATCH = 8 << 10;

  private final StepwiseWriting steps;

  /** How many of the ready bytes the caller has had. */
  private int delivered;

  private @Nullable RuntimeException failure;

  ChunkSerializer(StepwiseWriting steps) {
    this.steps = steps;
  }

  /** {@return whether all of the output has been read} */
  public boolean done() {
    return failure == null && steps.isDone() && delivered == steps.output.ready();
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
    return read(ByteBuffer.wrap(bytes, offset, length));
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
    } else if (failure != null) {
      throw failure;
    }
    Emitter output = steps.output;
    int start = buffer.position();
    while (buffer.hasRemaining() && !done()) {
      if (delivered == output.ready()) {
        output.discardReady();
        delivered = 0;
        fill(Math.min(buffer.remaining(), BATCH));
      }
      int count = Math.min(buffer.remaining(), output.ready() - delivered);
      buffer.put(output.buffer(), delivered, count);
      delivered += count;
    }
    return buffer.position() - start;
  }

  private void fill(int wanted) {
    try {
      steps.fill(wanted);
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }
}
