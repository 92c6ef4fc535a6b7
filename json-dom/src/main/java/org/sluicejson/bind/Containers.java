package org.sluicejson.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Supplier;

/** Chooses the class that stands for a collection or a map that is read. */
final class Containers {
  private Containers() {}

  /** Returns what makes empty instances of a kind of {@link Collection}. */
  static Supplier<Object> collection(Class<?> type, Class<?> element) {
    if (type == EnumSet.class) {
      return () -> emptyEnumSet(element);
    } else if (type.isAssignableFrom(ArrayList.class)) {
      return ArrayList::new;
    } else if (type.isAssignableFrom(LinkedHashSet.class) && type.isInterface()) {
      return LinkedHashSet::new;
    } else if (type.isAssignableFrom(TreeSet.class)) {
      return TreeSet::new;
    } else if (type.isAssignableFrom(ArrayDeque.class)) {
      return ArrayDeque::new;
    } else if (type.isAssignableFrom(LinkedBlockingDeque.class)) {
      return LinkedBlockingDeque::new;
    }
    return Access.creator(type);
  }

  /** Returns what makes empty instances of a kind of {@link Map}. */
  static Supplier<Object> map(Class<?> type, Class<?> key) {
    if (type == EnumMap.class) {
      return () -> emptyEnumMap(key);
    } else if (type.isAssignableFrom(LinkedHashMap.class)) {
      return LinkedHashMap::new;
    } else if (type.isAssignableFrom(TreeMap.class)) {
      return TreeMap::new;
    } else if (type.isAssignableFrom(ConcurrentHashMap.class)) {
      return ConcurrentHashMap::new;
    } else if (type.isAssignableFrom(ConcurrentSkipListMap.class)) {
      return ConcurrentSkipListMap::new;
    }
    return Access.creator(type);
  }

  private static <E extends Enum<E>> Object emptyEnumSet(Class<?> element) {
    return EnumSet.noneOf(Containers.<E>asEnum(element));
  }

  private static <E extends Enum<E>> Object emptyEnumMap(Class<?> key) {
    return new EnumMap<E, Object>(Containers.<E>asEnum(key));
  }

  @SuppressWarnings("unchecked") // checked here
  private static <E extends Enum<E>> Class<E> asEnum(Class<?> type) {
    if (!type.isEnum()) {
      throw Failures.unsupported("An EnumSet or an EnumMap needs its enum; name it in a TypeRef");
    }
    return (Class<E>) type;
  }
}
