package org.sluicejson.bench.job;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Fastjson2Library;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.bench.model.Model;
import org.sluicejson.bench.model.Model.Binder;

/** The jobs of binding, on the documents that have a model. */
final class RecordJobs {
  private RecordJobs() {}

  static List<Job> all() {
    return List.of(
        job("read-records", "Bind a byte array to records.", RecordJobs::read),
        job("write-records", "Write records to a byte array, nulls included.", RecordJobs::write));
  }

  private static Job job(
      String name, String description, BiFunction<Binder, byte[], Operation> work) {
    return new Job(
        name,
        description,
        Answer.RECORDS,
        List.of(
            new Lane(SluiceLibrary.NAME, d -> work.apply(modelOf(d).sluice(), d.bytes())),
            new Lane(JacksonLibrary.NAME, d -> work.apply(modelOf(d).jackson(), d.bytes())),
            new Lane(Fastjson2Library.NAME, d -> work.apply(modelOf(d).fastjson2(), d.bytes()))),
        document -> Model.ALL.containsKey(document.name()));
  }

  static Model modelOf(Document document) {
    return Objects.requireNonNull(Model.ALL.get(document.name()), "No records model " + document);
  }

  private static Operation read(Binder binder, byte[] json) {
    return () -> binder.read().apply(json);
  }

  private static Operation write(Binder binder, byte[] json) {
    Object records = binder.read().apply(json);
    return () -> binder.write().apply(records);
  }
}
