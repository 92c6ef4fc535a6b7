package org.sluicejson.dom;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import org.jspecify.annotations.Nullable;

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
  private static final AtomicLongFieldUpdater<JsonArena> STATE =
      AtomicLongFieldUpdater.newUpdater(JsonArena.class, "state");

  private static final long WRITING = 1;
  private static final long NEXT_GENERATION = 2;
  private static final long CLOSED = -2;

  private final @Nullable ArenaPool pool;
  private @Nullable Memory memory;

  /** The builder that may write; the last one to ask. */
  private @Nullable Object builder;

  /** An even generation, which a reset advances, plus 1 while a builder is writing. */
  private volatile long state;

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
    long generation = generation();
    if (generation == CLOSED
        || !STATE.compareAndSet(this, generation, generation + NEXT_GENERATION)) {
      throw new IllegalStateException("Another thread is using the arena");
    }
    open.clear();
  }

  /** Ends the life of the arena's trees, and gives its memory back. Closing again does nothing. */
  @Override
  public void close() {
    long last = STATE.getAndSet(this, CLOSED);
    if (last == CLOSED) {
      return;
    }
    if (pool != null) {
      // Memory that another thread is still writing to must not reach the next user.
      pool.release((last & WRITING) == 0 ? memory : null);
    }
    memory = null;
    builder = null;
  }

  /** Makes the caller the one builder that may write, and returns the memory. */
  Memory claim(Object claimant) {
    Memory open = memory();
    builder = claimant;
    return open;
  }

  private Memory memory() {
    Memory open = memory;
    if (open == null || state == CLOSED) {
      throw new IllegalStateException("The arena is closed");
    }
    return open;
  }

  long generation() {
    return state & ~WRITING;
  }

  void beginWriting(Object writer, long generation) {
    if (builder != writer || !STATE.compareAndSet(this, generation, generation | WRITING)) {
      check(generation);
      throw new IllegalStateException("Another parser has taken over the arena");
    }
  }

  void endWriting(long generation) {
    if (!STATE.compareAndSet(this, generation | WRITING, generation)) {
      throw stale();
    }
  }

  /** Throws if what was built in the given generation is gone. */
  void check(long generation) {
    if (generation() != generation || generation == CLOSED) {
      throw stale();
    }
  }

  private IllegalStateException stale() {
    return new IllegalStateException(
        "The arena has been "
            + (state == CLOSED ? "closed" : "reset")
            + "; deepCopy() gives a tree that outlives it");
  }
}
