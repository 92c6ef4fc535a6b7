package org.sluicejson.bind.internal.model;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.Types;

/** Lists what a class declares, and knows the customs of accessors' names. */
final class Members {
  private Members() {}

  /** Returns the methods that were written in a class, or none if they name a missing class. */
  static List<Method> methodsOf(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    try {
      for (Method method : type.getDeclaredMethods()) {
        if (!method.isSynthetic()) {
          methods.add(method);
        }
      }
    } catch (NoClassDefFoundError optionalDependency) {
      return List.of();
    }
    return methods;
  }

  static List<Constructor<?>> constructorsOf(Class<?> type) {
    try {
      return Arrays.asList(type.getDeclaredConstructors());
    } catch (NoClassDefFoundError optionalDependency) {
      return List.of();
    }
  }

  /** Returns the instance methods of a class, inherited ones too, each overridden one once. */
  static List<Method> instanceMethodsOf(Class<?> type) {
    Map<List<Object>, Method> found = new LinkedHashMap<>();
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      owners.add(owner);
    }
    for (Class<?> ancestor : Types.ancestry(type)) {
      if (!owners.contains(ancestor)) {
        owners.add(ancestor);
      }
    }
    for (Class<?> owner : owners) {
      for (Method method : Types.isFromJdk(owner) ? List.<Method>of() : methodsOf(owner)) {
        if (!Modifier.isStatic(method.getModifiers())) {
          found.putIfAbsent(List.of(method.getName(), List.of(method.getParameterTypes())), method);
        }
      }
    }
    return new ArrayList<>(found.values());
  }

  /** Returns the constructors and the static methods that may make an instance. */
  static List<Executable> creatorsOf(Class<?> type) {
    List<Executable> found = new ArrayList<>();
    for (Constructor<?> constructor : constructorsOf(type)) {
      if (!constructor.isSynthetic() && !Types.isAbstract(type) && !type.isEnum()) {
        found.add(constructor);
      }
    }
    for (Method method : methodsOf(type)) {
      if (Modifier.isStatic(method.getModifiers())
          && type.isAssignableFrom(method.getReturnType())) {
        found.add(method);
      }
    }
    return found;
  }

  /** Returns whether a method is a getter or a setter of a field, by any usual name. */
  static boolean isAccessorOf(Method method, String field) {
    String name = method.getName();
    if (method.getParameterCount() == 0) {
      return name.equals(field)
          || hasStem(name, "get", field)
          || hasStem(name, "is", field)
          || (field.startsWith("is") && hasStem(name, "get", field.substring(2)));
    }
    return method.getParameterCount() == 1
        && (name.equals(field)
            || hasStem(name, "set", field)
            || hasStem(name, "with", field)
            || (field.startsWith("is") && hasStem(name, "set", field.substring(2))));
  }

  private static boolean hasStem(String name, String prefix, String stem) {
    return name.startsWith(prefix) && name.substring(prefix.length()).equalsIgnoreCase(stem);
  }

  /** Returns the name of a bean's property, or null unless a capital follows the prefix. */
  static @Nullable String propertyName(String method, String prefix) {
    if (!method.startsWith(prefix) || method.length() == prefix.length()) {
      return null;
    }
    String stem = method.substring(prefix.length());
    if (!Character.isUpperCase(stem.charAt(0))) {
      return prefix.isEmpty() ? stem : null;
    }
    boolean acronym = stem.length() > 1 && Character.isUpperCase(stem.charAt(1));
    return acronym ? stem : Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
  }
}
