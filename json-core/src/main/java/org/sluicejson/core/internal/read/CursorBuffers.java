package org.sluicejson.core.internal.read;

import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;

/**
 * The memory that a cursor borrows, because making it would cost more than a small message does.
 */
final class CursorBuffers {
  /** How far past the window's content a word, or a value of fixed layout, may be read. */
  static final int SLACK = 64;

  private static final Spares<CursorBuffers> IDLE = Spares.forEachProcessor();

  // What a large document made larger than these is not kept.
  private static final int LARGEST_WINDOW = 2 * Input.CHUNK_SIZE + SLACK;
  private static final int LARGEST_STACK = 256;

  byte[] window = new byte[512 + SLACK];
  long[] stack = new long[32];
  final TextDecoder decoder = new TextDecoder();

  private byte[] chunk = Bytes.NONE;
  private final Spare<CursorBuffers> self = new Spare<>(this);

  static CursorBuffers borrow() {
    CursorBuffers idle = IDLE.take();
    return idle != null ? idle : new CursorBuffers();
  }

  /** Returns the array that a stream is read into, or a string encoded into. */
  byte[] chunk() {
    if (chunk.length == 0) {
      chunk = new byte[Input.CHUNK_SIZE];
    }
    return chunk;
  }

  void keepWindow(byte[] grown) {
    if (grown.length <= LARGEST_WINDOW) {
      window = grown;
    }
  }

  void keepStack(long[] grown) {
    if (grown.length <= LARGEST_STACK) {
      stack = grown;
    }
  }

  void giveBack() {
    IDLE.offer(self);
  }
}
