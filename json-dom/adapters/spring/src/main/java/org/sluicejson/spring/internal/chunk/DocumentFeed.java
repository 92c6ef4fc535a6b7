package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.spring.internal.body.BodyReader;

/** Binds documents that follow one another, as in JSON Lines. */
public final class DocumentFeed implements ValueFeed {
  private final BodyReader reader;
  private final ChunkBinder<?> binder;
  private final Allowance allowance;
  private final boolean lines;
  private final TextPosition position = new TextPosition();

  /** Where the current document began, or null between documents. */
  private @Nullable JsonLocation start;

  private long index;

  /** Takes whether the body is declared as JSON Lines, and is so a sequence even with one value. */
  public DocumentFeed(BodyReader reader, long limit, boolean lines) {
    this.reader = reader;
    this.lines = lines;
    binder = reader.documentBinder();
    allowance = new Allowance(limit);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    try {
      while (begin(chunk)) {
        int from = chunk.position();
        allowance.spend(chunk, binder::writeSome);
        position.advance(chunk, from, chunk.position());
        Object value = binder.done() ? release() : null;
        if (value != null) {
          return value;
        }
      }
      return null;
    } catch (JsonException e) {
      throw placed(e);
    }
  }

  /**
   * Tells whether the chunk has more of a document. Blank lines, which keep a connection alive,
   * count towards no limit.
   */
  private boolean begin(ByteBuffer chunk) {
    if (start == null) {
      position.skipWhiteSpace(chunk);
      start = chunk.hasRemaining() ? position.location() : null;
    }
    return chunk.hasRemaining();
  }

  private @Nullable Object release() {
    Object value = reader.finish(binder.release());
    start = null;
    index++;
    allowance.renew();
    return value;
  }

  @Override
  public @Nullable Object finish() {
    try {
      return binder.started() ? release() : null;
    } catch (JsonException e) {
      throw placed(e);
    }
  }

  /** Turns a place in the document into one in the body. */
  private JsonException placed(JsonException failure) {
    if (failure instanceof JsonParseException syntax && start != null) {
      return TextPosition.shifted(syntax, start);
    } else if (failure instanceof JsonDataException data && (lines || index > 0)) {
      List<String> tokens = new ArrayList<>(List.of(Long.toString(index)));
      data.pointer().ifPresent(inner -> tokens.addAll(inner.tokens()));
      return new JsonDataException(
          data.error(), data.reason(), JsonPointer.of(tokens), data.getCause());
    }
    return failure;
  }
}
