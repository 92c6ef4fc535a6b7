package org.sluicejson.bind;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Works out type arguments along declarations and inheritance. */
final class Types {
  static final TypeRef<?> OBJECT = TypeRef.of(Object.class);

  private Types() {}

  /** Resolves a type that must have no type variable. */
  static TypeRef<?> resolveClosed(Type type) {
    return resolve(
        type,
        variable -> {
          throw new IllegalArgumentException(
              "The type variable " + variable + " is unknown at run time; use TypeRef.of");
        });
  }

  /** Resolves a type that is written inside the class of {@code owner}. */
  static TypeRef<?> resolve(Type type, TypeRef<?> owner) {
    return resolve(type, variable -> valueOf(variable, owner));
  }

  private static TypeRef<?> resolve(Type type, Function<TypeVariable<?>, TypeRef<?>> variables) {
    if (type instanceof ParameterizedType generic) {
      List<TypeRef<?>> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(resolve(argument, variables));
      }
      return new TypeRef<>((Class<?>) generic.getRawType(), arguments);
    } else if (type instanceof GenericArrayType array) {
      return arrayOf(resolve(array.getGenericComponentType(), variables));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], variables);
    } else if (type instanceof TypeVariable<?> variable) {
      return variables.apply(variable);
    }
    return TypeRef.of((Class<?>) type);
  }

  private static TypeRef<?> valueOf(TypeVariable<?> variable, TypeRef<?> owner) {
    Class<?> bound = erase(variable);
    int index = Arrays.asList(owner.rawType().getTypeParameters()).indexOf(variable);
    if (index >= 0 && index < owner.arguments().size()) {
      TypeRef<?> argument = owner.arguments().get(index);
      // A wildcard may say less than the variable's own bound.
      if (bound.isAssignableFrom(boxed(argument.rawType()))) {
        return argument;
      }
    }
    // The bound keeps its arguments. Variables among them are erased, since they may recur.
    Type declared = variable.getBounds()[0];
    return declared instanceof TypeVariable<?> other
        ? valueOf(other, owner)
        : resolve(declared, inner -> TypeRef.of(erase(inner)));
  }

  private static Class<?> erase(Type bound) {
    if (bound instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return (Class<?>) (bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }

  static TypeRef<?> arrayOf(TypeRef<?> component) {
    return new TypeRef<>(component.rawType().arrayType(), List.of(component));
  }

  /** Returns the direct supertypes of a type, the superclass first. */
  static List<TypeRef<?>> parents(TypeRef<?> type) {
    List<TypeRef<?>> parents = new ArrayList<>();
    Type superclass = type.rawType().getGenericSuperclass();
    if (superclass != null) {
      parents.add(resolve(superclass, type));
    }
    for (Type parent : type.rawType().getGenericInterfaces()) {
      parents.add(resolve(parent, type));
    }
    return parents;
  }

  /** Returns a class and all its supertypes, the nearest first. */
  static List<Class<?>> ancestry(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      for (TypeRef<?> parent : parents(TypeRef.of(found.get(i)))) {
        if (!found.contains(parent.rawType())) {
          found.add(parent.rawType());
        }
      }
    }
    return found;
  }

  /** Returns what a type gives for a type variable of one of its supertypes. */
  static TypeRef<?> argument(TypeRef<?> type, Class<?> supertype, int index) {
    if (type.rawType() == supertype) {
      return valueOf(supertype.getTypeParameters()[index], type);
    }
    for (TypeRef<?> parent : parents(type)) {
      if (supertype.isAssignableFrom(parent.rawType())) {
        return argument(parent, supertype, index);
      }
    }
    throw new IllegalArgumentException(type + " is not a " + supertype.getName());
  }

  /** Returns a subclass with the arguments that follow from {@code base}: Ok of T from Result. */
  static TypeRef<?> subtype(TypeRef<?> base, Class<?> subclass) {
    if (subclass == base.rawType()) {
      return base;
    }
    Map<Type, TypeRef<?>> known = new HashMap<>();
    List<Type> parents = new ArrayList<>(Arrays.asList(subclass.getGenericInterfaces()));
    parents.add(subclass.getGenericSuperclass());
    for (Type parent : parents) {
      if (parent instanceof ParameterizedType && base.rawType().isAssignableFrom(erase(parent))) {
        match(parent, subtype(base, erase(parent)), known);
      }
    }
    List<TypeRef<?>> arguments = new ArrayList<>();
    for (TypeVariable<?> variable : subclass.getTypeParameters()) {
      arguments.add(known.getOrDefault(variable, OBJECT));
    }
    return new TypeRef<>(subclass, arguments);
  }

  private static void match(Type pattern, TypeRef<?> actual, Map<Type, TypeRef<?>> known) {
    if (pattern instanceof TypeVariable<?>) {
      known.putIfAbsent(pattern, actual);
    } else if (pattern instanceof GenericArrayType array && actual.rawType().isArray()) {
      match(array.getGenericComponentType(), actual.arguments().get(0), known);
    } else if (pattern instanceof ParameterizedType generic
        && generic.getRawType() == actual.rawType()) {
      for (int i = 0; i < actual.arguments().size(); i++) {
        match(generic.getActualTypeArguments()[i], actual.arguments().get(i), known);
      }
    }
  }

  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  static boolean isAbstract(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers());
  }

  static boolean isFromJdk(Class<?> type) {
    String module = type.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }
}
