package org.sluicejson.bind;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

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
  final JavaType type;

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
    type = Types.resolveClosed(captured.getActualTypeArguments()[0]);
  }

  TypeRef(JavaType type) {
    this.type = type;
  }

  /**
   * {@return the type of a class}
   *
   * @param <T> the type
   * @param type the class; if it is generic, its type variables stand for their bounds
   */
  public static <T> TypeRef<T> of(Class<T> type) {
    return new TypeRef<>(JavaType.of(type));
  }

  /**
   * {@return the type that reflection, or a framework, describes} A wildcard or a type variable
   * stands for its upper bound.
   *
   * @param type a class, or a generic type
   */
  public static TypeRef<?> of(Type type) {
    return new TypeRef<>(Types.resolveToBounds(type));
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
    List<JavaType> types = Arrays.stream(arguments).map(argument -> argument.type).toList();
    return expected == 0 ? of(generic) : new TypeRef<>(new JavaType(generic, types));
  }

  /** {@return the class, without type arguments} */
  public final Class<?> rawType() {
    return type.rawType();
  }

  /**
   * {@return a type argument, or the bound of its variable if none was given}
   *
   * @param index which, from 0; for an array, 0 gives its component type
   */
  public final TypeRef<?> argument(int index) {
    Class<?> raw = type.rawType();
    return new TypeRef<>(
        raw.isArray() ? type.arguments().get(index) : Types.argument(type, raw, index));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof TypeRef<?> ref && type.equals(ref.type);
  }

  @Override
  public final int hashCode() {
    return type.hashCode();
  }

  @Override
  public final String toString() {
    return type.toString();
  }
}
