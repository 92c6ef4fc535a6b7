package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.Set;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.JsonPath;
import org.sluicejson.path.JsonPathMatch;

/**
 * Any text is a JSONPath query or an error that points into it. A query runs on a tree, and the
 * normalized path of each match is a query that selects just that match.
 */
class QueryTest {
  private static final JsonValue DOCUMENT =
      Json.parse(
          """
          {"a": [0, 1.5, "a", "é🚀", null, {"a": true, "b": [[], {}]}], "b": {"a": "a*", "'\\n": -1e400}}
          """);

  @FuzzTest
  void fuzz(byte[] data) {
    String text = new String(new Input(data).text, UTF_8);
    JsonPath path;
    try {
      path = JsonPath.of(text).maxResults(1_000);
    } catch (JsonParseException e) {
      assertTrue(Set.of(JsonError.INVALID_QUERY, JsonError.QUERY_TOO_COSTLY).contains(e.error()));
      assertTrue(e.location().offset() <= text.getBytes(UTF_8).length);
      return;
    }
    Outcome<List<JsonPathMatch>> outcome = Outcome.of(() -> path.selectMatches(DOCUMENT));
    if (outcome.failed()) {
      assertEquals(JsonError.QUERY_TOO_COSTLY, outcome.error());
      return;
    }
    for (JsonPathMatch match : outcome.value()) {
      assertEquals(List.of(match.value()), JsonPath.of(match.normalizedPath()).select(DOCUMENT));
      assertEquals(match.value(), DOCUMENT.atPointer(match.pointer()));
    }
  }
}
