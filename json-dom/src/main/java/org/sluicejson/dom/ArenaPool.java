package org.sluicejson.dom;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.internal.store.Memory;

/**
 * Hands out arenas, and keeps a bounded amount of their memory for reuse. Thread-safe; it never
 * makes a caller wait for an arena.
 *
 * <pre>{@code
 * static final ArenaPool POOL = ArenaPool.create();
 *
 * try (JsonArena arena = POOL.acquire()) { ... }
 * }</pre>
 */
public final class ArenaPool {
  private final long maxRetainedBytes;
  private final long maxArenaBytes;

  /** The most recently used comes first, since it is the likeliest to be in a cache. */
  private final ArrayDeque<Memory> idle = new ArrayDeque<>();

  private long retainedBytes;
  private long openArenas;

  private ArenaPool(long maxRetainedBytes, long maxArenaBytes) {
    this.maxRetainedBytes = maxRetainedBytes;
    this.maxArenaBytes = maxArenaBytes;
  }

  /** {@return a pool that retains at most 32 MiB, and no arena that grew beyond 16 MiB} */
  public static ArenaPool create() {
    return create(32 << 20, 16 << 20);
  }

  /**
   * {@return a pool with the given bounds}
   *
   * @param maxRetainedBytes the most memory to keep for reuse
   * @param maxArenaBytes the size beyond which an arena's memory is dropped when it closes
   */
  public static ArenaPool create(long maxRetainedBytes, long maxArenaBytes) {
    if (maxRetainedBytes < 0 || maxArenaBytes < 0) {
      throw new IllegalArgumentException("A pool's bounds cannot be negative");
    }
    return new ArenaPool(maxRetainedBytes, maxArenaBytes);
  }

  /** {@return an empty arena that grows as needed} One that is never closed is only garbage. */
  public JsonArena acquire() {
    Memory memory;
    synchronized (idle) {
      openArenas++;
      memory = idle.pollFirst();
      retainedBytes -= memory == null ? 0 : memory.size();
    }
    return new JsonArena(this, memory != null ? memory : Memory.growing());
  }

  void release(@Nullable Memory memory) {
    synchronized (idle) {
      openArenas--;
      if (memory != null
          && memory.size() <= Math.min(maxArenaBytes, maxRetainedBytes - retainedBytes)) {
        memory.clear();
        retainedBytes += memory.size();
        idle.addFirst(memory);
      }
    }
  }

  /** {@return the memory that the pool holds for reuse, in bytes} */
  public long retainedBytes() {
    synchronized (idle) {
      return retainedBytes;
    }
  }

  /** {@return how many arenas have been acquired and not closed, which shows a leak} */
  public long openArenas() {
    synchronized (idle) {
      return openArenas;
    }
  }
}
