package org.sluicejson.bind.internal.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/**
 * Reaches into users' classes, within the rules of the module system. Reflection serves at first,
 * since it starts quickly; method handles serve a type that is hot.
 */
public final class Access {
  private Access() {}

  /** Makes a member accessible, or says what its module must declare. */
  public static <M extends AccessibleObject & Member> M open(M member) {
    if (!member.trySetAccessible()) {
      Class<?> owner = member.getDeclaringClass();
      Module library = Access.class.getModule();
      throw Refusals.of(
          owner.getName()
              + " is not accessible; add this line to the module-info.java of "
              + owner.getModule().getName()
              + ": opens "
              + owner.getPackageName()
              + (library.isNamed() ? " to " + library.getName() : "")
              + "; or register a JsonCodec");
    }
    return member;
  }

  /** Opens a field or a method. */
  public static Member openAccessor(Member accessor) {
    return accessor instanceof Field field ? open(field) : open((Method) accessor);
  }

  /** Returns the constructor with these parameters, if there is one that may be used. */
  public static @Nullable Constructor<?> constructor(Class<?> type, Class<?>... parameters) {
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (Arrays.equals(candidate.getParameterTypes(), parameters)
          && !Types.isAbstract(type)
          && (!Types.isFromJdk(type) || isPublic(candidate))) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean isPublic(Constructor<?> constructor) {
    Class<?> type = constructor.getDeclaringClass();
    return Modifier.isPublic(constructor.getModifiers() & type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  /** Returns a new instance from the constructor that takes nothing. */
  public static Object create(Class<?> type) {
    Constructor<?> constructor = constructor(type);
    if (constructor == null) {
      throw Refusals.of(cannotCreate(type));
    }
    return create(open(constructor));
  }

  /** Returns what an open constructor or factory makes of its arguments. */
  public static Object create(Executable creator, @Nullable Object... arguments) {
    try {
      return Objects.requireNonNull(call(creator, null, arguments));
    } catch (Throwable e) {
      throw Refusals.threw(describe(creator), e, null);
    }
  }

  /** Returns how a message names a constructor or a method. */
  public static String describe(Executable code) {
    return (code instanceof Method ? "The method " + code.getName() : "The constructor")
        + " of "
        + code.getDeclaringClass().getName();
  }

  static String cannotCreate(Class<?> type) {
    boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
    return type.getName()
        + " cannot be created: "
        + (Types.isFromJdk(type)
            ? "declare a type that can be"
            : inner ? "make it static" : "give it a constructor without parameters")
        + ", or register a JsonCodec";
  }

  /** Calls open code, and throws what that throws. */
  public static @Nullable Object call(
      Executable code, @Nullable Object receiver, @Nullable Object... arguments) throws Throwable {
    try {
      return code instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) code).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  /** Returns the value of an open field or getter. */
  public static @Nullable Object get(Member getter, Object instance) {
    try {
      return getter instanceof Field field ? field.get(instance) : call((Method) getter, instance);
    } catch (Throwable e) {
      throw threw(getter, e);
    }
  }

  /** Sets an open field, or calls a setter and returns its result. */
  public static @Nullable Object set(Member setter, Object instance, @Nullable Object value) {
    try {
      if (setter instanceof Field field) {
        field.set(instance, value);
        return null;
      }
      return call((Method) setter, instance, new Object[] {value});
    } catch (Throwable e) {
      throw threw(setter, e);
    }
  }

  /** Returns the error for what an accessor threw. */
  public static JsonDataException threw(Member accessor, Throwable thrown) {
    String who = accessor instanceof Method method ? describe(method) : "The field " + accessor;
    return Refusals.threw(who, thrown, null);
  }

  /** Returns the handle of an open member; that of a field gets it or sets it. */
  public static MethodHandle handle(Member member, boolean setting) {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (member instanceof Field field) {
        return setting ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      return member instanceof Method method
          ? lookup.unreflect(method).asFixedArity()
          : lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new JsonDataException(
          JsonError.UNSUPPORTED_TYPE, "No method handle can reach " + member, null, e);
    }
  }

  /** Returns a static method of the lookup's own class. */
  public static MethodHandle own(
      MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... parameters) {
    try {
      return lookup.findStatic(
          lookup.lookupClass(), name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
