package org.sluicejson.core.internal.number;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumberAllocationTest {
  private static final byte[] TIE = "9007199254740993.00000000000000000000".getBytes(US_ASCII);

  private final SplittableRandom random = new SplittableRandom(1);
  private final byte[] out = new byte[NumberWriter.MAX_LENGTH];

  @Test
  void writingAndReadingBackAllocateNothing() {
    Runnable work =
        () -> {
          long value = random.nextLong() >> random.nextInt(5, 64);
          double scaled = DoubleParser.toDouble(Math.abs(value), random.nextInt(-50, 20));
          DoubleParser.parse(out, 0, NumberWriter.writeDouble(scaled, out, 0));
          DoubleParser.parseFloat(out, 0, NumberWriter.writeFloat((float) scaled, out, 0));
          NumberWriter.writeScaled(value, random.nextInt(1, 19), out, 0);
          NumberWriter.writeLong(value, out, 0);
          Digits.append(0, out, 0, NumberWriter.writeUnsigned(value, out, 0), out.length);
        };
    assertThat(allocatedBy(work)).isZero();
  }

  @Test
  void anInstanceKeepsTheScratchThatAStaticCallAllocates() {
    DoubleParser parser = new DoubleParser();
    int end = TIE.length;
    assertThat(allocatedBy(() -> parser.parse(TIE, 0, end, end))).isZero();
    assertThat(allocatedBy(() -> DoubleParser.parse(TIE, 0, end))).isPositive();
  }

  /** Takes the least of a few rounds, since loading and compiling classes allocate too. */
  private static long allocatedBy(Runnable work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 1_000; i++) {
        work.run();
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
