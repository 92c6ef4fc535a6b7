package org.sluicejson.bind.internal.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.Types;

/** An annotation of another library, which is found and read by name. */
final class ForeignAnnotation {
  private static final String BUNDLE = "com.fasterxml.jackson.annotation.JacksonAnnotationsInside";

  private final Annotation annotation;

  private ForeignAnnotation(Annotation annotation) {
    this.annotation = annotation;
  }

  /** Returns those on an element, inside its bundles, and on what it extends or overrides. */
  static List<ForeignAnnotation> allOn(AnnotatedElement element) {
    List<ForeignAnnotation> found = new ArrayList<>();
    addFrom(element, found);
    if (element instanceof Class<?> type) {
      for (Class<?> ancestor : supertypesOf(type)) {
        addFrom(ancestor, found);
      }
    } else if (element instanceof Method method && !Modifier.isStatic(method.getModifiers())) {
      for (Class<?> ancestor : supertypesOf(method.getDeclaringClass())) {
        for (Method other : ancestor.getDeclaredMethods()) {
          if (overrides(method, other)) {
            addFrom(other, found);
          }
        }
      }
    }
    return found;
  }

  private static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> ancestor : Types.ancestry(type)) {
      if (ancestor != type && !Types.isFromJdk(ancestor)) {
        found.add(ancestor);
      }
    }
    return found;
  }

  private static boolean overrides(Method method, Method other) {
    return other.getName().equals(method.getName())
        && other.getParameterCount() == method.getParameterCount()
        && (method.getParameterCount() == 0
            || other.getParameterTypes()[0].isAssignableFrom(method.getParameterTypes()[0]));
  }

  private static void addFrom(AnnotatedElement element, List<ForeignAnnotation> found) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      Class<? extends Annotation> type = annotation.annotationType();
      if (isBundle(type)) {
        if (!type.equals(element)) {
          addFrom(type, found);
        }
      } else if (!type.getName().equals(BUNDLE) && !type.getName().endsWith(".JacksonAnnotation")) {
        found.add(new ForeignAnnotation(annotation));
      }
    }
  }

  private static boolean isBundle(Class<?> type) {
    for (Annotation meta : type.getDeclaredAnnotations()) {
      if (meta.annotationType().getName().equals(BUNDLE)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first annotation of a simple name from one of some packages. */
  static @Nullable ForeignAnnotation find(
      List<? extends AnnotatedElement> elements, Set<String> packages, String simpleName) {
    for (AnnotatedElement element : elements) {
      for (ForeignAnnotation found : allOn(element)) {
        if (found.isFrom(packages) && found.name().equals(simpleName)) {
          return found;
        }
      }
    }
    return null;
  }

  boolean isFrom(Set<String> packages) {
    return packages.contains(annotation.annotationType().getPackageName());
  }

  boolean isSameAs(ForeignAnnotation other) {
    return annotation.equals(other.annotation);
  }

  String name() {
    return annotation.annotationType().getSimpleName();
  }

  /** Returns an attribute, or null if this version of the annotation has none of the name. */
  private @Nullable Object get(String attribute) {
    try {
      return Access.get(annotation.annotationType().getMethod(attribute), annotation);
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  /** Returns a string, a number or the name of a constant; empty if there is no such attribute. */
  String text(String attribute) {
    Object value = get(attribute);
    return value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, "");
  }

  boolean flag(String attribute) {
    return text(attribute).equalsIgnoreCase("true");
  }

  Class<?> type(String attribute) {
    return get(attribute) instanceof Class<?> type ? type : Void.class;
  }

  /** Returns the strings, or the names of the constants, in an array. */
  List<String> texts(String attribute) {
    List<String> texts = new ArrayList<>();
    if (get(attribute) instanceof Object[] values) {
      for (Object value : values) {
        texts.add(value instanceof Enum<?> constant ? constant.name() : value.toString());
      }
    }
    return texts;
  }

  List<ForeignAnnotation> nested(String attribute) {
    List<ForeignAnnotation> nested = new ArrayList<>();
    if (get(attribute) instanceof Annotation[] values) {
      for (Annotation value : values) {
        nested.add(new ForeignAnnotation(value));
      }
    }
    return nested;
  }

  /** Returns the names of the attributes that differ from their defaults, in order. */
  Set<String> stated() {
    Set<String> stated = new TreeSet<>();
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      if (!Objects.deepEquals(attribute.getDefaultValue(), get(attribute.getName()))) {
        stated.add(attribute.getName());
      }
    }
    return stated;
  }
}
