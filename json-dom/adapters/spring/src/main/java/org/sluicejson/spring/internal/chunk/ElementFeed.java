package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.spring.internal.body.BodyReader;

/**
 * Binds the elements of a body that is an array. The limit is on the bytes from one to the next.
 */
final class ElementFeed implements ValueFeed {
  private final Matches elements;
  private final Allowance allowance;

  ElementFeed(BodyReader reader, long limit) {
    elements = new Matches(reader, Matches.ELEMENTS);
    allowance = new Allowance(limit);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    Object element = null;
    while (element == null && chunk.hasRemaining()) {
      allowance.spend(chunk, elements::parse);
      if (elements.isWaiting()) {
        allowance.renew();
        element = elements.take();
      }
    }
    return element;
  }

  @Override
  public @Nullable Object finish() {
    elements.selector.finish();
    return null;
  }
}
