package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.spring.internal.body.BodyReader;

/**
 * Binds the elements of a body that is an array. The limit is on the bytes from one to the next.
 */
final class ElementFeed implements ValueFeed {
  private final BodyReader reader;
  private final ChunkSelector selector;
  private final Allowance allowance;
  private boolean matched;
  private @Nullable Object element;

  ElementFeed(BodyReader reader, long limit) {
    this.reader = reader;
    selector = reader.elementSelector(this::hold);
    allowance = new Allowance(limit);
  }

  private void hold(@Nullable Object match) {
    matched = true;
    element = match;
    selector.pause();
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    while (chunk.hasRemaining()) {
      allowance.spend(chunk, this::parse);
      if (matched) {
        matched = false;
        allowance.renew();
        Object value = reader.finish(element);
        if (value != null) {
          return value;
        }
      }
    }
    return null;
  }

  /** Stops after an element. Once the array has ended, only white space may follow. */
  private void parse(ByteBuffer chunk) {
    if (selector.done()) {
      selector.write(chunk);
    } else {
      selector.writeSome(chunk);
    }
  }

  @Override
  public @Nullable Object finish() {
    selector.finish();
    return null;
  }
}
