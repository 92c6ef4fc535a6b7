package org.sluicejson.bench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job;
import org.sluicejson.bench.job.JobBenchmark;
import org.sluicejson.bench.job.Turns;
import org.sluicejson.bench.report.Comparison.Row;

/** Times a job with JMH. Its lanes take turns by the sample, so that they meet the same noise. */
final class Timing {
  static {
    System.setProperty("jmh.ignoreLock", "true"); // JMH would refuse to start a second lane
  }

  private Timing() {}

  static Comparison measure(Job job, List<Document> offered, Settings settings) {
    List<Document> documents = offered.stream().filter(job.suits()).toList();
    List<List<IterationResult>> lanes = new ArrayList<>();
    job.lanes().forEach(lane -> lanes.add(new ArrayList<>()));
    for (int round = 0; round < settings.rounds && !documents.isEmpty(); round++) {
      List<List<IterationResult>> samples = race(job, documents, settings);
      for (int lane = 0; lane < lanes.size(); lane++) {
        lanes.get(lane).addAll(samples.get(lane));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      int first = i;
      List<Figure> figures =
          lanes.stream().map(lane -> figure(everyNth(lane, first, documents.size()))).toList();
      rows.add(new Row(documents.get(i), figures));
    }
    Unit unit = job.answer() == Job.Answer.MEMBERS ? Unit.TIME : Unit.SPEED;
    return new Comparison(job.name(), job.description(), unit, job.laneNames(), rows);
  }

  /** Starts a JVM for each lane, and returns their samples. */
  private static List<List<IterationResult>> race(
      Job job, List<Document> documents, Settings settings) {
    List<CompletableFuture<List<IterationResult>>> forks = new ArrayList<>();
    try (Turns turns = new Turns()) {
      for (String lane : job.laneNames()) {
        CompletableFuture<List<IterationResult>> fork =
            CompletableFuture.supplyAsync(
                () -> fork(job, lane, documents, settings, turns.port()),
                task -> new Thread(task).start());
        forks.add(fork);
        turns.admit(fork::isDone);
      }
      turns.play();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return forks.stream().map(CompletableFuture::join).toList();
  }

  /** Returns the measured iterations: whole passes over the documents, in their order. */
  private static List<IterationResult> fork(
      Job job, String lane, List<Document> documents, Settings settings, int turnsPort) {
    double passMillis = (double) settings.sampleMillis * documents.size();
    int warmupPasses = (int) Math.ceil(settings.warmupMillis / passMillis);
    List<String> names = documents.stream().map(Document::name).toList();
    Options options =
        new OptionsBuilder()
            .include(JobBenchmark.class.getName())
            .param("job", job.name())
            .param("lane", lane)
            .param("folder", Objects.toString(settings.folder, JobBenchmark.NO_FOLDER))
            .param("documents", String.join(JobBenchmark.SEPARATOR, names))
            .param("turns", Integer.toString(turnsPort))
            .warmupIterations(warmupPasses * documents.size())
            .warmupTime(TimeValue.milliseconds(settings.sampleMillis))
            .measurementIterations(settings.samples * documents.size())
            .measurementTime(TimeValue.milliseconds(settings.sampleMillis))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options)
          .runSingle().getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .toList();
    } catch (RunnerException e) {
      throw new IllegalStateException("The lane " + lane + " of " + job.name() + " failed", e);
    }
  }

  static <T> List<T> everyNth(List<T> all, int first, int step) {
    return IntStream.iterate(first, i -> i < all.size(), i -> i + step).mapToObj(all::get).toList();
  }

  private static Figure figure(List<IterationResult> samples) {
    List<Double> times = new ArrayList<>();
    List<Double> allocations = new ArrayList<>();
    for (IterationResult sample : samples) {
      times.add(sample.getPrimaryResult().getScore());
      Result<?> allocated = sample.getSecondaryResults().get("gc.alloc.rate.norm");
      if (allocated != null) {
        allocations.add(allocated.getScore());
      }
    }
    return Figure.of(times, allocations);
  }
}
