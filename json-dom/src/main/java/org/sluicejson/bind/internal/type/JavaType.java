package org.sluicejson.bind.internal.type;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A class with its type arguments. The one argument of an array is its component. */
public final class JavaType {
  private final Class<?> raw;
  private final List<JavaType> arguments;
  private final int hash;

  /** Creates a type; a raw one has no arguments. */
  public JavaType(Class<?> raw, List<JavaType> arguments) {
    this.raw = raw;
    this.arguments = List.copyOf(arguments);
    hash = 31 * raw.hashCode() + this.arguments.hashCode();
  }

  /** Returns the raw type of a class. */
  public static JavaType of(Class<?> type) {
    return new JavaType(type, type.isArray() ? List.of(of(type.getComponentType())) : List.of());
  }

  public Class<?> rawType() {
    return raw;
  }

  public List<JavaType> arguments() {
    return arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof JavaType type && raw == type.raw && arguments.equals(type.arguments));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    if (raw.isArray()) {
      return arguments.get(0) + "[]";
    }
    return arguments.isEmpty()
        ? raw.getName()
        : arguments.stream()
            .map(JavaType::toString)
            .collect(Collectors.joining(", ", raw.getName() + "<", ">"));
  }
}
