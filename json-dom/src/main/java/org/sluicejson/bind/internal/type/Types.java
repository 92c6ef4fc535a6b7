package org.sluicejson.bind.internal.type;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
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
import org.jspecify.annotations.Nullable;

/** Works out type arguments along declarations and inheritance. */
public final class Types {
  public static final JavaType OBJECT = JavaType.of(Object.class);

  private Types() {}

  /** What a type variable stands for where no owner tells. */
  private enum Unknown {
    REFUSED,
    ERASED
  }

  /** Resolves a type that must have no type variable. */
  public static JavaType resolveClosed(Type type) {
    return resolve(type, null, Unknown.REFUSED);
  }

  /** Resolves a type whose variables stand for their bounds. */
  public static JavaType resolveToBounds(Type type) {
    return resolve(type, OBJECT);
  }

  /** Resolves a type that is written inside the class of {@code owner}. */
  public static JavaType resolve(Type type, JavaType owner) {
    return resolve(type, owner, Unknown.ERASED);
  }

  /** Resolves a type that is written in a generic factory, from the type that it is to make. */
  public static JavaType resolveInFactory(Type type, Method factory, JavaType made) {
    Map<Type, JavaType> known = new HashMap<>();
    match(factory.getGenericReturnType(), made, known);
    return substitute(type, known);
  }

  private static JavaType substitute(Type type, Map<Type, JavaType> known) {
    if (type instanceof ParameterizedType generic) {
      return new JavaType(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments())
              .map(argument -> substitute(argument, known))
              .toList());
    } else if (type instanceof GenericArrayType array) {
      return arrayOf(substitute(array.getGenericComponentType(), known));
    } else if (type instanceof WildcardType wildcard) {
      return substitute(wildcard.getUpperBounds()[0], known);
    }
    JavaType value = known.get(type);
    return value != null && erase(type).isAssignableFrom(boxed(value.rawType()))
        ? value
        : resolveToBounds(type);
  }

  private static JavaType resolve(Type type, @Nullable JavaType owner, Unknown unknown) {
    if (type instanceof ParameterizedType generic) {
      List<JavaType> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(resolve(argument, owner, unknown));
      }
      return new JavaType((Class<?>) generic.getRawType(), arguments);
    } else if (type instanceof GenericArrayType array) {
      return arrayOf(resolve(array.getGenericComponentType(), owner, unknown));
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0], owner, unknown);
    } else if (type instanceof TypeVariable<?> variable) {
      if (unknown == Unknown.REFUSED) {
        throw new IllegalArgumentException(
            "The type variable " + variable + " is unknown at run time; use TypeRef.of");
      }
      return owner == null ? JavaType.of(erase(variable)) : valueOf(variable, owner);
    }
    return JavaType.of((Class<?>) type);
  }

  private static JavaType valueOf(TypeVariable<?> variable, JavaType owner) {
    Class<?> bound = erase(variable);
    TypeVariable<?>[] declaredByOwner = owner.rawType().getTypeParameters();
    int index = declaredByOwner.length - 1;
    while (index >= 0 && !standsFor(variable, declaredByOwner[index])) {
      index--;
    }
    if (index >= 0 && index < owner.arguments().size()) {
      JavaType argument = owner.arguments().get(index);
      // A wildcard may say less than the variable's own bound.
      if (bound.isAssignableFrom(boxed(argument.rawType()))) {
        return argument;
      }
    }
    // The bound keeps its arguments. Variables among them are erased, since they may recur.
    Type declared = variable.getBounds()[0];
    return declared instanceof TypeVariable<?> other
        ? valueOf(other, owner)
        : resolve(declared, null, Unknown.ERASED);
  }

  /** The variable of a builder stands for its namesake in the class. */
  private static boolean standsFor(TypeVariable<?> variable, TypeVariable<?> ofClass) {
    return variable.getName().equals(ofClass.getName());
  }

  private static Class<?> erase(Type bound) {
    if (bound instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return (Class<?>) (bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }

  public static JavaType arrayOf(JavaType component) {
    return new JavaType(component.rawType().arrayType(), List.of(component));
  }

  /** Returns the direct supertypes of a type, the superclass first. */
  public static List<JavaType> parents(JavaType type) {
    List<JavaType> parents = new ArrayList<>();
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
  public static List<Class<?>> ancestry(Class<?> type) {
    List<Class<?>> found = new ArrayList<>(List.of(type));
    for (int i = 0; i < found.size(); i++) {
      for (JavaType parent : parents(JavaType.of(found.get(i)))) {
        if (!found.contains(parent.rawType())) {
          found.add(parent.rawType());
        }
      }
    }
    return found;
  }

  /** Returns what a type gives for a type variable of one of its supertypes. */
  public static JavaType argument(JavaType type, Class<?> supertype, int index) {
    return valueOf(supertype.getTypeParameters()[index], asSupertype(type, supertype));
  }

  /** Returns a subclass with the arguments that follow from {@code base}: Ok of T from Result. */
  public static JavaType subtype(JavaType base, Class<?> subclass) {
    if (subclass == base.rawType()) {
      return base;
    }
    Map<Type, JavaType> known = new HashMap<>();
    List<Type> parents = new ArrayList<>(Arrays.asList(subclass.getGenericInterfaces()));
    parents.add(subclass.getGenericSuperclass());
    for (Type parent : parents) {
      if (parent instanceof ParameterizedType && base.rawType().isAssignableFrom(erase(parent))) {
        match(parent, subtype(base, erase(parent)), known);
      }
    }
    List<JavaType> arguments = new ArrayList<>();
    for (TypeVariable<?> variable : subclass.getTypeParameters()) {
      arguments.add(known.getOrDefault(variable, OBJECT));
    }
    return new JavaType(subclass, arguments);
  }

  private static void match(Type pattern, JavaType actual, Map<Type, JavaType> known) {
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

  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  public static boolean isAbstract(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers());
  }

  /** Returns whether a class is declared in code and may capture variables, as no record does. */
  public static boolean isAnonymousOrLocal(Class<?> type) {
    return Captures.OF_CLASS.get(type);
  }

  /** Remembers the answer, which takes the JVM longer than writing a member does. */
  private static final class Captures extends ClassValue<Boolean> {
    static final Captures OF_CLASS = new Captures();

    @Override
    protected Boolean computeValue(Class<?> type) {
      return !Modifier.isStatic(type.getModifiers())
          && (type.isAnonymousClass() || type.isLocalClass());
    }
  }

  public static boolean isFromJdk(Class<?> type) {
    String module = type.getModule().getName();
    return module != null && (module.startsWith("java.") || module.startsWith("jdk."));
  }

  /** Returns a type as one of its supertypes, with the arguments that it gives that one. */
  public static JavaType asSupertype(JavaType type, Class<?> supertype) {
    if (type.rawType() != supertype) {
      for (JavaType parent : parents(type)) {
        if (supertype.isAssignableFrom(parent.rawType())) {
          return asSupertype(parent, supertype);
        }
      }
    }
    return type;
  }

  /** Returns the value that a field of a class starts with. */
  public static @Nullable Object zeroOf(Class<?> type) {
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
  }
}
