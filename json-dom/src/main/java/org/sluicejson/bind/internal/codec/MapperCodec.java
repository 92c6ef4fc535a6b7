package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

/** One of a mapper's codecs, as users see it. */
public final class MapperCodec<T> implements JsonCodec<@Nullable T> {
  private final Codec codec;

  public MapperCodec(Codec codec) {
    this.codec = codec;
  }

  @Override
  @SuppressWarnings("unchecked") // the codec was made for T
  public @Nullable T read(JsonReader reader) {
    return (T) Reading.next(codec, reader);
  }

  @Override
  public void write(JsonWriter writer, @Nullable T value) {
    Writing.next(codec, writer, value);
  }
}
