package org.sluicejson.core.testing;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that an object holds, as plain values that can be compared whether or not it has equals. */
public final class State {
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  private State() {}

  public static Object of(Object value) {
    return new State().describe(value);
  }

  private Object describe(Object value) {
    if (value == null || value instanceof Enum<?> || value instanceof Path) {
      return value;
    } else if (!enclosing.add(value)) {
      return "an enclosing " + value.getClass().getName();
    }
    try {
      return describeParts(value);
    } finally {
      enclosing.remove(value);
    }
  }

  private Object describeParts(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new HashMap<>();
      map.forEach((key, entry) -> entries.put(describe(key), describe(entry)));
      return entries;
    } else if (value instanceof Set<?> set) {
      return set.stream().map(this::describe).collect(Collectors.toSet());
    } else if (value instanceof Collection<?> elements) {
      return elements.stream().map(this::describe).toList();
    } else if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> describe(Array.get(value, i)))
          .toList();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(this::describe);
    } else if (value instanceof AtomicReference<?> reference) {
      return Optional.ofNullable(describe(reference.get()));
    } else if (value instanceof AtomicReferenceArray<?> array) {
      return IntStream.range(0, array.length()).mapToObj(i -> describe(array.get(i))).toList();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Collections.singletonMap(describe(entry.getKey()), describe(entry.getValue()));
    } else if (value.getClass() == Object.class) {
      return "an Object";
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant();
    } else if (value instanceof Date
        || value instanceof ByteBuffer
        || value instanceof InetAddress
        || value instanceof TimeZone) {
      return value;
    }
    // The fields of a tree's scalar are caches.
    return isOfJdk(value.getClass()) || value.getClass().getName().contains(".dom.Json")
        ? value.getClass().getName() + " " + value
        : describeFields(value);
  }

  private Object describeFields(Object value) {
    Map<String, Object> fields = new TreeMap<>(Map.of("", value.getClass().getName()));
    for (Field field : fieldsOf(value.getClass())) {
      try {
        fields.put(
            field.getDeclaringClass().getSimpleName() + "." + field.getName(),
            describe(field.get(value)));
      } catch (IllegalAccessException e) {
        throw new LinkageError(field.toString(), e);
      }
    }
    return fields;
  }

  public static boolean isOfJdk(Class<?> type) {
    return type.getModule().isNamed();
  }

  public static List<Field> fieldsOf(Class<?> leaf) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = leaf; type != null && !isOfJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }
}
