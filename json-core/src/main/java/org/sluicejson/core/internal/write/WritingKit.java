package org.sluicejson.core.internal.write;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;

/**
 * The buffer and the known keys that one in-memory writer leaves to the next, because a new writer
 * of a small message would spend more on them than on the message.
 */
final class WritingKit {
  private static final Spares<WritingKit> IDLE = Spares.forEachProcessor();

  private final Spare<WritingKit> self = new Spare<>(this);
  private final WriteOptions options;

  byte[] buffer = Bytes.NONE;
  @Nullable WrittenKeys writtenKeys;
  int keyCount;

  private WritingKit(WriteOptions options) {
    this.options = options;
  }

  /** Returns a kit whose keys were written with the given options. */
  static WritingKit borrow(WriteOptions options) {
    WritingKit idle = IDLE.take();
    return idle != null && idle.options.equals(options) ? idle : new WritingKit(options);
  }

  @SuppressWarnings("ReferenceEquality") // a needless store would cost a collector's barrier
  void giveBack(byte[] buffer, @Nullable WrittenKeys writtenKeys, int keyCount) {
    if (buffer != this.buffer || writtenKeys != this.writtenKeys) {
      this.buffer = buffer;
      this.writtenKeys = writtenKeys;
    }
    this.keyCount = keyCount;
    IDLE.offer(self);
  }
}
