package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.internal.read.LazySequence;
import org.sluicejson.core.internal.read.ReaderAccess;

/** The documents of a sequence, each bound when it is asked for. */
public final class BoundDocuments<T> extends LazySequence<@Nullable T> {
  private final JsonReader reader;
  private final JsonCodec<@Nullable T> codec;

  public BoundDocuments(JsonReader reader, JsonCodec<@Nullable T> codec) {
    this.reader = reader;
    this.codec = codec;
  }

  @Override
  protected boolean readNext() {
    return reader.hasNextDocument() && found(codec.read(reader));
  }

  @Override
  protected long offset() {
    return ReaderAccess.get().cursorOf(reader).offset();
  }

  @Override
  protected void close() {
    reader.close();
  }
}
