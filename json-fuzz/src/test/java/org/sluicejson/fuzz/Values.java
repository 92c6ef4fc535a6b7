package org.sluicejson.fuzz;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.sluicejson.core.testing.State;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeBindings;
import tools.jackson.databind.type.TypeFactory;

/** Makes a value of any type by reflection, without the library. What it cannot make is null. */
final class Values {
  private static final int DEEPEST = 5;
  private static final TypeFactory TYPES = TypeFactory.createDefaultInstance();

  @SuppressWarnings("JdkObsolete") // LinkedList is bound too
  private static final List<Supplier<Object>> CONTAINERS =
      List.of(
          ArrayList::new,
          LinkedHashSet::new,
          TreeSet::new,
          ArrayDeque::new,
          LinkedList::new,
          LinkedBlockingDeque::new,
          () -> EnumSet.noneOf(DayOfWeek.class),
          LinkedHashMap::new,
          TreeMap::new,
          ConcurrentSkipListMap::new,
          () -> new EnumMap<DayOfWeek, Object>(DayOfWeek.class));

  private final Input input;
  private final Catalog.Family family;
  private final JavaType root;

  /** Every class that has been asked for. */
  final Set<Class<?>> classes = new HashSet<>();

  /** Whether a map has had a key of a class that the peers spell by {@code toString} alone. */
  boolean hasOddKey;

  Values(Subject subject, Input input) {
    this.input = input;
    family = subject.family();
    root = TYPES.constructType(subject.type());
    note(root);
  }

  private void note(JavaType type) {
    classes.add(type.getRawClass());
    type.getBindings().getTypeParameters().forEach(this::note);
  }

  Object next() {
    return make(root, 0);
  }

  private Object make(JavaType type, int depth) {
    Class<?> raw = type.getRawClass();
    classes.add(raw);
    if (!raw.isPrimitive() && depth > 0 && (depth > DEEPEST || input.oneIn(12))) {
      return raw == Optional.class
          ? Optional.empty()
          : raw.getName().startsWith("java.util.Optional") ? Leaves.make(raw, input) : null;
    }
    Object leaf = Leaves.make(raw, input);
    if (leaf != null) {
      return leaf;
    } else if (raw == Object.class) {
      return make(TYPES.constructType(anyClass()), depth + 1);
    } else if (raw.isEnum()) {
      List<Object> constants = Arrays.asList((Object[]) raw.getEnumConstants());
      return constants.isEmpty() ? null : input.oneOf(constants);
    }
    try {
      Object made = raw.isArray() ? array(type, depth + 1) : composite(type, depth + 1);
      return raw.isInstance(made) ? made : null;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null; // a constructor or a container refuses these contents
    }
  }

  private Class<?> anyClass() {
    return switch (input.below(8)) {
      case 5 -> input.oneOf(Leaves.TYPES);
      case 6, 7 -> input.oneOf(family.classes());
      default -> input.oneOf(List.of(String.class, Long.class, List.class, Map.class));
    };
  }

  private Object array(JavaType type, int depth) {
    Object array = Array.newInstance(type.getRawClass().getComponentType(), size(depth));
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, make(type.getContentType(), depth));
    }
    return array;
  }

  private int size(int depth) {
    return depth == 1 && input.oneIn(32) ? 20 : input.below(3) + (input.oneIn(2) ? 0 : 1);
  }

  private Object composite(JavaType type, int depth) throws ReflectiveOperationException {
    Class<?> raw = type.getRawClass();
    if (raw == Optional.class) {
      return Optional.ofNullable(make(type.containedTypeOrUnknown(0), depth));
    } else if (raw == AtomicReference.class) {
      return new AtomicReference<>(make(type.containedTypeOrUnknown(0), depth));
    } else if (raw == AtomicReferenceArray.class) {
      return new AtomicReferenceArray<>(new Object[] {make(type.containedTypeOrUnknown(0), depth)});
    } else if (raw == Map.Entry.class) {
      return Map.entry(
          key(type.containedTypeOrUnknown(0), depth), make(type.containedTypeOrUnknown(1), depth));
    } else if (raw == ImmutableList.class) {
      return ImmutableList.copyOf((List<?>) fill(new ArrayList<>(), type, depth));
    } else if (raw == ImmutableMap.class) {
      return ImmutableMap.copyOf((Map<?, ?>) fill(new LinkedHashMap<>(), type, depth));
    } else if (State.isOfJdk(raw)) {
      Object empty =
          CONTAINERS.stream().map(Supplier::get).filter(raw::isInstance).findFirst().orElse(null);
      return raw == Throwable.class ? new IllegalStateException("a") : fill(empty, type, depth);
    }
    if (!raw.getName().startsWith("org.sluicejson.")) {
      return null;
    }
    List<Class<?>> kinds =
        family.classes().stream()
            .filter(kind -> raw.isAssignableFrom(kind) && !Modifier.isAbstract(kind.getModifiers()))
            .toList();
    Class<?> chosen = kinds.isEmpty() ? raw : input.oneOf(kinds);
    return chosen == raw
        ? instance(type, depth)
        : make(TYPES.constructSpecializedType(type, chosen), depth);
  }

  @SuppressWarnings("unchecked") // the container is new
  private Object fill(Object container, JavaType type, int depth) {
    if (container instanceof Map<?, ?> map && type.isMapLikeType()) {
      for (int i = size(depth); i > 0; i--) {
        Object key = key(type.getKeyType(), depth);
        if (key != null) {
          ((Map<Object, Object>) map).put(key, make(type.getContentType(), depth));
        }
      }
    } else if (container instanceof Collection<?> elements) {
      JavaType element = type.findSuperType(Iterable.class).containedTypeOrUnknown(0);
      for (int i = size(depth); i > 0; i--) {
        ((Collection<Object>) elements).add(make(element, depth));
      }
    }
    return container;
  }

  private Object key(JavaType type, int depth) {
    Object key = make(type, depth);
    hasOddKey |=
        !(key == null
            || key instanceof String
            || key instanceof Number
            || key instanceof Enum<?>
            || key instanceof UUID
            || key instanceof Path
            || key instanceof Date
            || key instanceof TemporalAccessor);
    return key;
  }

  private Object instance(JavaType type, int depth) throws ReflectiveOperationException {
    Class<?> raw = type.getRawClass();
    Comparator<Constructor<?>> shortest = Comparator.comparingInt(Constructor::getParameterCount);
    Constructor<?> constructor =
        Arrays.stream(raw.getDeclaredConstructors())
            .min((raw.isRecord() ? shortest.reversed() : shortest).thenComparing(Object::toString))
            .orElseThrow();
    constructor.setAccessible(true);
    Object instance =
        constructor.newInstance(
            Arrays.stream(constructor.getGenericParameterTypes())
                .map(
                    parameter ->
                        make(TYPES.resolveMemberType(parameter, type.getBindings()), depth))
                .toArray());
    for (Field field : raw.isRecord() ? List.<Field>of() : State.fieldsOf(raw)) {
      TypeBindings bindings = type.findSuperType(field.getDeclaringClass()).getBindings();
      if (!field.isSynthetic() && (field.get(instance) == null || !input.oneIn(4))) {
        field.set(instance, make(TYPES.resolveMemberType(field.getGenericType(), bindings), depth));
      }
    }
    if (instance instanceof Iterable<?> elements) {
      elements.forEach(element -> {}); // which fails if what it wraps is null
    }
    return fill(instance, type, depth);
  }
}
