package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Turns the chunks of one body into values, or a {@code JsonException}. It holds only heap. */
public interface ValueFeed {
  /**
   * Parses up to the end of the next value that is not null, and returns it. Returns null once the
   * chunk is used up; until then the next call must pass the same chunk.
   */
  @Nullable Object next(ByteBuffer chunk);

  /** Ends the body, and returns a value that only this completes, if there is one. */
  @Nullable Object finish();
}
