package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;

/** The limits on results and work stop a query that multiplies them, and no other. */
class BudgetTest {
  private static final String NESTED = "[".repeat(80) + "0" + "]".repeat(80);

  @Test
  void aLimitOnResultsIsExact() {
    JsonPath path = JsonPath.of("$[*,?@>1]");

    assertCount(path.maxResults(5), "[1,2,3]", 5);
    assertRefused(path.maxResults(4), "[1,2,3]", "selects more than 4 nodes");
    assertCount(path.maxResults(0), "[]", 0);
    assertCount(path.maxResults(Long.MAX_VALUE), "[1]", 1);
    assertThatIllegalArgumentException().isThrownBy(() -> path.maxResults(-1));
  }

  @Test
  void exponentiallyManyResultsAreRefused() {
    assertRefused(JsonPath.of("$" + "[*,0]".repeat(70)), NESTED, "far more nodes");
    assertRefused(JsonPath.of("$" + "[?@,?@]".repeat(70)), NESTED, "JsonPath.maxResults");
  }

  @Test
  void exponentialWorkWithoutResultsIsRefused() {
    assertRefused(JsonPath.of("$[?@" + "..*".repeat(20) + ".a]"), NESTED, "too many times");
  }

  @Test
  void aPlainQueryMaySelectAllOfAnyDocument() {
    assertCount(JsonPath.of("$[*]"), "[" + "0,".repeat(1_100_000) + "0]", 1_100_001);
  }

  @Test
  void whatDoesNotDependOnTheCandidateIsWorkedOutOnce() {
    String numbers = "[" + "0,".repeat(30_000) + "0]";

    assertCount(JsonPath.of("$[?@ < count($[*])]"), numbers, 30_001);
    assertCount(JsonPath.of("$" + "[?$".repeat(30) + "[?@==1]" + "]".repeat(30)), numbers, 0);
  }

  private static List<LongSupplier> counts(JsonPath path, String json) {
    return List.of(
        () -> path.select(Json.parse(json)).size(), () -> path.stream(JsonSource.of(json)).count());
  }

  private static void assertCount(JsonPath path, String json, long expected) {
    assertThat(counts(path, json)).map(LongSupplier::getAsLong).containsOnly(expected);
  }

  private static void assertRefused(JsonPath path, String json, String words) {
    for (LongSupplier count : counts(path, json)) {
      assertThatExceptionOfType(JsonDataException.class)
          .isThrownBy(count::getAsLong)
          .withMessageContaining(words)
          .matches(e -> e.error() == JsonError.QUERY_TOO_COSTLY);
    }
  }

  @Test
  void aStreamCopiesItsTextForOnlySoManyLevels() {
    String payload = '"' + "x".repeat(400_000) + '"';
    JsonSource deep = JsonSource.of("[".repeat(900) + payload + "]".repeat(900));

    assertCount(JsonPath.of("$..*"), "[".repeat(64) + payload + "]".repeat(64), 64);
    assertCount(JsonPath.of("$..*"), "[".repeat(1000) + "0" + "]".repeat(1000), 1000);
    for (String query : List.of("$..*", "$..[-1].x")) {
      assertThatExceptionOfType(JsonDataException.class)
          .isThrownBy(() -> JsonPath.of(query).stream(deep).toList())
          .withMessageContaining("too many times")
          .matches(e -> e.error() == JsonError.QUERY_TOO_COSTLY);
    }
    JsonPath unlimited = JsonPath.of("$..*").maxResults(Long.MAX_VALUE);
    assertThat(unlimited.streamMatches(deep, ParseOptions.defaults()).count()).isEqualTo(900);
  }
}
