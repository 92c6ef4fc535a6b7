package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.BodyReader;

/**
 * Binds a body that is one document. Most arrive in one chunk, which is bound straight from its
 * bytes. All others, and all errors, are left to a {@link ChunkBinder}.
 */
@SuppressWarnings("ByteBufferBackingArray") // looksWhole checks that the chunk is all of its array
public final class SingleValueFeed implements ValueFeed {
  private final BodyReader reader;
  private final Allowance allowance;
  private @Nullable ChunkBinder<?> binder;

  /** The first chunk and its value, if that was a whole document and no more has come. */
  private @Nullable Whole whole;

  private record Whole(ByteBuffer chunk, @Nullable Object value) {}

  public SingleValueFeed(BodyReader reader, long limit) {
    this.reader = reader;
    allowance = new Allowance(limit);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    if (!chunk.hasRemaining()) {
      return null;
    } else if (whole != null) {
      parse(whole.chunk());
      whole = null;
    } else if (binder == null && allowance.covers(chunk) && looksWhole(chunk)) {
      whole = tryWhole(chunk);
    }
    if (whole == null) {
      parse(chunk);
    }
    return null;
  }

  /** A zero in second place would be UTF-16, which a whole input may be and chunks may not. */
  private static boolean looksWhole(ByteBuffer chunk) {
    byte[] bytes = chunk.array();
    if (chunk.remaining() != bytes.length || bytes.length < 2 || bytes[1] == 0) {
      return false;
    }
    byte last = bytes[bytes.length - (bytes[bytes.length - 1] == '\n' ? 2 : 1)];
    return (bytes[0] == '{' && last == '}') || (bytes[0] == '[' && last == ']');
  }

  private @Nullable Whole tryWhole(ByteBuffer chunk) {
    try {
      Whole bound = new Whole(chunk.duplicate(), reader.read(chunk.array()));
      chunk.position(chunk.limit());
      return bound;
    } catch (JsonException e) {
      return null; // more may follow, and may hold an error that takes precedence
    }
  }

  private void parse(ByteBuffer chunk) {
    if (binder == null) {
      binder = reader.documentBinder();
    }
    while (chunk.hasRemaining()) {
      allowance.spend(chunk, binder::write);
    }
  }

  @Override
  public @Nullable Object finish() {
    if (whole != null) {
      return whole.value();
    }
    return binder == null ? null : reader.finish(binder.release());
  }
}
