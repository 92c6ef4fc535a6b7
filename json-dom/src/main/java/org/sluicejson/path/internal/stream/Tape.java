package org.sluicejson.path.internal.stream;

import java.nio.ByteBuffer;
import java.util.function.LongSupplier;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;

/**
 * Keeps the input's text while containers are held. Holds nest as their containers do. Text is
 * copied when it is taken or its chunk ends, so a container that is dropped seldom costs a copy.
 */
final class Tape {
  private static final ByteBuffer NO_CHUNK = ByteBuffer.allocate(0);
  private static final int LONGEST_RETAINED = 64 << 10;

  /** As much as a tree takes. */
  private static final int MOST_HELD = 1 << 30;

  private final LongSupplier parserOffset;

  private ByteBuffer chunk = NO_CHUNK;

  // Where the chunk's first byte lies in its buffer, and in the input.
  private int chunkIndex;
  private long chunkOffset;

  /** The text from {@link #heldFrom} up to the chunk. */
  private byte[] earlier = Bytes.NONE;

  private long heldFrom;
  private int holds;

  Tape(LongSupplier parserOffset) {
    this.parserOffset = parserOffset;
  }

  void reset() {
    chunkOffset = 0;
    holds = 0;
    trim();
  }

  /** Returns the offset after the current token. */
  long offset() {
    return parserOffset.getAsLong();
  }

  void beginChunk(ByteBuffer buffer) {
    chunk = buffer;
    chunkIndex = buffer.position();
  }

  /** Saves what is held of the bytes that the parser has used. */
  void saveChunk(int used) {
    long end = chunkOffset + used;
    if (holds > 0) {
      earlier = Bytes.withRoom(earlier, checkHeld(end) - heldFrom);
      copyFromChunk(heldFrom, end, earlier);
    }
    chunkOffset = end;
  }

  void forgetChunk() {
    chunk = NO_CHUNK;
  }

  /** Holds the container that has just begun, and returns the offset of its start. */
  long hold() {
    long start = offset() - 1;
    if (holds++ == 0) {
      heldFrom = start;
    }
    return start;
  }

  /** Returns the text of the held container that has just ended. */
  byte[] text(long start) {
    long end = checkHeld(offset());
    byte[] text = new byte[(int) (end - start)];
    if (start < chunkOffset) {
      System.arraycopy(earlier, (int) (start - heldFrom), text, 0, (int) (chunkOffset - start));
    }
    copyFromChunk(start, end, text);
    return text;
  }

  /** Ends the latest hold. */
  void release() {
    if (--holds == 0) {
      trim();
    }
  }

  private long checkHeld(long end) {
    if (end - heldFrom > MOST_HELD) {
      throw new JsonDataException(
          JsonError.DOCUMENT_TOO_LARGE,
          "The query must hold a value of more than 1 GiB; select its parts instead");
    }
    return end;
  }

  private void trim() {
    if (earlier.length > LONGEST_RETAINED) {
      earlier = Bytes.NONE;
    }
  }

  /** Copies the chunk's share of a stretch of input to an array that stands for the stretch. */
  private void copyFromChunk(long start, long end, byte[] into) {
    long from = Math.max(start, chunkOffset);
    chunk.get(
        chunkIndex + (int) (from - chunkOffset), into, (int) (from - start), (int) (end - from));
  }
}
