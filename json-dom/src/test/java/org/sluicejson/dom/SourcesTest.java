package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.locationOf;
import static org.sluicejson.dom.Fixtures.utf8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Streams;

class SourcesTest {
  private static final ParseOptions STRICT = ParseOptions.defaults();
  private static final String TEXT = json("{'é':['🚀',1.10,null,true]}");

  @TempDir static Path folder;

  /** One way to get a tree from text. */
  interface Way {
    JsonValue parse(String text, ParseOptions options) throws IOException;
  }

  static Stream<Named<Way>> ways() {
    return Stream.of(
        named("String", Json::parse),
        named("bytes", (t, o) -> Json.parse(utf8(t), o)),
        named("slice", (t, o) -> Json.parse(utf8("[[" + t + "]"), 2, utf8(t).length, o)),
        named("heap buffer", (t, o) -> Json.parse(ByteBuffer.wrap(utf8("x" + t)).position(1), o)),
        named("direct buffer", (t, o) -> Json.parse(direct(utf8(t)), o)),
        named("read-only", (t, o) -> Json.parse(ByteBuffer.wrap(utf8(t)).asReadOnlyBuffer(), o)),
        named("stream", (t, o) -> Json.parse(Streams.stuttering(utf8(t)), o)),
        named("UTF-16", (t, o) -> Json.parse(t.getBytes(StandardCharsets.UTF_16LE), o)),
        named("reader", (t, o) -> Json.parse(Streams.stuttering(t), o)),
        named("file", (t, o) -> Json.parse(Files.writeString(folder.resolve("a.json"), t), o)),
        named("chunks", (t, o) -> feed(new StreamParser(o), utf8(t), 1)),
        named("tryParse", (t, o) -> Json.tryParse(JsonSource.of(t), o).orElseThrow()),
        named("sequence", (t, o) -> Json.parseSequence(JsonSource.of(t), o).toList().get(0)),
        named(
            "lines", (t, o) -> Json.parseLines(JsonSource.of(t), o).toList().get(0).orElseThrow()),
        named("pulled", (t, o) -> JsonValue.read(JsonReader.of(JsonSource.of(t), o))));
  }

  private static ByteBuffer direct(byte[] bytes) {
    return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
  }

  @ParameterizedTest
  @MethodSource("ways")
  void readsTheSameTreeAndLocatesTheSameError(Way way) throws IOException {
    String large = joined("[", 3000, i -> TEXT, "]");
    for (String text : List.of(TEXT, large, "7", "\"\"", "[]", "{}", "null")) {
      assertThat(way.parse(text, STRICT)).hasToString(text);
    }
    assertThat(locationOf(JsonError.SYNTAX, () -> way.parse(json("['é',?]"), STRICT)))
        .isEqualTo(new JsonLocation(6, 1, 6));
    assertFails(JsonError.INCOMPLETE, () -> way.parse("[1,", STRICT));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void acceptsEachLimitsEdgeAndRefusesOneMore(Way way) throws IOException {
    assertEdge(way, STRICT.maxDepth(2), "[{}]", "[[{}]]", JsonError.TOO_DEEP);
    assertEdge(way, STRICT.maxNumberLength(4), "[-1.5]", "[-1.55]", JsonError.NUMBER_TOO_LONG);
    assertEdge(way, STRICT.maxKeyLength(3), "{'aé':1}", "{'abé':1}", JsonError.KEY_TOO_LONG);
    assertEdge(way, STRICT.maxKeyLength(3), "{'abc':1}", "{'abcd':1}", JsonError.KEY_TOO_LONG);
    assertEdge(way, STRICT.maxStringLength(3), "['abc']", "['abcd']", JsonError.STRING_TOO_LONG);
    assertEdge(way, STRICT.maxStringLength(2), "['a\\n']", "['ab\\n']", JsonError.STRING_TOO_LONG);
    ParseOptions one = STRICT.maxContainerSize(1);
    assertEdge(way, one, "[1]", "[1,2]", JsonError.CONTAINER_TOO_LARGE);
    assertEdge(way, one, "{'a':1}", "{'a':1,'a':2}", JsonError.CONTAINER_TOO_LARGE);
    ParseOptions eight = STRICT.maxDocumentLength(8);
    assertEdge(way, eight, "[1,2,34]", "[1,2,3,4]", JsonError.DOCUMENT_TOO_LARGE);
    assertEdge(way, eight, "12345678", "123456789", JsonError.DOCUMENT_TOO_LARGE);
    assertThat(locationOf(JsonError.DOCUMENT_TOO_LARGE, () -> way.parse("[1,2,3,4,5]", eight)))
        .isEqualTo(new JsonLocation(8, 1, 9));
  }

  private static void assertEdge(
      Way way, ParseOptions options, String at, String past, JsonError error) throws IOException {
    assertThat(way.parse(json(at), options)).hasToString(json(at));
    assertFails(error, () -> way.parse(json(past), options));
  }

  @ParameterizedTest
  @MethodSource("ways")
  void appliesTheRuleForRepeatedKeysHoweverTheyAreSpelled(Way way) throws IOException {
    String[][] spellings = {
      {"", ""},
      {"a", "\\u0061"},
      {"/", "\\/"},
      {"\\n", "\\u000a"},
      {"\\u001f", "\\u001F"},
      {"é", "\\u00E9"},
      {"🚀", "\\ud83d\\ude80"},
      {"\\\\", "\\u005c"},
      {"long key é", "long key \\u00e9"}
    };
    for (int others : new int[] {1, 20}) {
      String rest = joined(",", others, i -> "'k" + i + "':[]", "");
      for (String[] pair : spellings) {
        String first = "{'" + pair[0] + "':";
        String text = json(first + "[1]" + rest + ",'" + pair[1] + "':[2]}");
        assertThat(way.parse(text, STRICT)).hasToString(json(first + "[2]" + rest + "}"));
        assertThat(way.parse(text, STRICT.duplicateKeys(DuplicateKeys.FIRST_WINS)))
            .hasToString(json(first + "[1]" + rest + "}"));
        ParseOptions reject = STRICT.duplicateKeys(DuplicateKeys.REJECT);
        assertFails(JsonError.DUPLICATE_KEY, () -> way.parse(text, reject));
        assertThat(Json.isValid(JsonSource.of(text), reject)).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("ways")
  void readsExtensionsOnlyWhenAskedTo(Way way) throws IOException {
    ParseOptions comments = STRICT.allowComments(true);
    assertThat(way.parse("[0,/*x*/]", comments.allowTrailingCommas(true))).hasToString("[0]");
    assertFails(JsonError.SYNTAX, () -> way.parse("[0,/*x*/]", comments));
    String words = "[NaN,Infinity,-Infinity]";
    assertThat(way.parse(words, STRICT.allowInfinityAndNan(true))).hasToString(words);
    assertFails(JsonError.SYNTAX, () -> way.parse(words, STRICT));
    String lone = json("{'\\ud800':1,'\\udc00':2}");
    assertThat(way.parse(lone, STRICT.allowInvalidUtf16(true))).hasToString(json("{'\ufffd':2}"));
    assertFails(JsonError.INVALID_UTF16, () -> way.parse(lone, STRICT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEachEncodingWithOrWithoutAMark(String encoding) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      for (String text : List.of(TEXT, "1", "\"中\"")) {
        byte[] bytes = (mark + text).getBytes(Charset.forName(encoding));
        assertThat(Json.parse(bytes)).hasToString(text);
        assertThat(Json.parse(direct(bytes))).hasToString(text);
        assertThat(Json.parse(Streams.inChunks(bytes, 1))).hasToString(text);
        assertThat(Json.parse(Files.write(folder.resolve("b.json"), bytes))).hasToString(text);
        assertThat(Json.parseSequence(bytes)).containsExactly(Json.parse(text));
        assertThat(Json.parseLines(bytes).map(ParseResult::orElseThrow))
            .containsExactly(Json.parse(text));
        assertThat(Json.isValid(bytes)).isTrue();
      }
    }
  }

  @Test
  void replacesBadUtf8OnlyWhenAskedTo() {
    byte[] latin1 = json("['é!']").getBytes(StandardCharsets.ISO_8859_1);
    assertFails(JsonError.INVALID_UTF8, () -> Json.parse(latin1));
    JsonValue lenient = Json.parse(latin1, STRICT.allowInvalidUtf8(true));
    assertThat(Json.serializeToBytes(lenient)).isEqualTo(utf8(json("['\ufffd!']")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "[1", "[1] 2", "01", "{\"a\"}", "nul"})
  void tryParseAndIsValidReportWithoutThrowing(String text) {
    ParseResult result = Json.tryParse(text);
    assertThat(result.value()).isEmpty();
    assertThatThrownBy(result::orElseThrow).isSameAs(result.error().orElseThrow());
    assertThat(Json.isValid(text)).isFalse();
  }

  @Test
  void aFailingStreamIsNoVerdictOnTheText() {
    IOException cause = new IOException("cable");
    List<Consumer<InputStream>> calls =
        List.of(
            Json::parse, Json::tryParse, Json::isValid, in -> Json.parseLines(in).forEach(r -> {}));
    for (Consumer<InputStream> call : calls) {
      assertThatThrownBy(() -> call.accept(Streams.failingAfter(utf8("[1,"), cause)))
          .isInstanceOf(UncheckedIOException.class)
          .cause()
          .isSameAs(cause);
    }
    assertThat(Json.parse("[2]")).hasToString("[2]");
  }
}
