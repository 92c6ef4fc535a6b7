package org.sluicejson.interop;

import com.google.common.primitives.Primitives;
import com.google.common.reflect.TypeToken;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluicejson.core.testing.State;

/** Makes a value of any model class, with seeded values in its fields. */
final class SeededValues {
  private static final int DEEPEST = 4;
  private static final List<String> WORDS =
      List.of("a", "80/tcp", "/srv", "тест", "x y", "<b>", "7", "");

  private final Random random;

  SeededValues(long seed) {
    random = new Random(seed);
  }

  /** Returns null if no instance can be made. */
  Object of(Type type) {
    return of(type, 0);
  }

  private Object of(Type type, int depth) {
    Class<?> raw = TypeToken.of(type).getRawType();
    Object scalar = scalar(Primitives.wrap(raw));
    if (scalar != null || depth > DEEPEST) {
      return scalar;
    } else if (raw.getName().startsWith("com.fasterxml.")) {
      return null; // Jackson 3 takes a tree of Jackson 2 for a bean
    } else if (raw.getName().startsWith("com.google.common.collect.Immutable")) {
      return null; // it cannot be filled
    } else if (raw.isArray()) {
      List<Object> elements = several(TypeToken.of(type).getComponentType().getType(), depth);
      Object array = Array.newInstance(raw.getComponentType(), elements.size());
      IntStream.range(0, elements.size()).forEach(i -> Array.set(array, i, elements.get(i)));
      return array;
    } else if (Map.class.isAssignableFrom(raw) || Collection.class.isAssignableFrom(raw)) {
      return container(type, raw, depth);
    }
    return State.isOfJdk(raw) || Modifier.isAbstract(raw.getModifiers())
        ? null
        : filled(type, raw, depth);
  }

  private Object scalar(Class<?> type) {
    if (type.isEnum() && type.getEnumConstants().length > 0) {
      return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
    }
    return switch (type.getName()) {
      case "java.lang.String", "java.lang.Object" -> WORDS.get(random.nextInt(WORDS.size()));
      case "java.lang.Boolean" -> random.nextBoolean();
      case "java.lang.Byte" -> (byte) random.nextInt();
      case "java.lang.Short" -> (short) random.nextInt();
      case "java.lang.Integer" -> random.nextInt(1000);
      case "java.lang.Long" -> random.nextLong() >> random.nextInt(64);
      case "java.lang.Float" -> random.nextFloat();
      case "java.lang.Double" -> random.nextGaussian() * 1e6;
      case "java.math.BigInteger" -> new BigInteger(80, random);
      case "java.net.URI" -> URI.create("https://example.org/" + random.nextInt(9));
      case "java.util.Date" -> Date.from(Instant.ofEpochMilli(random.nextLong(1L << 41)));
      case "java.time.Instant" -> Instant.ofEpochMilli(random.nextLong(1L << 41));
      default -> null;
    };
  }

  private List<Object> several(Type element, int depth) {
    return Stream.generate(() -> of(element, depth + 1))
        .limit(random.nextInt(3))
        .filter(Objects::nonNull)
        .toList();
  }

  @SuppressWarnings("unchecked") // the container is new
  private Object container(Type type, Class<?> raw, int depth) {
    Object made =
        raw.isInterface()
            ? raw == Map.class
                ? new LinkedHashMap<>()
                : raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>()
            : create(raw, depth);
    TypeToken<?> token = TypeToken.of(type);
    if (made instanceof Map<?, ?> map) {
      for (Object key :
          several(token.resolveType(Map.class.getTypeParameters()[0]).getType(), depth)) {
        ((Map<Object, Object>) map)
            .put(key, of(token.resolveType(Map.class.getTypeParameters()[1]).getType(), depth + 1));
      }
    } else if (made instanceof Collection<?> elements) {
      addThoseThatFit(
          (Collection<Object>) elements,
          several(token.resolveType(Iterable.class.getTypeParameters()[0]).getType(), depth));
    }
    return raw.isInstance(made) ? made : null;
  }

  private static void addThoseThatFit(Collection<Object> target, List<Object> elements) {
    try {
      target.addAll(elements);
    } catch (RuntimeException e) {
      target.clear(); // their hashCode needs a field that was left null
    }
  }

  private Object filled(Type type, Class<?> raw, int depth) {
    Object instance = create(raw, depth);
    for (Field field :
        instance == null || raw.isRecord() ? List.<Field>of() : State.fieldsOf(raw)) {
      Object value =
          random.nextInt(5) == 0
              ? null
              : of(TypeToken.of(type).resolveType(field.getGenericType()).getType(), depth + 1);
      try {
        if (value != null && !field.isSynthetic()) {
          field.set(instance, value);
        }
      } catch (IllegalAccessException e) {
        throw new LinkageError(field.toString(), e);
      }
    }
    return instance;
  }

  private Object create(Class<?> type, int depth) {
    List<Constructor<?>> constructors = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    constructors.sort(
        Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount)
            .thenComparing(Object::toString));
    return constructors.stream()
        .filter(Constructor::trySetAccessible)
        .flatMap(constructor -> attempt(constructor, depth).stream())
        .findFirst()
        .orElse(null);
  }

  private Optional<Object> attempt(Constructor<?> constructor, int depth) {
    try {
      return Optional.of(
          constructor.newInstance(
              Arrays.stream(constructor.getGenericParameterTypes())
                  .map(type -> of(type, depth + 1))
                  .toArray()));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      return Optional.empty(); // it refuses these arguments, and another constructor may not
    }
  }
}
