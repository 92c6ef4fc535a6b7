package org.sluicejson.bind.internal.codec;

import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.internal.read.LazySequence;
import org.sluicejson.dom.ParseResult;

/** The lines that can be bound. The others are reported, unless the type is at fault. */
public final class BoundLines<T> extends LazySequence<@Nullable T> {
  private final Stream<ParseResult> lines;
  private final Iterator<ParseResult> remaining;
  private final Codec codec;
  private final BiConsumer<JsonLocation, JsonException> onBadLine;
  private long offset;

  public BoundLines(
      Stream<ParseResult> lines, Codec codec, BiConsumer<JsonLocation, JsonException> onBadLine) {
    this.lines = lines;
    this.codec = codec;
    this.onBadLine = onBadLine;
    remaining = lines.iterator();
  }

  @Override
  @SuppressWarnings("unchecked") // the codec was made for T
  protected boolean readNext() {
    while (remaining.hasNext()) {
      ParseResult line = remaining.next();
      JsonLocation start = line.start().orElseThrow();
      offset = start.offset();
      try {
        return found((T) Reading.tree(codec, line.orElseThrow(), null));
      } catch (JsonException e) {
        if (e.error() == JsonError.UNSUPPORTED_TYPE) {
          throw e;
        }
        onBadLine.accept(start, e);
      }
    }
    return false;
  }

  @Override
  protected long offset() {
    return offset;
  }

  @Override
  protected void close() {
    lines.close();
  }
}
