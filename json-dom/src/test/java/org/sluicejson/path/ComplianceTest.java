package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** The cases of the JSONPath Compliance Test Suite, on a tree, a source and single bytes. */
class ComplianceTest {
  @TestFactory
  Stream<DynamicTest> passes() {
    return Json.parseSequence(Corpus.folder("jsonpath").resolve("cases.jsonl"))
        .map(test -> dynamicTest(test.at("name").asString(), () -> check(test)));
  }

  private static void check(JsonValue test) {
    String query = test.at("selector").asString();
    if (test.find("invalid_selector").isPresent()) {
      assertThatExceptionOfType(JsonParseException.class)
          .isThrownBy(() -> JsonPath.of(query))
          .matches(e -> e.error() == JsonError.INVALID_QUERY);
      return;
    }
    JsonPath path = JsonPath.of(query);
    JsonValue document = test.at("document");
    List<JsonString> places =
        path.selectMatches(document).stream()
            .map(match -> JsonString.of(match.normalizedPath()))
            .toList();

    assertThat(allowed(test, "result", "results").contains(path.select(document))).isTrue();
    assertThat(allowed(test, "result_paths", "results_paths").contains(places)).isTrue();
    Ways.assertStreamsAgree(path, document.toString(), ParseOptions.defaults(), () -> 1);
  }

  private static List<Object> allowed(JsonValue test, String one, String several) {
    return test.find(one)
        .map(List::<Object>of)
        .orElseGet(() -> List.copyOf(test.at(several).asArray()));
  }
}
