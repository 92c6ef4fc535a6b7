package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonReader;

/** Collections, and whatever else is {@link Iterable}. */
final class SequenceCodec extends Codec {
  private final Class<?> type;
  private final Class<?> elementClass;
  private final LazyCodec elements;
  private final Supplier<Object> creator;

  /** Whether the elements are gathered first, and then given to a constructor. */
  private final boolean copied;

  private volatile @Nullable MethodHandle copier;

  SequenceCodec(TypeRef<?> sequence, Codecs codecs) {
    type = sequence.rawType();
    TypeRef<?> element = Types.argument(sequence, Iterable.class, 0);
    elementClass = element.rawType();
    elements = codecs.lazy(element);
    copied =
        type.isRecord()
            || type == CopyOnWriteArrayList.class // which copies itself for each add
            || !(type == Iterable.class || Collection.class.isAssignableFrom(type));
    creator = copied ? ArrayList::new : Containers.collection(type, element.rawType());
  }

  @Override
  Object read(Reading in) {
    Codec codec = elements.get();
    @SuppressWarnings("unchecked") // it is new, and gets only its own kind of element
    Collection<@Nullable Object> collection = (Collection<@Nullable Object>) creator.get();
    boolean floodable =
        !(collection instanceof ArrayList) && Collisions.threaten(collection, elementClass);
    Collisions collisions = null;
    in.beginArray();
    while (in.reader.hasNext()) {
      Object element = codec.readNullable(in);
      try {
        collection.add(element);
      } catch (RuntimeException e) {
        throw in.refuse("Adding " + (element == null ? "null" : "it") + " to " + type.getName(), e);
      }
      if (floodable) {
        collisions = Collisions.count(collisions, element, collection.size(), in);
      }
    }
    in.endArray();
    return copied ? copy(collection, in) : collection;
  }

  private Object copy(Collection<?> gathered, Reading in) {
    MethodHandle constructor = copier;
    if (constructor == null) {
      constructor = findCopier().asType(MethodType.methodType(Object.class, Collection.class));
      copier = constructor;
    }
    try {
      return (Object) constructor.invokeExact(gathered);
    } catch (Throwable e) {
      throw in.refuse("The constructor of " + type.getName(), e);
    }
  }

  private MethodHandle findCopier() {
    for (Class<?> parameter : List.of(List.class, Collection.class, Iterable.class)) {
      MethodHandle constructor = Access.constructor(type, parameter);
      if (constructor != null) {
        return constructor;
      }
    }
    throw Failures.unsupported(
        type.getName()
            + " is written as a sequence, but has no constructor that takes a List; add one,"
            + " choose another shape with @JsonShape, or register a JsonCodec");
  }

  @Override
  void write(Writing out, Object value) {
    Codec codec = elements.get();
    out.beginArray();
    if (value instanceof ArrayList<?> list) {
      for (int i = 0; i < list.size(); i++) {
        out.element(i, codec, list.get(i));
      }
    } else {
      long index = 0;
      for (Object element : (Iterable<?>) value) {
        out.element(index++, codec, element);
      }
    }
    out.endArray();
  }

  @Override
  @Nullable Object zero() {
    return copied ? read(new Reading(JsonReader.of("[]"))) : creator.get();
  }
}
