package org.sluicejson.core.internal;

import org.jspecify.annotations.Nullable;

/**
 * The way to the {@link TextKernels}, for a JVM started with {@code --add-modules
 * jdk.incubator.vector}. The Vector API is slow to load, and is slow and allocates until the JIT
 * has compiled it, so it is left alone until much long text has gone by.
 */
public final class Vectors {
  private static final @Nullable Module API = findApi();

  /** Whether the module is there. If not, the JIT drops all code that this guards. */
  public static final boolean PRESENT = API != null;

  /** How many bytes of a run are taken by words, since most runs end sooner. */
  public static final int LEAD_IN = 32;

  /** The long runs still to go by; tests set it to 0. A race only miscounts. */
  private static int delay = PRESENT ? Integer.getInteger("sluice.vector.delay", 100_000) : 0;

  private Vectors() {}

  /** A loop, because a miss in {@code findModule} would load streams and lambdas. */
  private static @Nullable Module findApi() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().equals("jdk.incubator.vector")) {
        return module;
      }
    }
    return null;
  }

  /** Returns the kernels, or null if they are not to be used, or not yet. */
  static @Nullable TextKernels kernels() {
    if (delay > 0) {
      delay--;
      return null;
    }
    return Loaded.KERNELS;
  }

  /** Does as {@link TextKernels#skipPlain}. */
  public static int skipPlain(byte[] bytes, int from, int end) {
    TextKernels kernels = kernels();
    return kernels == null ? from : kernels.skipPlain(bytes, from, end);
  }

  /** Does as {@link TextKernels#skipUtf8}. */
  public static long skipUtf8(byte[] bytes, int from, int end) {
    TextKernels kernels = kernels();
    return kernels == null ? from : kernels.skipUtf8(bytes, from, end);
  }

  private static final class Loaded {
    static final @Nullable TextKernels KERNELS = API == null ? null : load(API);

    /** By name, because to require an incubating module would make javac warn every user. */
    private static @Nullable TextKernels load(Module api) {
      try {
        Vectors.class.getModule().addReads(api);
        return Class.forName("org.sluicejson.core.internal.VectorKernels")
            .asSubclass(TextKernels.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        return null; // the processor's vectors are too short, or a later JDK has changed the API
      }
    }
  }
}
