package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.sluicejson.spring.internal.body.Faults;

/** The bytes that the current value may still take. */
final class Allowance {
  private final long limit;
  private long left;

  Allowance(long limit) {
    this.limit = limit;
    left = limit;
  }

  /**
   * Lets a parser use no more of a chunk than is allowed, so that an error before the limit is
   * found, and none after it, wherever the body is split.
   */
  void spend(ByteBuffer chunk, Consumer<ByteBuffer> parser) {
    if (left == 0) {
      throw Faults.tooLarge(limit);
    }
    int start = chunk.position();
    int end = chunk.limit();
    parser.accept(chunk.limit(start + (int) Math.min(left, end - start)));
    chunk.limit(end);
    left -= chunk.position() - start;
  }

  boolean covers(int bytes) {
    return bytes <= left;
  }

  void renew() {
    left = limit;
  }
}
