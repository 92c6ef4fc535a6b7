package org.sluicejson.bench.growth;

import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Shows how time and allocation grow when hostile input becomes ten times as large. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 80, timeUnit = TimeUnit.MILLISECONDS)
@Fork(0) // so that both sizes run the same compiled code
public class GrowthBenchmark {
  @Param public Shape shape = Shape.KEYS;

  @Param({"30000", "300000"})
  public int size;

  private IntSupplier job = () -> 0;

  @Setup
  public void prepare() {
    job = shape.job(size);
  }

  /** Or a collection during the larger job would copy its result, which can take the most time. */
  @Setup(Level.Invocation)
  public void collect() {
    System.gc();
  }

  @Benchmark
  public int run() {
    return job.getAsInt();
  }
}
