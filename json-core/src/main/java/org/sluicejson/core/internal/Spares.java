package org.sluicejson.core.internal;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few objects that are costly to set up, shared by all threads without locks. The number is fixed
 * however many threads there are, and the garbage collector takes them when memory is short.
 *
 * @param <T> the kind of object
 */
public final class Spares<T> {
  /** Keeps slots a cache line apart, so that threads do not slow each other. */
  private static final int STRIDE = 16;

  private static final int PROBES = 2;

  private final AtomicReferenceArray<@Nullable SoftReference<T>> slots;
  private final int mask;

  /** Creates an empty set that holds about {@code capacity} objects, and at least two. */
  public Spares(int capacity) {
    mask = Integer.highestOneBit(Math.max(capacity, PROBES)) - 1;
    slots = new AtomicReferenceArray<>((mask + 1) * STRIDE);
  }

  /** Returns an empty set with room for each processor to have an object. */
  public static <T> Spares<T> forEachProcessor() {
    return new Spares<>(2 * Runtime.getRuntime().availableProcessors());
  }

  /** Returns an object for the caller alone, or null if there is none. */
  public @Nullable T take() {
    for (int probe = 0; probe < PROBES; probe++) {
      SoftReference<T> spare = slots.getAndSet(slot(probe), null);
      if (spare != null) {
        return spare.get();
      }
    }
    return null;
  }

  /** Offers an object that the caller no longer uses. A race may drop it or another one. */
  public void offer(SoftReference<T> spare) {
    for (int probe = 0; probe < PROBES; probe++) {
      if (slots.getPlain(slot(probe)) == null) {
        slots.setRelease(slot(probe), spare);
        return;
      }
    }
  }

  @SuppressWarnings("deprecation") // threadId() needs Java 19
  private int slot(int probe) {
    return (((int) Thread.currentThread().getId() + probe) & mask) * STRIDE;
  }
}
