package org.sluicejson.fuzz;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sluicejson.core.testing.State;

/** Finds what a type is declared to hold. */
final class Reach {
  private static final Map<Class<?>, Set<Class<?>>> KNOWN = new HashMap<>();

  private Reach() {}

  /**
   * Returns the class, its supertypes and alternatives, the classes of their members, and so on.
   */
  static Set<Class<?>> of(Class<?> type) {
    return KNOWN.computeIfAbsent(type, unused -> gather(type, new HashSet<>(), new HashSet<>()));
  }

  private static Set<Class<?>> gather(Type type, Set<Type> seen, Set<Class<?>> classes) {
    if (seen.add(type)) {
      if (type instanceof Class<?> raw) {
        classes.add(raw);
      }
      partsOf(type).forEach(part -> gather(part, seen, classes));
    }
    return classes;
  }

  private static Stream<? extends Type> partsOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()));
    } else if (type instanceof WildcardType wildcard) {
      return Arrays.stream(wildcard.getUpperBounds());
    } else if (type instanceof TypeVariable<?> variable) {
      return Arrays.stream(variable.getBounds());
    } else if (type instanceof GenericArrayType array) {
      return Stream.of(array.getGenericComponentType());
    }
    Class<?> raw = (Class<?>) type;
    if (raw.isArray() || !raw.getName().matches("org.sluicejson.(bind|released|interop|fuzz).*")) {
      return Stream.ofNullable(raw.getComponentType());
    }
    return Stream.of(
            Stream.ofNullable(raw.getGenericSuperclass()),
            Arrays.stream(raw.getGenericInterfaces()),
            Stream.ofNullable(raw.getPermittedSubclasses()).flatMap(Arrays::stream),
            State.fieldsOf(raw).stream().map(Field::getGenericType),
            codeOf(raw)
                .filter(code -> !code.getName().equals("equals"))
                .flatMap(code -> Arrays.stream(code.getGenericParameterTypes())))
        .flatMap(parts -> parts);
  }

  private static Stream<Executable> codeOf(Class<?> type) {
    return Stream.concat(
        Arrays.stream(type.getDeclaredConstructors()),
        Arrays.stream(type.getDeclaredMethods()).filter(m -> !m.getName().startsWith("$jacoco")));
  }

  /** Returns the annotations on a class and on all that it declares. */
  static Stream<Annotation> annotationsIn(Class<?> type) {
    return Stream.of(
            Stream.of(type),
            Arrays.stream(type.getDeclaredFields()),
            codeOf(type),
            codeOf(type).flatMap(code -> Arrays.stream(code.getParameters())))
        .<AnnotatedElement>flatMap(elements -> elements)
        .flatMap(element -> Arrays.stream(element.getDeclaredAnnotations()));
  }
}
