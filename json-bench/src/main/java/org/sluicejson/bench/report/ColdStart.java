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
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.report.Comparison.Row;

/** Times the first parse in new JVMs. JMH would not do: its harness warms much of the JDK. */
final class ColdStart {
  static final String NAME = "cold-start";

  private ColdStart() {}

  static Comparison measure(List<Document> documents, Settings settings) {
    Document smallest =
        documents.stream().min(Comparator.comparingInt(d -> d.bytes().length)).orElseThrow();
    List<List<Double>> lanes = new ArrayList<>();
    Libraries.ALL.forEach(library -> lanes.add(new ArrayList<>()));
    for (int sample = 0; sample < settings.samples * settings.rounds; sample++) {
      for (int lane = 0; lane < lanes.size(); lane++) {
        lanes.get(lane).add(nanosInNewJvm(Libraries.ALL.get(lane), smallest));
      }
    }
    return new Comparison(
        NAME,
        "Time to load and set up the library and parse the smallest document, in a new JVM.",
        Unit.TIME,
        Libraries.ALL,
        List.of(new Row(smallest, lanes.stream().map(t -> Figure.of(t, List.of())).toList())));
  }

  private static double nanosInNewJvm(String library, Document document) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), FirstParse.class.getName(), library));
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      try (OutputStream input = process.getOutputStream()) {
        input.write(document.bytes());
      }
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException("The first parse of " + library + " failed");
      }
      return Double.parseDouble(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
