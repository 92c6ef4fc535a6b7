package org.sluicejson.core.internal;

import org.jspecify.annotations.Nullable;

/**
 * A few objects that are costly to set up, shared by all threads without locks. The number is fixed
 * however many threads there are, and the garbage collector takes them when memory is short.
 *
 * @param <T> the kind of object
 */
public final class Spares<T> {
  private static final int PROBES = 2;

  /** Threads race on these, and settle who has an object by its {@link Spare}. */
  private final @Nullable Spare<T>[] slots;

  /** Creates an empty set that holds about {@code capacity} objects, and at least two. */
  @SuppressWarnings("unchecked") // the array never leaves this class
  public Spares(int capacity) {
    slots = (Spare<T>[]) new Spare<?>[Integer.highestOneBit(Math.max(capacity, PROBES))];
  }

  /** Returns an empty set with room for each processor to have an object. */
  public static <T> Spares<T> forEachProcessor() {
    return new Spares<>(2 * Runtime.getRuntime().availableProcessors());
  }

  /** Returns an object for the caller alone, or null if there is none. */
  public @Nullable T take() {
    for (int probe = 0; probe < PROBES; probe++) {
      Spare<T> spare = slots[slot(probe)];
      if (spare != null && spare.claim()) {
        return spare.get();
      }
    }
    return null;
  }

  /** Offers an object that the caller no longer uses. A race may drop it or another one. */
  public void offer(Spare<T> spare) {
    spare.release();
    if (slots[slot(0)] != spare && slots[slot(1)] != spare) {
      place(spare);
    }
  }

  /** Takes an empty slot, or else that of an object in use, which may never come back. */
  private void place(Spare<T> spare) {
    Spare<T> first = slots[slot(0)];
    Spare<T> second = slots[slot(1)];
    if (first == null || (!first.isIdle() && second != null)) {
      slots[slot(0)] = spare;
    } else if (second == null || !second.isIdle()) {
      slots[slot(1)] = spare;
    }
  }

  @SuppressWarnings("deprecation") // threadId() needs Java 19
  private int slot(int probe) {
    return ((int) Thread.currentThread().getId() + probe) & (slots.length - 1);
  }
}
