package org.sluicejson.bench.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.bench.document.Document;
import org.sluicejson.bench.document.Documents;
import org.sluicejson.bench.document.Messages;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Checks that each library binds all of each message. */
class RecordJobsTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();

  @Test
  void everyLaneKeepsEveryValue() throws IOException {
    List<Job> jobs = Stream.concat(RecordJobs.all().stream(), SpringJobs.all().stream()).toList();
    for (Document messages : Documents.messages()) {
      assertThat(messages.text().lines()).hasSizeGreaterThan(100).doesNotHaveDuplicates();
      assertThat(Jobs.all())
          .filteredOn(job -> job.suits().test(messages))
          .hasSize(jobs.size() + MessageJobs.all().size() + JsonpJobs.all().size());
      for (Job job : jobs) {
        for (Lane lane : job.lanes()) {
          assertThat(matches(lane.setUp().apply(messages).run(), messages))
              .as("%s, %s, %s", job.name(), lane.name(), messages)
              .isTrue();
        }
      }
    }
  }

  /** Text must have the nulls that Jackson writes too, or else its lane has done less work. */
  static boolean matches(Object results, Document messages) {
    Class<?> type = Messages.TYPES.get(messages.name());
    List<JsonNode> expected =
        messages.text().lines().map(line -> throughClass(line, type)).toList();
    List<String> texts = Arrays.stream((Object[]) results).map(RecordJobsTest::textOf).toList();
    return texts.stream().allMatch(text -> JACKSON.readTree(text).size() == expected.get(0).size())
        && texts.stream().map(text -> throughClass(text, type)).toList().equals(expected);
  }

  private static JsonNode throughClass(String text, Class<?> type) {
    return JACKSON.readTree(JACKSON.writeValueAsString(JACKSON.readValue(text, type)));
  }

  private static String textOf(Object result) {
    if (result instanceof byte[] bytes) {
      return new String(bytes, UTF_8);
    }
    return result instanceof String text ? text : JACKSON.writeValueAsString(result);
  }
}
