package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.core.JsonSource;
import org.sluicejson.path.JsonPath;

/** The jobs of JSONPath. Each query is compiled once, and runs on a byte array. */
final class PathJobs {
  /** As in RFC 9535, the result is a list and a missing member is no error. */
  static final Configuration JAYWAY =
      Configuration.defaultConfiguration()
          .addOptions(Option.ALWAYS_RETURN_LIST, Option.SUPPRESS_EXCEPTIONS);

  /** What a query has selected, in a library's own types. */
  record Selection(String query, List<?> values) {}

  private PathJobs() {}

  static List<Job> all() {
    return List.of(
        job(
            "select-one",
            "Select one value, as `$.rows[0].id` does, and check the rest.",
            Queries::one),
        job("select", "Select one field of each record, as `$.rows[*].id` does.", Queries::field),
        job(
            "select-descendant",
            "Select a key at any depth, as `$..id` does.",
            Queries::descendant),
        job(
            "select-filter",
            "Select records by one field, as `$.rows[?@.id == 7]` does.",
            Queries::filter));
  }

  private static Job job(
      String name, String description, Function<Queries, Optional<String>> choice) {
    Function<Document, Optional<String>> query = document -> Queries.of(document).flatMap(choice);
    return new Job(
        name,
        description,
        Answer.SELECTION,
        List.of(
            lane(SluiceLibrary.NAME, query, PathJobs::sluice),
            new Lane("bare events", document -> EventParse.withOneHandler(Feed.oneArray(document))),
            lane("Jayway", query, PathJobs::jayway)),
        document -> query.apply(document).isPresent());
  }

  private static Lane lane(
      String name,
      Function<Document, Optional<String>> query,
      BiFunction<String, byte[], Operation> work) {
    return new Lane(
        name, document -> work.apply(query.apply(document).orElseThrow(), document.bytes()));
  }

  private static Operation sluice(String query, byte[] bytes) {
    JsonPath path = JsonPath.of(query);
    return () -> new Selection(query, path.stream(JsonSource.of(bytes)).toList());
  }

  private static Operation jayway(String query, byte[] bytes) {
    var path = com.jayway.jsonpath.JsonPath.compile(query);
    // Decoding first is several times as fast as giving it a stream.
    return () -> new Selection(query, path.read(new String(bytes, UTF_8), JAYWAY));
  }
}
