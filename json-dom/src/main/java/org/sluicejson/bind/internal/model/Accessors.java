package org.sluicejson.bind.internal.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The declarations of all the groups that this one was split from, if it was. */
  List<AnnotatedElement> namesakes = List.of();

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

  /**
   * Returns a group for each name that Jackson's annotations give. If there are several, a part
   * without a name belongs to none, except that a getter stays with the first.
   */
  List<Accessors> splitByKey() {
    Map<String, Accessors> byKey = new LinkedHashMap<>();
    List<AnnotatedElement> parts = new ArrayList<>(declarations());
    setters.stream().filter(setter -> !parts.contains(setter)).forEach(parts::add);
    for (AnnotatedElement part : parts) {
      String key = JacksonAnnotations.nameOn(part);
      if (key != null) {
        byKey.computeIfAbsent(key, unused -> new Accessors(name)).take(part, this);
      }
    }
    if (byKey.size() < 2) {
      return List.of(this);
    }
    List<Accessors> groups = List.copyOf(byKey.values());
    groups.get(0).getter = getter;
    groups.forEach(group -> group.namesakes = parts);
    return groups;
  }

  private void take(AnnotatedElement part, Accessors from) {
    if (part instanceof Field named) {
      field = named;
    } else if (part instanceof Parameter named) {
      parameter = named;
      position = from.position;
    } else if (part instanceof Method named && named.getParameterCount() == 1) {
      setters.add(named);
    } else {
      getter = from.getter;
    }
  }
}
