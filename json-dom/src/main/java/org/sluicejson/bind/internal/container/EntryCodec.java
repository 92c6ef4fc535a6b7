package org.sluicejson.bind.internal.container;

import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** A {@link Map.Entry}, as an array of its key and its value. */
public final class EntryCodec extends Codec {
  private final Class<?> type;
  private final LazyCodec keys;
  private final LazyCodec values;

  public EntryCodec(JavaType entry, CodecSource codecs) {
    type = entry.rawType();
    keys = codecs.lazy(Types.argument(entry, Map.Entry.class, 0));
    values = codecs.lazy(Types.argument(entry, Map.Entry.class, 1));
  }

  @Override
  public Object read(Reading in) {
    in.beginArray();
    Object key = readHalf(keys.get(), in);
    Object value = readHalf(values.get(), in);
    if (in.cursor.hasNext()) {
      throw new JsonDataException(
          JsonError.UNKNOWN_MEMBER, "Expected a pair but found a third element", in.cursor.path());
    }
    in.cursor.endArray();
    return type == AbstractMap.SimpleEntry.class
        ? new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(key, value)
        : new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
  }

  private static @Nullable Object readHalf(Codec codec, Reading in) {
    if (!in.cursor.hasNext()) {
      in.cursor.endArray();
      throw in.refuse(JsonError.MISSING_MEMBER, "Expected a pair but found a shorter array");
    }
    return codec.readNullable(in);
  }

  @Override
  public void write(Writing out, Object value) {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    out.beginArray();
    keys.get().writeElement(out, 0, entry.getKey());
    values.get().writeElement(out, 1, entry.getValue());
    out.endArray();
  }
}
