package org.sluicejson.spring.internal.chunk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.spring.internal.body.BodyReader;
import org.sluicejson.spring.internal.body.Faults;

/** Gives the elements of a body that is an array, and otherwise its documents. */
public final class ArrayOrDocumentFeed implements ValueFeed {
  private static final byte[] MARK = "\uFEFF".getBytes(UTF_8);

  private final BodyReader reader;
  private final long limit;

  /** The white space and the byte-order mark before the first value. */
  private final ByteArrayOutputStream lead = new ByteArrayOutputStream();

  private @Nullable ValueFeed chosen;

  public ArrayOrDocumentFeed(BodyReader reader, long limit) {
    this.reader = reader;
    this.limit = limit;
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    while (chosen == null && chunk.hasRemaining()) {
      byte next = chunk.get(chunk.position());
      if (!TextPosition.isWhiteSpace(next) && !continuesMark(next)) {
        chosen =
            started(
                next == '['
                    ? new ElementFeed(reader, limit)
                    : new DocumentFeed(reader, limit, false));
      } else if (lead.size() < limit) {
        lead.write(chunk.get());
      } else {
        throw Faults.tooLarge(limit);
      }
    }
    return chosen == null ? null : chosen.next(chunk);
  }

  private boolean continuesMark(byte next) {
    return lead.size() < MARK.length && next == MARK[lead.size()];
  }

  private ValueFeed started(ValueFeed feed) {
    feed.next(ByteBuffer.wrap(lead.toByteArray()));
    return feed;
  }

  @Override
  public @Nullable Object finish() {
    return (chosen != null ? chosen : started(new DocumentFeed(reader, limit, false))).finish();
  }
}
