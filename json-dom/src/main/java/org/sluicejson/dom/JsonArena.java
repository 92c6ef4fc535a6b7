package org.sluicejson.dom;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.internal.build.TreeBuilder;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Lease;
import org.sluicejson.dom.internal.store.Memory;

/**
 * Reusable memory for trees: one from an {@link ArenaPool}, or a {@linkplain #fixed fixed} one.
 * Without an arena a tree is left to the garbage collector, so use one only to avoid garbage.
 *
 * <pre>{@code
 * try (JsonArena arena = pool.acquire()) {
 *   parser.reset(arena);
 *   parser.write(buffer);
 *   handle(parser.release());
 * }
 * }</pre>
 *
 * <p>An arena holds any number of trees, built one at a time. Once it is closed or reset, their
 * objects and arrays throw {@link IllegalStateException}, and never show another document's data.
 * Scalars taken from them stay good, and so does a {@link JsonValue#deepCopy()}.
 */
public final class JsonArena implements AutoCloseable {
  private static final AtomicReferenceFieldUpdater<JsonArena, Lease> LEASE =
      AtomicReferenceFieldUpdater.newUpdater(JsonArena.class, Lease.class, "lease");

  /** Stands for the lease of every closed arena. */
  private static final Lease CLOSED = new Lease();

  private final @Nullable ArenaPool pool;
  private @Nullable Memory memory;

  private volatile Lease lease = new Lease();

  JsonArena(@Nullable ArenaPool pool, Memory memory) {
    this.pool = pool;
    this.memory = memory;
  }

  /**
   * Creates an arena that never grows. A document takes its compact text and one byte, plus 8 bytes
   * for each key and value; one that does not fit is a {@link
   * org.sluicejson.core.JsonError#ARENA_FULL} error. Text and values start with half of the room
   * each, and the arena allocates only to share it out anew, or to look for repeated keys. While it
   * holds several trees, sharing out anew can take up to as much memory again.
   *
   * @param bytes the capacity, up to 1 GiB
   * @return the arena, which {@link #reset()} makes ready for the next document
   */
  public static JsonArena fixed(int bytes) {
    if (bytes < 0 || bytes > Cell.MAX + 1) {
      throw new IllegalArgumentException("An arena holds from 0 bytes to 1 GiB, not " + bytes);
    }
    return new JsonArena(null, Memory.fixed(bytes));
  }

  /**
   * Ends the life of the arena's trees, and keeps the memory for new ones.
   *
   * @throws IllegalStateException if the arena is closed
   */
  public void reset() {
    Memory open = memory();
    Lease last = lease();
    if (last.reset()) {
      open.clear();
      if (LEASE.compareAndSet(this, last, new Lease())) {
        return;
      }
    }
    throw new IllegalStateException("Another thread is using the arena");
  }

  /** Ends the life of the arena's trees, and gives its memory back. Closing again does nothing. */
  @Override
  public void close() {
    Lease last = LEASE.getAndSet(this, CLOSED);
    if (last == CLOSED) {
      return;
    }
    boolean free = last.close();
    if (pool != null) {
      // Memory that another thread is still writing to must not reach the next user.
      pool.release(free ? memory : null);
    }
    memory = null;
  }

  /** Starts a builder's next document here. */
  void lendTo(TreeBuilder builder) {
    builder.open(lease(), memory());
  }

  private Lease lease() {
    Lease current = lease;
    return whileOpen(current == CLOSED ? null : current);
  }

  private Memory memory() {
    return whileOpen(memory);
  }

  private static <T> T whileOpen(@Nullable T part) {
    if (part == null) {
      throw new IllegalStateException("The arena is closed");
    }
    return part;
  }
}
