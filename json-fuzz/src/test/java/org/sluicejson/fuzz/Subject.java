package org.sluicejson.fuzz;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.testing.State;

/**
 * A chosen type: a leaf, a class of one family, or a container or a holder of other chosen types.
 *
 * @param classes those from outside the JDK that the type names
 */
record Subject(Type type, Catalog.Family family, List<Class<?>> classes) {
  private static final int DEEPEST = 2;

  private static final List<Class<?>> PRIMITIVES =
      List.of(
          int.class,
          long.class,
          double.class,
          float.class,
          short.class,
          byte.class,
          char.class,
          boolean.class);

  private static final List<Class<?>> CONTAINERS =
      List.of(
          List.class,
          Map.class,
          Optional.class,
          Set.class,
          Collection.class,
          Iterable.class,
          LinkedList.class,
          HashSet.class,
          SortedSet.class,
          Deque.class,
          BlockingQueue.class,
          EnumSet.class,
          HashMap.class,
          SortedMap.class,
          ConcurrentMap.class,
          ConcurrentNavigableMap.class,
          EnumMap.class,
          Map.Entry.class,
          AtomicReference.class,
          AtomicReferenceArray.class,
          ImmutableList.class,
          ImmutableMap.class);

  static Subject choose(Input input) {
    Catalog.Family family = input.oneOf(Catalog.FAMILIES);
    List<Class<?>> classes = new ArrayList<>();
    return new Subject(choose(input, family, classes, 0), family, classes);
  }

  private static Type choose(Input input, Catalog.Family family, List<Class<?>> named, int depth) {
    Class<?> raw;
    switch (depth == DEEPEST ? 6 + input.below(5) : 3 * depth + input.below(12 - depth)) {
      case 0, 1, 2, 6, 7 -> raw = input.oneOf(family.classes());
      case 3, 4 -> raw = input.oneOf(CONTAINERS);
      case 5, 11 -> raw = input.oneOf(Catalog.HOLDERS.classes());
      case 8, 9, 12 -> raw = input.oneOf(Leaves.TYPES);
      default -> {
        return switch (input.below(5)) {
          case 0 -> Object.class;
          case 1 -> String.class;
          case 2 -> depth == 0 ? input.oneOf(PRIMITIVES) : Integer.class;
          case 3 -> input.oneOf(PRIMITIVES).arrayType();
          default -> input.oneOf(input.oneIn(2) ? Leaves.TYPES : family.classes()).arrayType();
        };
      }
    }
    if (!State.isOfJdk(raw)) {
      named.add(raw);
    }
    TypeVariable<?>[] variables = raw.getTypeParameters();
    if (variables.length == 0 || depth == DEEPEST) {
      return raw;
    }
    Type[] arguments = new Type[variables.length];
    for (int i = 0; i < arguments.length; i++) {
      boolean isKey = i == 0 && Map.class.isAssignableFrom(raw);
      if (raw == EnumSet.class || (raw == EnumMap.class && isKey)) {
        arguments[i] = DayOfWeek.class;
      } else if (variables[i].getBounds()[0] != Object.class) {
        return raw;
      } else {
        arguments[i] =
            isKey && !input.oneIn(2) ? String.class : choose(input, family, named, depth + 1);
      }
    }
    return new Generic(raw, List.of(arguments));
  }

  @SuppressWarnings("unchecked") // its values are made to fit
  TypeRef<Object> ref() {
    return (TypeRef<Object>) TypeRef.of(type);
  }

  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public Type getOwnerType() {
      return raw.getDeclaringClass();
    }

    @Override
    public String toString() {
      return raw.getName() + arguments;
    }
  }
}
