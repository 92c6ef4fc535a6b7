package org.sluicejson.bind;

import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** A {@link Map.Entry}, as an array of its key and its value. */
final class EntryCodec extends Codec {
  private final Class<?> type;
  private final LazyCodec keys;
  private final LazyCodec values;

  EntryCodec(TypeRef<?> entry, Codecs codecs) {
    type = entry.rawType();
    keys = codecs.lazy(Types.argument(entry, Map.Entry.class, 0));
    values = codecs.lazy(Types.argument(entry, Map.Entry.class, 1));
  }

  @Override
  Object read(Reading in) {
    in.beginArray();
    Object key = readHalf(keys.get(), in);
    Object value = readHalf(values.get(), in);
    if (in.reader.hasNext()) {
      throw new JsonDataException(
          JsonError.UNKNOWN_MEMBER, "Expected a pair but found a third element", in.reader.path());
    }
    in.endArray();
    return type == AbstractMap.SimpleEntry.class
        ? new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(key, value)
        : new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
  }

  private static @Nullable Object readHalf(Codec codec, Reading in) {
    if (!in.reader.hasNext()) {
      in.endArray();
      throw in.refuse(JsonError.MISSING_MEMBER, "Expected a pair but found a shorter array");
    }
    return codec.readNullable(in);
  }

  @Override
  void write(Writing out, Object value) {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    out.beginArray();
    out.element(0, keys.get(), entry.getKey());
    out.element(1, values.get(), entry.getValue());
    out.endArray();
  }
}
