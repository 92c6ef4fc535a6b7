package org.sluicejson.core.internal.read;

import java.lang.invoke.MethodHandle;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.OutOfLine;

/**
 * Calls the cursor's slow path {@linkplain OutOfLine out of line}, since each edge of a window
 * takes it.
 */
@SuppressWarnings("FieldCanBeFinal") // the JIT would inline through a final one
final class SlowCalls {
  private static MethodHandle step = method("step", void.class);
  private static MethodHandle gatherScalar = method("gatherScalar", JsonToken.class);
  private static MethodHandle joinKey = method("joinKey", String.class);
  private static MethodHandle joinString = method("joinString", String.class);

  private SlowCalls() {}

  private static MethodHandle method(String name, Class<?> result) {
    return OutOfLine.method(UnusualTokens.lookup(), name, result);
  }

  static void step(UnusualTokens tokens) {
    try {
      step.invokeExact(tokens);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  static JsonToken gatherScalar(UnusualTokens tokens) {
    try {
      return (JsonToken) gatherScalar.invokeExact(tokens);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  static String joinText(UnusualTokens tokens, boolean key) {
    try {
      return (String) (key ? joinKey : joinString).invokeExact(tokens);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }
}
