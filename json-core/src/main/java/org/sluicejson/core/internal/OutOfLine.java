package org.sluicejson.core.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;

/**
 * Keeps a large, slow path out of a user's loop. The JIT inlines any call that it has seen a
 * hundred times, and then has no room left for the small methods that matter there. But it does not
 * inline through a handle that is read from a field that is not final.
 */
public final class OutOfLine {
  private OutOfLine() {}

  /** Returns the handle of a method in the class that made the lookup. */
  public static MethodHandle method(
      MethodHandles.Lookup lookup, String name, Class<?> result, Class<?>... parameters) {
    try {
      return lookup.findVirtual(
          lookup.lookupClass(), name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("There is no method " + name, e);
    }
  }

  /** Returns what a handle threw, to be thrown again. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
