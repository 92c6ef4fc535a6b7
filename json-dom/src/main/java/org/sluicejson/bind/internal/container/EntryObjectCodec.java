package org.sluicejson.bind.internal.container;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonError;

/** A {@link Map.Entry} as Jackson has it: an object of one member. */
public final class EntryObjectCodec extends Codec {
  private final Class<?> type;
  private final MapCodec map;

  public EntryObjectCodec(JavaType entry, CodecSource codecs) {
    List<JavaType> halves =
        List.of(
            Types.argument(entry, Map.Entry.class, 0), Types.argument(entry, Map.Entry.class, 1));
    type = entry.rawType();
    map = new MapCodec(new JavaType(Map.class, halves), codecs);
  }

  @Override
  public Object read(Reading in) {
    if (!type.isAssignableFrom(AbstractMap.SimpleEntry.class)) {
      throw Refusals.of(
          type.getName() + " can only be written; declare a Map.Entry, or register a JsonCodec");
    }
    Map<?, ?> members = (Map<?, ?>) map.read(in);
    if (members.size() != 1) {
      throw in.refuse(JsonError.INVALID_VALUE, "Expected one member but found " + members.size());
    }
    return new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(
        members.entrySet().iterator().next());
  }

  @Override
  public void write(Writing out, Object value) {
    Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
    map.write(
        out,
        Collections.<@Nullable Object, @Nullable Object>singletonMap(
            entry.getKey(), entry.getValue()));
  }
}
