package org.sluicejson.bind.internal.container;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** Collections, and whatever else is {@link Iterable}. */
public final class SequenceCodec extends ElementsCodec {
  private final Class<?> type;
  private final Class<?> elementClass;
  private final Settings settings;
  private final boolean plainList;

  /** Whether the elements are gathered first, and then given to {@link #copier}. */
  private final boolean copied;

  private final @Nullable Executable copier;

  public SequenceCodec(JavaType sequence, CodecSource codecs) {
    this(sequence.rawType(), Types.argument(sequence, Iterable.class, 0), codecs);
  }

  private SequenceCodec(Class<?> type, JavaType element, CodecSource codecs) {
    super(element, codecs);
    this.type = type;
    elementClass = element.rawType();
    settings = codecs.settings();
    plainList = type.isAssignableFrom(ArrayList.class);
    boolean constructed =
        type.isRecord()
            || type == CopyOnWriteArrayList.class // which copies itself for each add
            || !(plainList || Collection.class.isAssignableFrom(type));
    Executable constructor = constructed ? constructorOfElements(type) : null;
    copier = constructor != null ? constructor : Containers.copyOf(type, Collection.class);
    copied = constructed || copier != null;
  }

  /** Returns the constructor that takes all the elements, if there is one. */
  public static @Nullable Executable constructorOfElements(Class<?> type) {
    for (Class<?> parameter : List.of(List.class, Collection.class, Iterable.class)) {
      Executable constructor = Access.constructor(type, parameter);
      if (constructor != null) {
        return constructor;
      }
    }
    return null;
  }

  @Override
  public Object read(Reading in) {
    if (!plainList || isSingle(in)) {
      return readOther(in);
    }
    Codec codec = elements.get();
    ArrayList<@Nullable Object> list = new ArrayList<>();
    if (in.takeEmptyArray()) {
      return list;
    }
    in.beginArray();
    while (in.cursor.hasNext()) {
      list.add(codec.readNullable(in));
    }
    in.cursor.endArray();
    return list;
  }

  private Object readOther(Reading in) {
    Codec codec = elements.get();
    Collection<@Nullable Object> collection = newCollection();
    if (isSingle(in)) {
      add(collection, in.readAsLevel(codec), in);
    } else {
      CollisionGuard guard = CollisionGuard.of(collection, elementClass, in);
      in.beginArray();
      while (in.cursor.hasNext()) {
        Object element = codec.readNullable(in);
        add(collection, element, in);
        if (guard != null) {
          guard.count(element, collection.size(), in);
        }
      }
      in.cursor.endArray();
    }
    return copied ? Containers.copy(requireCopier(), collection, in) : collection;
  }

  @SuppressWarnings("unchecked") // it is new, and gets only its own kind of element
  private Collection<@Nullable Object> newCollection() {
    if (!copied) {
      return (Collection<@Nullable Object>) Containers.collection(type, elementClass, settings);
    }
    // Gathered in a set, the elements pass the guard before the copy hashes them.
    return copier instanceof Method && Set.class.isAssignableFrom(type)
        ? new LinkedHashSet<>()
        : new ArrayList<>();
  }

  private void add(Collection<@Nullable Object> collection, @Nullable Object element, Reading in) {
    try {
      collection.add(element);
    } catch (RuntimeException e) {
      throw in.refuse("Adding " + (element == null ? "null" : "it") + " to " + type.getName(), e);
    }
  }

  private Executable requireCopier() {
    if (copier == null) {
      throw Refusals.of(
          type.getName()
              + " is written as a sequence, but has no constructor that takes a List; "
              + (Types.isFromJdk(type)
                  ? "declare a List"
                  : "choose another shape with JsonMapperBuilder.shape")
              + ", or register a JsonCodec");
    }
    return copier;
  }

  @Override
  public void write(Writing out, Object value) {
    if (value instanceof ArrayList<?> list && list.isEmpty()) {
      out.emptyArray();
    } else {
      writeElements(out, value);
    }
  }

  @Override
  public @Nullable Remainder begin(Writing out, Object value) {
    if (value instanceof ArrayList<?> list && list.isEmpty()) {
      out.emptyArray();
      return null;
    }
    return Remainder.ofArray(out, elements.get(), ((Iterable<?>) value).iterator());
  }

  private void writeElements(Writing out, Object value) {
    Codec codec = elements.get();
    out.beginArray();
    if (value instanceof ArrayList<?> list) {
      for (int i = 0; i < list.size(); i++) {
        codec.writeElement(out, i, list.get(i));
      }
    } else {
      long index = 0;
      for (Object element : (Iterable<?>) value) {
        codec.writeElement(out, index++, element);
      }
    }
    out.endArray();
  }

  @Override
  public @Nullable Object zero() {
    return copied ? Reading.ofText(this, "[]") : newCollection();
  }
}
