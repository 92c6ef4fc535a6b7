package org.sluicejson.core.internal.scan;

import org.jspecify.annotations.Nullable;

/**
 * What has been made of the keys of recent {@linkplain Shapes shapes}, by their ids. It is
 * direct-mapped and shared without locks: a race or a collision costs only making it again.
 *
 * @param <T> what is made, which must not change afterwards
 */
public final class ShapeCache<T> {
  private static final int SLOTS = 2048;

  /** About 0.38 of the slots, so that the first shapes of several parsers seldom meet. */
  private static final int SLOTS_BETWEEN_EPOCHS = 783;

  @SuppressWarnings("unchecked") // it never leaves this class
  private final @Nullable Entry<T>[] entries = (Entry<T>[]) new Entry<?>[SLOTS];

  private record Entry<T>(long id, T made) {}

  /** Creates an empty cache. */
  public ShapeCache() {}

  /** Returns what was made for a shape, or null. */
  public @Nullable T get(long id) {
    Entry<T> entry = entries[slot(id)];
    return entry != null && entry.id == id ? entry.made : null;
  }

  /** Notes what was made for a shape, and returns it. */
  public T put(long id, T made) {
    entries[slot(id)] = new Entry<>(id, made);
    return made;
  }

  private static int slot(long id) {
    return ((int) (id >>> Shapes.NUMBER_BITS) * SLOTS_BETWEEN_EPOCHS + (int) id) & (SLOTS - 1);
  }
}
