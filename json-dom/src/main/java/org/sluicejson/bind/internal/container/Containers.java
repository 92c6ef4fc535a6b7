package org.sluicejson.bind.internal.container;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Access;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.Types;

/** Makes the collections and maps that are read. */
final class Containers {
  private Containers() {}

  /** Returns an empty instance of a kind of {@link Collection}. */
  static Object collection(Class<?> type, Class<?> element, Settings settings) {
    if (type == EnumSet.class) {
      return emptyEnumSet(element);
    } else if (type.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    } else if (type.isAssignableFrom(LinkedHashSet.class) && type.isInterface()) {
      return new LinkedHashSet<>();
    } else if (type.isAssignableFrom(TreeSet.class)) {
      return new TreeSet<>();
    } else if (type.isAssignableFrom(ArrayDeque.class)) {
      return settings.likeJackson() && type.isInterface() ? queueOfNullables() : new ArrayDeque<>();
    } else if (type.isAssignableFrom(LinkedBlockingDeque.class)) {
      return new LinkedBlockingDeque<>();
    }
    return Access.create(type);
  }

  @SuppressWarnings("JdkObsolete") // the only queue that takes nulls
  private static Object queueOfNullables() {
    return new LinkedList<>();
  }

  /** Returns an empty instance of a kind of {@link Map}. */
  static Object map(Class<?> type, Class<?> key) {
    if (type == EnumMap.class) {
      return emptyEnumMap(key);
    } else if (type.isAssignableFrom(LinkedHashMap.class)) {
      return new LinkedHashMap<>();
    } else if (type.isAssignableFrom(TreeMap.class)) {
      return new TreeMap<>();
    } else if (type.isAssignableFrom(ConcurrentHashMap.class)) {
      return new ConcurrentHashMap<>();
    } else if (type.isAssignableFrom(ConcurrentSkipListMap.class)) {
      return new ConcurrentSkipListMap<>();
    }
    return Access.create(type);
  }

  /** Returns the {@code copyOf} of a library's immutable container, if it is one. */
  static @Nullable Executable copyOf(Class<?> type, Class<?> content) {
    if (Types.isFromJdk(type) || Access.constructor(type) != null) {
      return null;
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("copyOf")
          && Modifier.isStatic(method.getModifiers())
          && Modifier.isPublic(method.getModifiers())
          && type.isAssignableFrom(method.getReturnType())
          && method.getParameterCount() == 1
          && method.getParameterTypes()[0].isAssignableFrom(content)) {
        return method;
      }
    }
    return null;
  }

  /** Returns the container that a constructor or a factory makes of what was read last. */
  static Object copy(Executable copier, Object content, Reading in) {
    Access.open(copier);
    try {
      return Objects.requireNonNull(Access.call(copier, null, content));
    } catch (Throwable e) {
      throw in.refuse(Access.describe(copier), e);
    }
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
      throw Refusals.of("An EnumSet or an EnumMap needs its enum; name it in a TypeRef");
    }
    return (Class<E>) type;
  }
}
