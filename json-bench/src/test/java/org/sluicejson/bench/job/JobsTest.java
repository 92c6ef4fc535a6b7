package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sluicejson.Json;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;
import org.sluicejson.bench.job.Job.Answer;
import org.sluicejson.bench.library.Digest;
import org.sluicejson.bench.library.Libraries;
import org.sluicejson.bench.library.Library;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.dom.JsonValue;
import tools.jackson.databind.json.JsonMapper;

/** Checks each benchmark against the plain maps and lists that Jackson reads. */
class JobsTest {
  @TestFactory
  Stream<DynamicTest> everyLaneIsRightOnGeneratedDocuments() {
    return checks(Documents.generated());
  }

  @TestFactory
  Stream<DynamicTest> everyLaneIsRightOnRealDocuments() throws IOException {
    // The larger files would take most of the build's time.
    List<Document> files = Documents.inFolder(Corpus.folder("speed"));
    return checks(files.stream().filter(file -> file.bytes().length < 1_000_000).toList());
  }

  @Test
  void theLanesThatBindNothingAreRightOnMessages() throws IOException {
    for (Document messages : Documents.messages()) {
      String array = "[" + messages.text().replace('\n', ',') + "]";
      Object plain = withDoubles(JsonMapper.shared().readValue(array, Object.class));
      for (Job job : Stream.concat(JsonpJobs.all().stream(), MessageJobs.all().stream()).toList()) {
        for (Lane lane : job.lanes()) {
          check(job.name() + ", " + lane.name(), job.answer(), lane, messages, plain);
        }
      }
    }
  }

  @Test
  void eachIterationTakesTheNextDocument() throws IOException {
    JobBenchmark benchmark = new JobBenchmark();
    benchmark.job = "serialize-string";
    benchmark.lane = "Jackson";
    benchmark.folder = JobBenchmark.NO_FOLDER;
    benchmark.documents = "tiny/typical";
    benchmark.setUp();

    List<String> starts = new ArrayList<>();
    for (int iteration = 0; iteration < 3; iteration++) {
      benchmark.takeNextDocument();
      starts.add(benchmark.run().toString().substring(0, 4));
    }

    assertThat(starts).containsExactly("{\"id", "{\"or", "{\"id");
  }

  private static Stream<DynamicTest> checks(List<Document> documents) {
    return documents.stream().flatMap(JobsTest::checks);
  }

  private static Stream<DynamicTest> checks(Document document) {
    Object plain = withDoubles(document.plain());
    List<DynamicTest> tests = new ArrayList<>();
    for (Job job : Jobs.all()) {
      for (Lane lane : job.suits().test(document) ? job.lanes() : List.<Lane>of()) {
        String name = job.name() + ", " + lane.name() + ", " + document;
        tests.add(dynamicTest(name, () -> check(name, job.answer(), lane, document, plain)));
      }
    }
    return tests.stream();
  }

  private static void check(String name, Answer answer, Lane lane, Document document, Object plain)
      throws IOException {
    Operation operation = lane.setUp().apply(document);
    operation.run(); // The second run shows whether the first left anything behind.
    Object result =
        operation instanceof PooledParse pooled ? pooled.run(Json::serialize) : operation.run();
    boolean right =
        switch (answer) {
          case TREE, TREE_OR_KIND, TEXT -> plain.equals(read(result, lane));
          case RECORDS -> RecordJobsTest.matches(result, document);
          case CONTENT, EVENTS, MEMBERS -> digests(result, plain, answer);
          case SELECTION ->
              result instanceof PathJobs.Selection selection
                  ? isWhatJaywaySelects(selection, document)
                  : digests(result, plain, Answer.EVENTS);
        };
    // A failed comparison of the documents themselves would print megabytes.
    assertThat(right).as(name).isTrue();
  }

  private static boolean digests(Object result, Object plain, Answer answer) {
    Digest expected = new Digest();
    digest(plain, answer, expected);
    return ((Digest) result).sum() == expected.sum();
  }

  /** The order does not count, since a stream's is not a tree's. */
  private static boolean isWhatJaywaySelects(PathJobs.Selection selection, Document document) {
    List<?> expected = JsonPath.compile(selection.query()).read(document.plain(), PathJobs.JAYWAY);
    return !expected.isEmpty() && tally(expected).equals(tally(selection.values()));
  }

  private static Map<Object, Long> tally(List<?> values) {
    return values.stream()
        .map(
            value ->
                value instanceof JsonValue tree
                    ? JsonMapper.shared().readValue(tree.toString(), Object.class)
                    : value)
        .map(value -> withDoubles(Collections.singletonList(value)))
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
  }

  private static Object read(Object result, Lane lane) {
    String text;
    if (result instanceof byte[] bytes) {
      text = new String(bytes, UTF_8);
    } else if (result instanceof String string) {
      text = string;
    } else if (isOfJsonp(result)) {
      text = result.toString();
    } else {
      text = toText(Libraries.create(lane.name()), result);
    }
    return withDoubles(JsonMapper.shared().readValue(text, Object.class));
  }

  /** Returns whether it is one of JSON-P's trees, or a list of them, whose text is then JSON. */
  private static boolean isOfJsonp(Object result) {
    return result instanceof jakarta.json.JsonValue
        || (result instanceof List<?> trees && trees.get(0) instanceof jakarta.json.JsonValue);
  }

  @SuppressWarnings("unchecked") // A lane returns the tree of the library that names it.
  private static <T> String toText(Library<T> library, Object tree) {
    return library.toText((T) tree);
  }

  /** Makes {@code 2} equal {@code 2.0}, and {@code 0} equal {@code -0.0}. */
  private static Object withDoubles(Object plain) {
    if (plain instanceof Map<?, ?> members) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      members.forEach((key, value) -> copy.put(key, withDoubles(value)));
      return copy;
    } else if (plain instanceof List<?> elements) {
      return elements.stream().map(JobsTest::withDoubles).toList();
    } else if (plain instanceof Number number) {
      return number.doubleValue() + 0.0;
    }
    return plain;
  }

  private static void digest(Object plain, Answer answer, Digest digest) {
    if (plain instanceof Map<?, ?> members) {
      members.forEach(
          (key, value) -> {
            if (answer == Answer.MEMBERS && value != null) {
              digest.token();
            }
            digest(key, answer, digest);
            digest(value, answer, digest);
          });
    } else if (plain instanceof List<?> elements) {
      elements.forEach(element -> digest(element, answer, digest));
    } else if (answer != Answer.MEMBERS) {
      if (plain instanceof String text && answer == Answer.CONTENT) {
        digest.text(text);
      } else if (plain instanceof String) {
        digest.token();
      } else if (plain instanceof Double number) {
        digest.number(number);
      } else if (plain instanceof Boolean value) {
        digest.bool(value);
      }
    }
  }
}
