package org.sluicejson.core.internal.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;

/** Bytes on their way out. When its buffer is full it drains to a stream, if any, or else grows. */
public class Output {
  /** Takes bytes that end at the end of a character. */
  public interface Drain {
    /** Takes the first {@code length} bytes. */
    void write(byte[] bytes, int length) throws IOException;
  }

  static final int NOT_HELD = -1;

  private static final int FIRST_SIZE = 512;
  private static final int DRAINED_SIZE = 8 << 10;
  private static final int LARGEST_OWN = 64 << 10;
  private static final int LARGEST_SPARE = 8 << 20;

  /** Buffers for those who gather a whole document, so that they need not grow one each time. */
  private static final Spares<byte[]> SPARES = new Spares<>(4);

  byte[] buffer = Bytes.NONE;
  int size;

  /** The start of the bytes that may still be rewritten. */
  int heldFrom = NOT_HELD;

  private @Nullable Drain drain;
  private boolean gathering;

  Output() {}

  /** Sends the bytes to a drain whenever the buffer is full; null ends that. */
  public final void drainTo(@Nullable Drain drain) {
    this.drain = drain;
  }

  /** Prepares to hold all bytes until {@link #recycle}. */
  public final void gather() {
    gathering = true;
  }

  /** Returns the buffer, whose first {@link #ready} bytes are final. */
  public final byte[] buffer() {
    return buffer;
  }

  /** Returns how many bytes are final. */
  public final int ready() {
    return heldFrom == NOT_HELD ? size : heldFrom;
  }

  /** Drops the bytes that are final. */
  public final void discardReady() {
    int ready = ready();
    if (heldFrom != NOT_HELD) {
      System.arraycopy(buffer, ready, buffer, 0, size - ready);
      heldFrom = 0;
    }
    size -= ready;
  }

  /** Sends the bytes that are final to the drain, if there is one. */
  public final void drain() {
    if (drain != null && ready() > 0) {
      try {
        drain.write(buffer, ready());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      discardReady();
    }
  }

  /** Drops all bytes, and gives up a buffer that is large or borrowed. */
  public final void recycle() {
    if (buffer.length > LARGEST_OWN) {
      if (buffer.length <= LARGEST_SPARE) {
        SPARES.offer(new Spare<>(buffer));
      }
      buffer = Bytes.NONE;
    }
    size = 0;
    heldFrom = NOT_HELD;
    gathering = false;
  }

  /** Appends bytes as they are. */
  public final void raw(byte[] bytes, int from, int to) {
    reserve((long) to - from + Bytes.COPY_SLACK);
    Bytes.copy(bytes, from, to - from, buffer, size);
    size += to - from;
  }

  /** Appends one ASCII character. */
  public final void raw(char c) {
    reserve(1);
    buffer[size++] = (byte) c;
  }

  final void reserve(long room) {
    if (buffer.length - size < room) {
      makeRoom(room);
    }
  }

  private void makeRoom(long room) {
    if (buffer.length >= DRAINED_SIZE) {
      drain();
    }
    long needed = size + room;
    if (gathering && needed > DRAINED_SIZE && buffer.length <= LARGEST_OWN) {
      byte[] spare = SPARES.take();
      if (spare != null) {
        System.arraycopy(buffer, 0, spare, 0, size);
        buffer = spare;
      }
    }
    buffer = Bytes.withRoom(buffer, Math.max(needed, FIRST_SIZE));
  }

  /** Returns a copy of the bytes. */
  public final byte[] toBytes() {
    return Arrays.copyOf(buffer, size);
  }
}
