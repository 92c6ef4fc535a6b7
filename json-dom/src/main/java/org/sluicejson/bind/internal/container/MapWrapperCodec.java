package org.sluicejson.bind.internal.container;

import java.lang.reflect.Executable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.FieldMembers;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** A class that holds a map and iterates its entries, as the object of those entries. */
public final class MapWrapperCodec extends Codec {
  private final Class<?> type;
  private final MapCodec entries;

  private MapWrapperCodec(Class<?> type, JavaType entry, CodecSource codecs) {
    this.type = type;
    List<JavaType> halves =
        List.of(
            Types.argument(entry, Map.Entry.class, 0), Types.argument(entry, Map.Entry.class, 1));
    entries = new MapCodec(new JavaType(Map.class, halves), codecs);
  }

  /** Returns null for any other iterable, and for one that is read back from an array of pairs. */
  public static @Nullable Codec find(JavaType iterable, CodecSource codecs) {
    Class<?> raw = iterable.rawType();
    if (Collection.class.isAssignableFrom(raw) || Types.isFromJdk(raw)) {
      return null;
    }
    JavaType element = Types.argument(iterable, Iterable.class, 0);
    boolean wraps =
        element.rawType() == Map.Entry.class
            && SequenceCodec.constructorOfElements(raw) == null
            && Types.ancestry(raw).stream()
                .flatMap(ancestor -> FieldMembers.fieldsOf(ancestor).stream())
                .anyMatch(field -> Map.class.isAssignableFrom(field.getType()));
    return wraps ? new MapWrapperCodec(raw, element, codecs) : null;
  }

  @Override
  public Object read(Reading in) {
    Executable constructor = Access.constructor(type, Map.class);
    if (constructor == null) {
      throw Refusals.of(
          type.getName()
              + " is written as a map, but has no constructor that takes a Map; register a JsonCodec");
    }
    return Containers.copy(constructor, entries.read(in), in);
  }

  @Override
  public void write(Writing out, Object value) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object element : (Iterable<?>) value) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
      if (map.containsKey(entry.getKey())) {
        throw BindErrors.writtenTwice(String.valueOf(entry.getKey()));
      }
      map.put(entry.getKey(), entry.getValue());
    }
    entries.write(out, map);
  }
}
