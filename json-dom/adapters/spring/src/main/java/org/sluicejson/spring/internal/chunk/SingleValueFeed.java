package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.spring.internal.body.BodyReader;

/** Binds a body that is one document. */
public final class SingleValueFeed implements ValueFeed {
  private final BodyReader reader;
  private final Allowance allowance;
  private @Nullable Matches root;

  /** Set while the first chunk is a whole document, and no more has come. */
  private @Nullable WholeDocument whole;

  private byte[] first = {};

  public SingleValueFeed(BodyReader reader, long limit) {
    this.reader = reader;
    allowance = new Allowance(limit);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    if (!chunk.hasRemaining()) {
      return null;
    } else if (root == null && whole == null && allowance.covers(chunk.remaining())) {
      first = new byte[chunk.remaining()];
      chunk.get(first);
      whole = WholeDocument.of(first, reader);
      if (whole == null) {
        parse(ByteBuffer.wrap(first));
      }
      return null;
    } else if (whole != null) {
      whole = null;
      parse(ByteBuffer.wrap(first));
    }
    parse(chunk);
    return null;
  }

  private void parse(ByteBuffer chunk) {
    if (root == null) {
      root = new Matches(reader, Matches.ROOT);
    }
    while (chunk.hasRemaining()) {
      allowance.spend(chunk, root::parse);
    }
  }

  @Override
  public @Nullable Object finish() {
    if (whole != null) {
      return whole.value();
    } else if (root == null) {
      return null;
    }
    root.selector.finish();
    return root.take();
  }
}
