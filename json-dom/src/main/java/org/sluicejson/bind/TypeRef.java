package org.sluicejson.bind;

import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A type with its type arguments, which a {@code Class} cannot express. Immutable.
 *
 * <pre>{@code
 * List<Order> orders = Json.parse(text, new TypeRef<List<Order>>() {});
 * }</pre>
 *
 * <p>A wildcard stands for its upper bound.
 *
 * @param <T> the type
 */
public class TypeRef<T> {
  private final Class<?> raw;
  private final List<TypeRef<?>> arguments;

  /**
   * Captures the type argument of a direct subclass, which is usually anonymous.
   *
   * @throws IllegalArgumentException if that is absent or has a type variable
   */
  protected TypeRef() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType captured)
        || captured.getRawType() != TypeRef.class) {
      throw new IllegalArgumentException("Name the type, as in new TypeRef<List<String>>() {}");
    }
    TypeRef<?> type = Types.resolveClosed(captured.getActualTypeArguments()[0]);
    raw = type.raw;
    arguments = type.arguments;
  }

  TypeRef(Class<?> raw, List<TypeRef<?>> arguments) {
    this.raw = raw;
    this.arguments = List.copyOf(arguments);
  }

  /**
   * {@return the type of a class}
   *
   * @param <T> the type
   * @param type the class; if it is generic, its type variables stand for their bounds
   */
  public static <T> TypeRef<T> of(Class<T> type) {
    return new TypeRef<>(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of());
  }

  /**
   * {@return a generic type that is known only at run time}
   *
   * @param generic a generic class
   * @param arguments one for each of its type variables
   */
  public static TypeRef<?> of(Class<?> generic, TypeRef<?>... arguments) {
    int expected = generic.getTypeParameters().length;
    if (arguments.length != expected) {
      throw new IllegalArgumentException(
          generic.getName() + " takes " + expected + " type arguments, not " + arguments.length);
    }
    return expected == 0 ? of(generic) : new TypeRef<>(generic, List.of(arguments));
  }

  /** {@return the class, without type arguments} */
  public final Class<?> rawType() {
    return raw;
  }

  /**
   * {@return a type argument, or the bound of its variable if none was given}
   *
   * @param index which, from 0; for an array, 0 gives its component type
   */
  public final TypeRef<?> argument(int index) {
    return raw.isArray() ? arguments.get(index) : Types.argument(this, raw, index);
  }

  /** Returns the type arguments, if any were given. */
  final List<TypeRef<?>> arguments() {
    return arguments;
  }

  /** Returns an equal type that holds neither a user's subclass nor its enclosing instance. */
  final TypeRef<T> detached() {
    return new TypeRef<>(raw, arguments.stream().<TypeRef<?>>map(TypeRef::detached).toList());
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TypeRef<?> type && raw == type.raw && arguments.equals(type.arguments);
  }

  @Override
  public final int hashCode() {
    return 31 * raw.hashCode() + arguments.hashCode();
  }

  @Override
  public final String toString() {
    if (raw.isArray()) {
      return arguments.get(0) + "[]";
    }
    return arguments.isEmpty()
        ? raw.getName()
        : arguments.stream()
            .map(TypeRef::toString)
            .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
  }
}
