package org.sluicejson.core.internal;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/**
 * An object's place among {@link Spares}. It stays there while the object is in use, since setting
 * a flag costs less than the collector's barriers for moving a reference.
 *
 * @param <T> the kind of object
 */
public final class Spare<T> extends SoftReference<T> {
  private static final int IN_USE = 0;
  private static final int IDLE = 1;

  @SuppressWarnings("rawtypes") // a class literal cannot have a type argument
  private static final AtomicIntegerFieldUpdater<Spare> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Spare.class, "state");

  private volatile int state;

  @SuppressWarnings({"UnusedVariable", "MultiVariableDeclaration"})
  private long pad0, pad1, pad2, pad3, pad4, pad5, pad6, pad7; // threads share no cache line

  /** Creates the place of an object that is in use. */
  public Spare(T object) {
    super(object);
  }

  boolean isIdle() {
    return state == IDLE;
  }

  boolean claim() {
    return STATE.compareAndSet(this, IDLE, IN_USE);
  }

  void release() {
    STATE.lazySet(this, IDLE);
  }
}
