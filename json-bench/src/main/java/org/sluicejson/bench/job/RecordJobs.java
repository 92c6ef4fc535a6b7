package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Messages;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Fastjson2Library;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.bench.model.Binder;

/** The jobs of binding. Each message of a set gets a call of its own. */
final class RecordJobs {
  /** Blackbird refuses to run on an earlier one. */
  private static final int JAVA_FOR_BLACKBIRD = 25;

  private static final List<String> LANES =
      Stream.of(
              SluiceLibrary.NAME,
              JacksonLibrary.NAME,
              Binder.BLACKBIRD,
              Fastjson2Library.NAME,
              Binder.DSL_JSON,
              Binder.PRESET)
          .filter(
              lane ->
                  !lane.equals(Binder.BLACKBIRD)
                      || Runtime.version().feature() >= JAVA_FOR_BLACKBIRD)
          .toList();

  private RecordJobs() {}

  static List<Job> all() {
    return List.of(
        job(
            "read-records",
            "Bind each message from a byte array.",
            (binder, texts) -> each(texts, text -> text.getBytes(UTF_8), binder.read())),
        job(
            "write-records",
            "Write each message to a byte array, nulls included.",
            (binder, texts) -> each(texts, binder.readText(), binder.write())),
        job(
            "read-records-string",
            "Bind each message from a String.",
            (binder, texts) -> each(texts, text -> text, binder.readText())),
        job(
            "write-records-string",
            "Write each message to a String, nulls included.",
            (binder, texts) -> each(texts, binder.readText(), binder.writeText())));
  }

  private static Job job(
      String name, String description, BiFunction<Binder, List<String>, Operation> work) {
    List<Lane> lanes =
        LANES.stream()
            .map(
                lane ->
                    new Lane(
                        lane,
                        set ->
                            work.apply(
                                Binder.of(lane, Messages.TYPES.get(set.name())),
                                set.text().lines().toList())))
            .toList();
    return new Job(name, description, Answer.RECORDS, lanes, Document::isMessages);
  }

  static <T> Operation each(List<String> texts, Function<String, T> prepare, Function<T, ?> work) {
    List<T> inputs = texts.stream().map(prepare).toList();
    return () -> {
      Object[] results = new Object[inputs.size()];
      for (int i = 0; i < results.length; i++) {
        results[i] = work.apply(inputs.get(i));
      }
      return results;
    };
  }
}
