package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The field, the getter, the setters and the parameter that share one name in a class. */
final class Accessors {
  final String name;
  @Nullable Field field;
  @Nullable Method getter;
  final List<Method> setters = new ArrayList<>();
  @Nullable Parameter parameter;
  int position = -1;

  Accessors(String name) {
    this.name = name;
  }

  /** Returns the setter whose type is the getter's or the field's, or else the plainest. */
  @Nullable Method setter() {
    Class<?> usual =
        getter != null ? getter.getReturnType() : field != null ? field.getType() : null;
    return setters.stream()
        .min(
            Comparator.comparing((Method setter) -> !JacksonAnnotations.isExplicit(setter))
                .thenComparing(setter -> JacksonAnnotations.isOn(setter, "JsonIgnore"))
                .thenComparing(setter -> setter.getParameterTypes()[0] != usual)
                .thenComparing(setter -> !setter.getParameterTypes()[0].isPrimitive())
                .thenComparing(setter -> setter.getParameterTypes()[0] != String.class)
                .thenComparing(Method::toString))
        .orElse(null);
  }

  /** Returns those that exist, in the order in which their annotations count. */
  List<AnnotatedElement> declarations() {
    return Stream.<@Nullable AnnotatedElement>of(getter, field, parameter, setter())
        .filter(Objects::nonNull)
        .<AnnotatedElement>map(Objects::requireNonNull)
        .toList();
  }
}
