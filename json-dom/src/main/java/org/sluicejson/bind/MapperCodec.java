package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

/** One of a mapper's codecs, as users see it. */
final class MapperCodec<T> implements JsonCodec<@Nullable T> {
  private final Codec codec;

  MapperCodec(Codec codec) {
    this.codec = codec;
  }

  @Override
  public @Nullable T read(JsonReader reader) {
    return JsonMapper.cast(Reading.read(codec, reader));
  }

  @Override
  public void write(JsonWriter writer, @Nullable T value) {
    Writing.write(codec, writer, value);
  }
}
