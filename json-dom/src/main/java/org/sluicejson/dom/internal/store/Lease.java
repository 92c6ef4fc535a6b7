package org.sluicejson.dom.internal.store;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/** The right to an arena's memory, from one reset of the arena until the next, or its closing. */
public final class Lease {
  private static final AtomicIntegerFieldUpdater<Lease> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Lease.class, "state");

  private static final int OPEN = 0;
  private static final int WRITING = 1;
  private static final int RESET = 2;
  private static final int CLOSED = 3;

  /** The builder that may write; the last one to ask. */
  private @Nullable Object builder;

  private volatile int state;

  /** Ends the lease for a reset, and returns false if it is over or a builder is writing. */
  public boolean reset() {
    if (!STATE.compareAndSet(this, OPEN, RESET)) {
      return false;
    }
    builder = null;
    return true;
  }

  /** Ends the lease, and returns whether the memory is free: no other thread is writing to it. */
  public boolean close() {
    int last = STATE.getAndSet(this, CLOSED);
    builder = null;
    return last == OPEN;
  }

  /** Makes the caller the one builder that may write. */
  public void claim(Object claimant) {
    builder = claimant;
  }

  /** Keeps the memory from passing on until {@link #endWriting}. */
  public void beginWriting(Object writer) {
    if (builder != writer || !STATE.compareAndSet(this, OPEN, WRITING)) {
      check();
      throw new IllegalStateException("Another parser has taken over the arena");
    }
  }

  /** Throws if the arena was closed during the writing. */
  public void endWriting() {
    if (!STATE.compareAndSet(this, WRITING, OPEN)) {
      throw ended();
    }
  }

  /** Throws if what was built under this lease is gone. */
  void check() {
    if (state > WRITING) {
      throw ended();
    }
  }

  private IllegalStateException ended() {
    return new IllegalStateException(
        "The arena has been "
            + (state == CLOSED ? "closed" : "reset")
            + "; deepCopy() gives a tree that outlives it");
  }
}
