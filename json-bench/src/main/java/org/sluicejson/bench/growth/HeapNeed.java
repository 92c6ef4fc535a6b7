package org.sluicejson.bench.growth;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.sluicejson.bench.growth.Load.Work;

/**
 * Prints the heap that each {@link Load} needs, in bytes for each byte of input. The peak is the
 * least room in which the job succeeds, while ballast fills the rest of the heap.
 */
public final class HeapNeed {
  /** A collector that compacts everything, and keeps next to nothing for itself. */
  static final List<String> JVM_FLAGS =
      List.of(
          "-XX:+UseSerialGC",
          "-Xms256m",
          "-Xmx256m",
          "-Xmn1m",
          "-XX:MarkSweepDeadRatio=0",
          "-XX:SoftRefLRUPolicyMSPerMB=0");

  /** The JIT could drop a local variable's value before it has been measured. */
  private static final AtomicReference<Object> RESULT = new AtomicReference<>();

  private static final int MOST_COLLECTIONS = 8;

  private static final GarbageCollectorMXBean FULL_COLLECTOR =
      ManagementFactory.getGarbageCollectorMXBeans().stream()
          .filter(collector -> collector.getName().equals("MarkSweepCompact"))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("Run this with " + JVM_FLAGS));

  private HeapNeed() {}

  /** Takes the names of the loads to measure, or none for all. */
  public static void main(String[] arguments) throws InterruptedException {
    for (Load load :
        arguments.length == 0
            ? List.of(Load.values())
            : Stream.of(arguments).map(Load::valueOf).toList()) {
      Work work = load.work();
      int kept = keptBy(work);
      System.out.printf("| %s | %d | %d |%n", load.label, kept, peakOf(work, kept));
    }
  }

  /** Returns the heap that the job's result keeps, to the nearest whole. */
  private static int keptBy(Work work) {
    RESULT.set(work.run());
    long with = used();
    RESULT.set(null);
    return Math.round((float) (with - used()) / work.input.length);
  }

  private static int peakOf(Work work, int kept) throws InterruptedException {
    int tooLittle = kept;
    int enough = kept + 4;
    while (!fits(work, enough)) {
      tooLittle = enough;
      enough += enough - kept;
    }
    while (enough - tooLittle > 1) {
      int middle = (tooLittle + enough) / 2;
      if (fits(work, middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return enough;
  }

  static boolean fits(Work work, int bytesPerByte) throws InterruptedException {
    long room = (long) bytesPerByte * work.input.length;
    int filling = Math.toIntExact(Runtime.getRuntime().maxMemory() - used() - room);
    AtomicReference<byte[]> ballast = new AtomicReference<>(new byte[filling]);
    Thread watch = new Thread(() -> dropIfThrashing(ballast));
    watch.start();
    try {
      work.run();
      return ballast.get() != null;
    } catch (OutOfMemoryError full) {
      return false;
    } finally {
      ballast.set(null);
      watch.join();
    }
  }

  /** A job that is just short of room would go on collecting for minutes before it failed. */
  private static void dropIfThrashing(AtomicReference<byte[]> ballast) {
    long most = FULL_COLLECTOR.getCollectionCount() + MOST_COLLECTIONS;
    while (ballast.get() != null && FULL_COLLECTOR.getCollectionCount() <= most) {
      LockSupport.parkNanos(10_000_000);
    }
    ballast.set(null);
  }

  /** The second collection frees what pools have held softly through the first. */
  private static long used() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
