package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.spring.internal.body.BodyReader;

/** Binds documents that follow one another, as in JSON Lines. */
public final class DocumentFeed implements ValueFeed {
  private final BodyReader reader;
  private final Matches root;
  private final Allowance allowance;
  private final boolean lines;
  private final TextPosition position = new TextPosition();

  /** Where the current document began, or null between documents. */
  private @Nullable JsonLocation start;

  private long index;

  /** Whether each line so far was a whole document. After one that is not, none is tried. */
  private boolean oneToALine;

  /** Takes whether the body is declared as JSON Lines, and is so a sequence even with one value. */
  public DocumentFeed(BodyReader reader, long limit, boolean lines) {
    this.reader = reader;
    this.lines = lines;
    oneToALine = lines;
    root = new Matches(reader, Matches.ROOT);
    allowance = new Allowance(limit);
  }

  @Override
  public @Nullable Object next(ByteBuffer chunk) {
    try {
      while (chunk.hasRemaining()) {
        Object value = start == null ? begin(chunk) : resume(chunk);
        if (value != null) {
          return value;
        }
      }
      return null;
    } catch (JsonException e) {
      throw placed(e);
    }
  }

  /** Blank lines, which keep a connection alive, count towards no limit. */
  private @Nullable Object begin(ByteBuffer chunk) {
    position.skipWhiteSpace(chunk);
    int length = oneToALine ? TextPosition.lengthOfLine(chunk) : -1;
    if (length > 0 && allowance.covers(length)) {
      byte[] line = new byte[length];
      chunk.get(chunk.position(), line);
      WholeDocument whole = WholeDocument.of(line, reader);
      if (whole != null) {
        position.skipToLineEnd(chunk, length);
        index++;
        return whole.value();
      }
      oneToALine = false;
    }
    start = chunk.hasRemaining() ? position.location() : null;
    return null;
  }

  private @Nullable Object resume(ByteBuffer chunk) {
    int from = chunk.position();
    allowance.spend(chunk, root::parse);
    position.advance(chunk, from, chunk.position());
    return root.isWaiting() ? release() : null;
  }

  private @Nullable Object release() {
    root.selector.finish();
    root.selector.reset();
    start = null;
    index++;
    allowance.renew();
    return root.take();
  }

  @Override
  public @Nullable Object finish() {
    try {
      return root.selector.started() ? release() : null;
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
