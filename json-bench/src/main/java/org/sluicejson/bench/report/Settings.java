package org.sluicejson.bench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;

/** The command line of a report. */
final class Settings {
  static final String USAGE =
      """
      Usage: java -jar benchmarks.jar [OPTION...]
             java -jar benchmarks.jar jmh [JMH OPTION...]

        --documents FOLDER  measure the folder's .json files (default: generated documents)
        --generated         measure the generated documents as well as the folder's
        --only NAME,...     measure only the documents with these names
        --jobs NAME,...     run only these jobs (default: all)
        --except START,...  leave out the jobs whose names start so
        --warmup MILLIS     least warm-up of each JVM, over all its documents (default: 4000)
        --millis MILLIS     length of a sample (default: 100)
        --samples COUNT     samples of each document in each JVM (default: 5)
        --rounds COUNT      JVMs for each lane, one after another (default: 1)
        --page FILE         rewrite the figures in this Markdown page, and its chart and results

      With jmh, the arguments go to JMH itself, as in
        jmh JobBenchmark -p job=parse -p lane=Sluice -p folder=FOLDER -p documents=a.json,b.json -prof stack
      """;

  final List<String> arguments;
  @Nullable Path folder;
  @Nullable Path page;
  List<String> jobs = List.of();
  List<String> except = List.of();
  int warmupMillis = 4000;
  int sampleMillis = 100;
  int samples = 5;
  int rounds = 1;
  private boolean generated;
  private List<String> only = List.of();

  Settings(List<String> arguments) {
    this.arguments = arguments;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String option = rest.next();
      switch (option) {
        case "--documents" -> folder = Path.of(value(option, rest));
        case "--generated" -> generated = true;
        case "--only" -> only = names(option, rest);
        case "--jobs" -> jobs = names(option, rest);
        case "--except" -> except = names(option, rest);
        case "--warmup" -> warmupMillis = count(option, rest);
        case "--millis" -> sampleMillis = count(option, rest);
        case "--samples" -> samples = count(option, rest);
        case "--rounds" -> rounds = count(option, rest);
        case "--page" -> page = Path.of(value(option, rest));
        default -> throw new IllegalArgumentException("There is no option " + option);
      }
    }
  }

  List<Document> documents() throws IOException {
    List<Document> documents = new ArrayList<>();
    if (folder != null) {
      documents.addAll(Documents.inFolder(folder));
    }
    if (folder == null || generated) {
      documents.addAll(Documents.generated());
      documents.addAll(Documents.messages());
    }
    return only.isEmpty() ? documents : Documents.named(only, documents);
  }

  private static String value(String option, Iterator<String> rest) {
    if (!rest.hasNext()) {
      throw new IllegalArgumentException(option + " needs a value");
    }
    return rest.next();
  }

  private static List<String> names(String option, Iterator<String> rest) {
    return List.of(value(option, rest).split(",", -1));
  }

  private static int count(String option, Iterator<String> rest) {
    String value = value(option, rest);
    if (!value.matches("[1-9][0-9]{0,6}")) {
      throw new IllegalArgumentException(option + " needs 1 to 9999999, not " + value);
    }
    return Integer.parseInt(value);
  }
}
