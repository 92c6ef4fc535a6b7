package org.sluicejson.core.testing;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Reads the current thread's allocation counter. */
public final class Allocation {
  private static final int ROUNDS = 8;
  private static final int RUNS_PER_ROUND = 20;

  private Allocation() {}

  /**
   * Returns the bytes that one warm run allocates, rounded up. It takes the least of several
   * rounds, since loading classes and undoing compiled code allocate too.
   */
  public static long perRun(Runnable work) {
    ThreadMXBean threads = counter();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS && least > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int run = 0; run < RUNS_PER_ROUND; run++) {
        work.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return (least + RUNS_PER_ROUND - 1) / RUNS_PER_ROUND;
  }

  /** Returns the bytes that one run allocates, for work that dwarfs the loading of classes. */
  public static long once(Runnable work) {
    ThreadMXBean threads = counter();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static ThreadMXBean counter() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    if (!threads.isThreadAllocatedMemoryEnabled()) {
      throw new AssertionError("This JVM does not count allocations");
    }
    return threads;
  }
}
