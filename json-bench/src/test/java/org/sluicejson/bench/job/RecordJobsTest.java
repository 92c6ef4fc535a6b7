package org.sluicejson.bench.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;
import org.sluicejson.core.testing.Corpus;
import tools.jackson.databind.ObjectMapper;

/** Checks that each library binds all of each modelled document. */
class RecordJobsTest {
  private static final ObjectMapper PLAIN = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(strings = {"twitter.json", "citm_catalog.json", "small.json"})
  void everyLaneKeepsEveryValue(String name) throws IOException {
    Document document = Documents.named(name, Documents.inFolder(Corpus.folder("speed")));
    for (Job job : RecordJobs.all()) {
      assertThat(job.suits().test(document)).isTrue();
      for (Lane lane : job.lanes()) {
        Object result = lane.setUp().apply(document).run();
        assertThat(matches(result, document)).as("%s, %s", job.name(), lane.name()).isTrue();
      }
    }
  }

  /** Text must have the nulls that Jackson writes too, or else its lane has done less work. */
  static boolean matches(Object result, Document document) {
    var jackson = RecordJobs.modelOf(document).jackson();
    Object records = result instanceof byte[] ? jackson.read().apply(document.bytes()) : result;
    Object plain = PLAIN.readValue(jackson.write().apply(records), Object.class);
    return withoutNulls(plain).equals(withoutNulls(document.plain()))
        && (!(result instanceof byte[] text) || plain.equals(PLAIN.readValue(text, Object.class)));
  }

  private static Object withoutNulls(Object plain) {
    if (plain instanceof Map<?, ?> members) {
      return members.entrySet().stream()
          .filter(member -> member.getValue() != null)
          .collect(Collectors.toMap(Map.Entry::getKey, member -> withoutNulls(member.getValue())));
    }
    return plain instanceof List<?> elements
        ? elements.stream().map(RecordJobsTest::withoutNulls).toList()
        : plain;
  }
}
