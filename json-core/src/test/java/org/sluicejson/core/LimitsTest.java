package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit, at its edge and one past it, on every source. */
class LimitsTest {
  private static final ParseOptions DEFAULTS = ParseOptions.defaults();

  @TempDir Path folder;

  private void assertEdge(
      ParseOptions options, String at, String past, JsonError error, String option, long offset)
      throws IOException {
    for (Supplier<JsonSource> source : Sources.ofText(at, folder)) {
      assertThat(Outcome.of(source.get(), options).message()).isEmpty();
      assertThat(Outcome.pulled(source.get(), options).message()).isEmpty();
    }
    for (Supplier<JsonSource> source : Sources.ofText(past, folder)) {
      for (Outcome outcome :
          List.of(Outcome.of(source.get(), options), Outcome.pulled(source.get(), options))) {
        assertThat(outcome.error()).isEqualTo(error);
        assertThat(outcome.message()).contains("ParseOptions." + option);
        assertThat(outcome.location().offset()).isEqualTo(offset);
      }
    }
  }

  @Test
  void limitsDepth() throws IOException {
    JsonError error = JsonError.TOO_DEEP;
    assertEdge(DEFAULTS.maxDepth(0), "1", "{}", error, "maxDepth", 0);
    assertEdge(DEFAULTS.maxDepth(2), "[{},[]]", "[{\"\":[]}]", error, "maxDepth", 5);
    String deepest = "[".repeat(1_000) + "]".repeat(1_000);
    assertEdge(DEFAULTS, deepest, "[" + deepest + "]", error, "maxDepth", 1_000);
  }

  @Test
  void limitsNumbers() throws IOException {
    JsonError error = JsonError.NUMBER_TOO_LONG;
    assertEdge(DEFAULTS.maxNumberLength(6), "[-1.5e3]", "[-1.5e30]", error, "maxNumberLength", 1);
    assertEdge(DEFAULTS, "1".repeat(4_096), "1".repeat(4_097), error, "maxNumberLength", 0);
  }

  @Test
  void limitsKeysAndStringsInUnescapedBytes() throws IOException {
    for (String four : List.of("abcd", "é\\u00e9", "\\ud83d\\ude80", "\\n€")) {
      assertEdge(
          DEFAULTS.maxKeyLength(4),
          "{\"" + four + "\":\"longer\"}",
          "{\"" + four + "x\":1}",
          JsonError.KEY_TOO_LONG,
          "maxKeyLength",
          1);
      assertEdge(
          DEFAULTS.maxStringLength(4),
          "{\"longer\":\"" + four + "\"}",
          "[\"x" + four + "\"]",
          JsonError.STRING_TOO_LONG,
          "maxStringLength",
          1);
    }
  }

  @Test
  void limitsComments() throws IOException {
    assertEdge(
        DEFAULTS.allowComments(true).maxStringLength(6),
        "1 /*\n\n*/",
        "1 /*\n\n\n*/",
        JsonError.STRING_TOO_LONG,
        "maxStringLength",
        2);
  }

  @Test
  void limitsEachContainer() throws IOException {
    ParseOptions two = DEFAULTS.maxContainerSize(2).allowTrailingCommas(true);
    JsonError error = JsonError.CONTAINER_TOO_LARGE;
    assertEdge(two, "[[1,2],[3,4,],]", "[[1,2],2, 3]", error, "maxContainerSize", 10);
    assertEdge(
        two, "{\"a\":1,\"b\":2}", "{\"a\":1,\"b\":2,\"c\":3}", error, "maxContainerSize", 13);
  }

  @Test
  void limitsTheDocumentWithItsWhiteSpace() throws IOException {
    ParseOptions eight = DEFAULTS.maxDocumentLength(8);
    JsonError error = JsonError.DOCUMENT_TOO_LARGE;
    assertEdge(eight, "[1,2,34]", "[1,2,3,4,5]", error, "maxDocumentLength", 8);
    assertEdge(eight, "12345678", "123456789", error, "maxDocumentLength", 8);
    assertEdge(eight, " [1,2]  ", " [1,2]   ", error, "maxDocumentLength", 8);
  }

  @Test
  void theDocumentLimitAppliesToEachOfASequence() {
    JsonReader reader = JsonReader.of(JsonSource.of("[1][2][34]"), DEFAULTS.maxDocumentLength(3));
    for (int i = 0; i < 2; i++) {
      assertThat(reader.hasNextDocument()).isTrue();
      reader.skipValue();
    }
    assertThat(reader.hasNextDocument()).isTrue();
    assertThatThrownBy(reader::skipValue)
        .hasMessageStartingWith("Document longer than 3 bytes at line 1, column 10");
  }

  @Test
  void aReaderCanRejectRepeatedKeys() throws IOException {
    ParseOptions reject = DEFAULTS.duplicateKeys(DuplicateKeys.REJECT);
    for (Supplier<JsonSource> source :
        Sources.ofText(
            "{\"a\":{\"a\":1,\"b\":[{\"b\":1},{\"b\":1}]},\"b\":1,\n\"\\u0061\":2}", folder)) {
      Outcome outcome = Outcome.pulled(source.get(), reject);
      assertThat(outcome.error()).isEqualTo(JsonError.DUPLICATE_KEY);
      assertThat(outcome.message()).contains("line 2, column 1");
    }
  }
}
