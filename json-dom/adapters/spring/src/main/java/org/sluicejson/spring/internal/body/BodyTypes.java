package org.sluicejson.spring.internal.body;

import java.lang.annotation.Annotation;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;

/** Tells which bodies are for the mapper, and which for Spring's other converters and codecs. */
public final class BodyTypes {
  /** What is sent as it is. Within another value, the mapper has a form for most of these. */
  private static final List<Class<?>> RAW =
      List.of(CharSequence.class, byte[].class, Resource.class, ResourceRegion.class);

  /** What only Jackson gives its proper form. None of these need be on the class path. */
  private static final List<String> FOR_JACKSON =
      List.of(
          "com.fasterxml.jackson.core.TreeNode",
          "tools.jackson.core.TreeNode",
          "org.springframework.boot.actuate.",
          "org.springframework.hateoas.",
          "org.springframework.http.converter.json.MappingJacksonValue");

  private static final int DEEPEST_ARGUMENT = 8;
  private static final String KOTLIN_SERIALIZABLE = "kotlinx.serialization.Serializable";

  private static final ClassValue<Boolean> FOREIGN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type == ResourceRegion.class
              || hasAnnotation(type.getAnnotations(), KOTLIN_SERIALIZABLE)
              || FOR_JACKSON.stream().anyMatch(type.getName()::startsWith)
              || Arrays.stream(type.getInterfaces()).anyMatch(this::get)
              || (type.getSuperclass() != null && get(type.getSuperclass()))
              || (type.isArray() && get(type.getComponentType()));
        }
      };

  private BodyTypes() {}

  public static boolean isForMapper(Type type) {
    if (type instanceof Class<?> plain) {
      for (Class<?> raw : RAW) {
        if (raw.isAssignableFrom(plain)) {
          return false;
        }
      }
    }
    return !mentionsForeign(type);
  }

  private static boolean mentionsForeign(Type type) {
    if (type instanceof ParameterizedType generic) {
      return mentionsForeign(generic.getRawType())
          || Arrays.stream(generic.getActualTypeArguments()).anyMatch(BodyTypes::mentionsForeign);
    } else if (type instanceof WildcardType wildcard) {
      return mentionsForeign(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain && FOREIGN.get(plain);
  }

  /**
   * Returns a type with the variables that Spring can resolve filled in, as those of a generic
   * controller are. The depth is capped, since a bound may lead back to its own variable.
   */
  public static Type resolved(ResolvableType type) {
    return resolved(type, DEEPEST_ARGUMENT);
  }

  private static Type resolved(ResolvableType type, int levels) {
    Class<?> raw = type.toClass();
    if (isClosed(type.getType())) {
      return type.getType();
    } else if (levels == 0) {
      return raw;
    } else if (type.isArray()) {
      return type.getType() instanceof GenericArrayType array
              && array.getGenericComponentType() instanceof ParameterizedType
          ? array
          : raw;
    }
    ResolvableType[] arguments = type.getGenerics();
    if (arguments.length == 0 || arguments.length != raw.getTypeParameters().length) {
      return raw;
    }
    return ResolvableType.forClassWithGenerics(
            raw,
            Arrays.stream(arguments)
                .map(argument -> ResolvableType.forType(resolved(argument, levels - 1)))
                .toArray(ResolvableType[]::new))
        .getType();
  }

  private static boolean isClosed(Type type) {
    return type instanceof Class<?>
        || (type instanceof ParameterizedType generic
            && Arrays.stream(generic.getActualTypeArguments()).allMatch(BodyTypes::isClosed));
  }

  /** A handler with a view expects members to be hidden, so to pass over it would disclose them. */
  public static boolean hasView(Annotation[] annotations) {
    return hasAnnotation(annotations, "com.fasterxml.jackson.annotation.JsonView");
  }

  private static boolean hasAnnotation(Annotation[] annotations, String name) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType().getName().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
