package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Streams;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SequenceTest {
  private static final ParseOptions STRICT = ParseOptions.defaults();

  /** Returns each document's text, and then the error that ends the sequence, if any. */
  private static List<String> sequence(String text, int chunk, ParseOptions options) {
    List<String> seen = new ArrayList<>();
    try {
      Json.parseSequence(JsonSource.of(Streams.inChunks(utf8(text), chunk)), options)
          .forEach(value -> seen.add(value.toString()));
    } catch (JsonParseException e) {
      seen.add(describe(e));
    }
    return seen;
  }

  private static List<String> lines(JsonSource source, ParseOptions options) {
    return Json.parseLines(source, options)
        .map(line -> line.error().map(SequenceTest::describe).orElseGet(line::toString))
        .toList();
  }

  private static String describe(JsonParseException e) {
    JsonLocation at = e.location();
    return e.error() + " " + at.offset() + " " + at.line() + ":" + at.column();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 1000})
  void readsDocumentsWithOrWithoutSpaceBetween(int chunk) {
    assertThat(sequence("\n81 null[1]{}\"a\"\r\n\r\n[\n2\n]true 3", chunk, STRICT))
        .containsExactly("81", "null", "[1]", "{}", "\"a\"", "[2]", "true", "3");
    assertThat(sequence(" \n ", chunk, STRICT)).isEmpty();
    assertThat(sequence("", chunk, STRICT)).isEmpty();
    assertThat(sequence("/**/1 //a\n2//b", chunk, STRICT.allowComments(true)))
        .containsExactly("1", "2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 1000})
  void locatesAnErrorFromTheStartOfTheSequence(int chunk) {
    assertThat(sequence("[1]\r\n[2]\r[3] [?]", chunk, STRICT))
        .containsExactly("[1]", "[2]", "[3]", "SYNTAX 14 3:6");
    assertThat(sequence("1\n[2", chunk, STRICT)).containsExactly("1", "INCOMPLETE 4 2:3");
    for (String bad : List.of("tru?", "64null", "\"a\n", "-x", "Nope ")) {
      assertThat(sequence("1 " + bad, chunk, STRICT)).hasSize(2).last(STRING).startsWith("SYNTAX");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void handsOverADocumentBeforeAFaultThatFollowsIt(int chunk) {
    assertThat(sequence("[1] /x", chunk, STRICT.allowComments(true)))
        .hasSize(2)
        .startsWith("[1]")
        .last(STRING)
        .startsWith("SYNTAX");
    assertThat(sequence("[1]\n[2]\n[3]   ", chunk, STRICT.maxDocumentLength(4)))
        .containsExactly("[1]", "[2]", "[3]", "DOCUMENT_TOO_LARGE 12 3:5");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 1000})
  void goesOnAfterABadLine(int chunk) {
    byte[] text = utf8("[1]\r\n\r\n[?] [\r\"a\n \n2 3\n{\"k\":[\n4");
    assertThat(lines(JsonSource.of(Streams.inChunks(text, chunk)), STRICT))
        .containsExactly(
            "[1]",
            "SYNTAX 8 3:2",
            "INCOMPLETE 15 4:3",
            "EXTRA_DATA 20 6:3",
            "INCOMPLETE 28 7:7",
            "4");
  }

  @Test
  void goesOnAfterALineThatBreaksALimitOrTheEncoding() {
    assertThat(lines(JsonSource.of("[1,2]\n[1,2,3]\r\n[3,4]"), STRICT.maxDocumentLength(5)))
        .containsExactly("[1,2]", "DOCUMENT_TOO_LARGE 11 2:6", "[3,4]");
    assertThat(lines(JsonSource.of("\"\ud800\"\n2"), STRICT))
        .containsExactly("INVALID_UTF16 1 1:2", "2");
    byte[] cutOff = Arrays.copyOf("1\n23".getBytes(StandardCharsets.UTF_16LE), 7);
    assertThat(lines(JsonSource.of(cutOff), STRICT)).containsExactly("1", "INCOMPLETE 3 2:2");
  }

  @Test
  void readsNoFurtherThanTheItemAskedFor() {
    IOException tooFar = new IOException("read too far");
    Iterator<JsonValue> values =
        Json.parseSequence(Streams.failingAfter(utf8("[1] [2]"), tooFar)).iterator();
    assertThat(values.next()).hasToString("[1]");
    assertThat(values.next()).hasToString("[2]");
    assertThatThrownBy(values::hasNext).hasCause(tooFar);
    assertThat(Json.parseLines(Streams.failingAfter(utf8("1\n2\r"), tooFar)).limit(2).toList())
        .hasSize(2);
  }

  @Test
  void treesOutliveTheirSequence() {
    String large = joined("[", 20_000, Integer::toString, "]");
    assertThat(Json.parseSequence(large + "[1]" + large + "[2]").toList())
        .map(JsonValue::toString)
        .containsExactly(large, "[1]", large, "[2]");
  }

  @Test
  void writesJsonLinesAndLeavesTheStreamOpen() {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    Json.serializeSequence(Json.parseSequence("[1, 2] \"a\\nb\" 3"), out);
    assertThat(out.toString(UTF_8)).isEqualTo("[1,2]\n\"a\\nb\"\n3\n");
  }
}
