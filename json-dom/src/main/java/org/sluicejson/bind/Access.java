package org.sluicejson.bind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** Gets method handles for users' classes, within the rules of the module system. */
final class Access {
  private Access() {}

  /** Looks up a handle. */
  interface Finder {
    MethodHandle find(MethodHandles.Lookup lookup) throws ReflectiveOperationException;
  }

  /** Returns a handle for a member of {@code owner}, or says what its module must declare. */
  static MethodHandle open(Class<?> owner, AccessibleObject member, Finder finder) {
    if (!member.trySetAccessible()) {
      Module library = Access.class.getModule();
      throw Failures.unsupported(
          owner.getName()
              + " is not accessible; add this line to the module-info.java of "
              + owner.getModule().getName()
              + ": opens "
              + owner.getPackageName()
              + (library.isNamed() ? " to " + library.getName() : "")
              + ";");
    }
    try {
      return finder.find(MethodHandles.lookup());
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new JsonDataException(
          JsonError.UNSUPPORTED_TYPE, "No method handle can reach " + member, null, e);
    }
  }

  /** Returns the constructor with these parameters, if there is one that may be used. */
  static @Nullable MethodHandle constructor(Class<?> type, Class<?>... parameters) {
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (Arrays.equals(candidate.getParameterTypes(), parameters)
          && !Types.isAbstract(type)
          && (!Types.isFromJdk(type) || isPublic(candidate))) {
        return open(type, candidate, lookup -> lookup.unreflectConstructor(candidate))
            .asFixedArity();
      }
    }
    return null;
  }

  private static boolean isPublic(Constructor<?> constructor) {
    Class<?> type = constructor.getDeclaringClass();
    return Modifier.isPublic(constructor.getModifiers() & type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  /** Returns what makes instances with the constructor that takes nothing, or throws if used. */
  static Supplier<Object> creator(Class<?> type) {
    return new Supplier<>() {
      private volatile @Nullable MethodHandle constructor;

      @Override
      public Object get() {
        MethodHandle found = constructor;
        if (found == null) {
          found = emptyConstructor(type);
          constructor = found;
        }
        try {
          return (Object) found.invokeExact();
        } catch (Throwable e) {
          throw Failures.threw("The constructor of " + type.getName(), e, null);
        }
      }
    };
  }

  private static MethodHandle emptyConstructor(Class<?> type) {
    MethodHandle constructor = constructor(type);
    if (constructor == null) {
      boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
      throw Failures.unsupported(
          type.getName()
              + " cannot be created: "
              + (inner ? "make it static" : "give it a constructor without parameters")
              + ", or register a JsonCodec");
    }
    return constructor.asType(MethodType.methodType(Object.class));
  }

  /** Returns a static method of the lookup's own class. */
  static MethodHandle own(
      MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... parameters) {
    try {
      return lookup.findStatic(
          lookup.lookupClass(), name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
