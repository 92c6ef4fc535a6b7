package org.sluicejson.bench.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;

/**
 * Times one lane of one job, in a JVM of its own.
 *
 * <p>Given several documents, each iteration takes the next one. They then share one warm-up, and
 * the JIT compiler sees mixed input, as it does in a real program. JMH's own summary would average
 * unlike documents, so the report reads the single iterations.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsPrepend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class JobBenchmark {
  /** Stands between document names; no file name contains it. */
  public static final String SEPARATOR = "/";

  /** The value of {@link #folder} when there are generated documents only. */
  public static final String NO_FOLDER = "-";

  @Param("parse")
  public String job;

  @Param({"Sluice", "Jackson", "fastjson2"})
  public String lane;

  @Param(NO_FOLDER)
  public String folder;

  @Param("typical")
  public String documents;

  /** The port of the {@link Turns} that each iteration waits for, or 0 to run alone. */
  @Param("0")
  public int turns;

  private Turns.Player player;
  private List<Operation> operations;
  private int iteration;
  private Operation operation;

  @Setup(Level.Trial)
  public void setUp() throws IOException {
    List<Document> known = new ArrayList<>(Documents.generated());
    known.addAll(Documents.messages());
    if (!folder.equals(NO_FOLDER)) {
      known.addAll(Documents.inFolder(Path.of(folder)));
    }
    List<Document> chosen = Documents.named(List.of(documents.split(SEPARATOR, -1)), known);
    operations = chosen.stream().map(Jobs.named(job).lane(lane).setUp()).toList();
    if (turns != 0) {
      player = new Turns.Player(turns);
    }
  }

  @Setup(Level.Iteration)
  public void takeNextDocument() throws IOException {
    operation = operations.get(iteration++ % operations.size());
    if (turns != 0) {
      player.awaitTurn();
    }
  }

  @Benchmark
  public Object run() throws IOException {
    return operation.run();
  }
}
