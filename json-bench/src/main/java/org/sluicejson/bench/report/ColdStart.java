package org.sluicejson.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Messages;
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.model.Sample;
import org.sluicejson.bench.report.Comparison.Row;

/** Times the first call in new JVMs. JMH would not do: its harness warms much of the JDK. */
final class ColdStart {
  static final String PARSE = "cold-start";
  static final String BIND = "cold-bind";

  private ColdStart() {}

  static Comparison ofParsing(List<Document> documents, Settings settings) {
    List<Row> rows =
        documents.stream().min(Comparator.comparingInt(d -> d.bytes().length)).stream()
            .map(smallest -> measure(smallest, FirstParse.class, smallest.bytes(), settings))
            .toList();
    return new Comparison(
        PARSE,
        "Time to load and set up the library and parse the smallest document, in a new JVM.",
        Unit.TIME,
        Libraries.ALL,
        rows);
  }

  static Comparison ofBinding(List<Document> documents, Settings settings) {
    List<Row> rows =
        documents.stream()
            .filter(document -> Messages.TYPES.get(document.name()) == Sample.class)
            .map(
                samples ->
                    measure(
                        samples,
                        FirstBind.class,
                        samples.text().lines().findFirst().orElseThrow().getBytes(UTF_8),
                        settings))
            .toList();
    return new Comparison(
        BIND,
        "Time to load and set up the library and bind one message to a record, in a new JVM.",
        Unit.TIME,
        Libraries.ALL,
        rows);
  }

  private static Row measure(Document document, Class<?> program, byte[] json, Settings settings) {
    List<List<Double>> lanes = new ArrayList<>();
    Libraries.ALL.forEach(library -> lanes.add(new ArrayList<>()));
    for (int sample = 0; sample < settings.samples * settings.rounds; sample++) {
      for (int lane = 0; lane < lanes.size(); lane++) {
        lanes.get(lane).add(nanosInNewJvm(program, Libraries.ALL.get(lane), json));
      }
    }
    return new Row(document, lanes.stream().map(times -> Figure.of(times, List.of())).toList());
  }

  private static double nanosInNewJvm(Class<?> program, String library, byte[] json) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), program.getName(), library));
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(json);
      }
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("The first call of " + library + " failed");
      }
      return Double.parseDouble(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
