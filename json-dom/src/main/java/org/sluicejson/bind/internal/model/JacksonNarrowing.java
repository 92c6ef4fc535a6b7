package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** Reads the subtypes that {@code @JsonDeserialize} wants in place of declared types. */
public final class JacksonNarrowing {
  private JacksonNarrowing() {}

  /** Returns whether an attribute of the annotation is honoured where it stands. */
  static boolean isHonoured(String attribute, AnnotatedElement element) {
    if (attribute.equals("builder")) {
      return true;
    }
    if (!(element instanceof Class<?> type)) {
      return Set.of("as", "contentAs", "keyAs").contains(attribute);
    }
    // A class inherits the annotation, which then says nothing if the class is what it names.
    return attribute.equals("as")
        && JacksonAnnotations.find(type, "JsonTypeInfo") == null
        && (Types.isAbstract(type) || subclassFor(type) == null);
  }

  private static @Nullable Class<?> subclassFor(Class<?> type) {
    ForeignAnnotation found = JacksonAnnotations.find(type, "JsonDeserialize");
    Class<?> named = found == null ? type : found.type("as");
    return named != type && type.isAssignableFrom(named) ? named : null;
  }

  /** Returns what a type is read as, if the class itself names a subclass. */
  public static @Nullable JavaType readAs(JavaType type, Settings settings) {
    Class<?> raw = type.rawType();
    Class<?> subclass = settings.readsJackson() && !Types.isFromJdk(raw) ? subclassFor(raw) : null;
    return subclass == null ? null : Types.subtype(type, subclass);
  }

  /** Narrows the type that a member is read as. */
  static void apply(Property property) {
    ForeignAnnotation found = JacksonAnnotations.find(property.declarations, "JsonDeserialize");
    if (found == null) {
      return;
    }
    JavaType type = narrowed(property.type, found.type("as"), property);
    if (found.type("keyAs") != Void.class) {
      type = withPart(type, Map.class, 0, found.type("keyAs"), property);
    }
    if (found.type("contentAs") != Void.class) {
      type = withContent(type, found.type("contentAs"), property);
    }
    property.type = type;
  }

  private static JavaType narrowed(JavaType type, Class<?> subclass, Property property) {
    if (subclass == Void.class || Types.boxed(subclass) == Types.boxed(type.rawType())) {
      return type;
    } else if (!type.rawType().isAssignableFrom(subclass)) {
      throw property.unsupported(
          "its @JsonDeserialize names " + subclass.getName() + ", which is no " + type);
    }
    return subclass.isArray() ? JavaType.of(subclass) : Types.subtype(type, subclass);
  }

  private static JavaType withContent(JavaType type, Class<?> subclass, Property property) {
    Class<?> raw = type.rawType();
    if (raw.isArray()) {
      return Types.arrayOf(narrowed(type.arguments().get(0), subclass, property));
    } else if (Map.class.isAssignableFrom(raw)) {
      return withPart(type, Map.class, 1, subclass, property);
    }
    boolean holder = raw == Optional.class || raw == AtomicReference.class;
    return withPart(type, holder ? raw : Iterable.class, 0, subclass, property);
  }

  /** Returns a container whose argument for a variable of one of its supertypes is narrowed. */
  private static JavaType withPart(
      JavaType type, Class<?> container, int index, Class<?> subclass, Property property) {
    if (container.isAssignableFrom(type.rawType())) {
      List<JavaType> arguments = new ArrayList<>();
      for (int i = 0; i < container.getTypeParameters().length; i++) {
        JavaType argument = Types.argument(type, container, i);
        arguments.add(i == index ? narrowed(argument, subclass, property) : argument);
      }
      JavaType result = Types.subtype(new JavaType(container, arguments), type.rawType());
      if (Types.argument(result, container, index).equals(arguments.get(index))) {
        return result;
      }
    }
    throw property.unsupported(
        "its @JsonDeserialize cannot give " + type + " parts of " + subclass.getName());
  }
}
