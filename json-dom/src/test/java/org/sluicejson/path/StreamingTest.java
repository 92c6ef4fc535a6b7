package org.sluicejson.path;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Streams;
import org.sluicejson.dom.JsonValue;

/** When sources and chunks deliver, and how they fail. */
class StreamingTest {
  private static final JsonPath ELEMENTS = JsonPath.of("$[*]");

  private final List<JsonValue> found = new ArrayList<>();

  /** Each value stands in angle brackets after the byte that settles it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          $[*] ¦ [1,<1>"a"<"a">,[2]<[2]>,true<true>]
          $[1,0] ¦ [[]<[]>,{}<{}>,3]
          $[::-1] ¦ [[]<[]>,{}<{}>]
          $..a ¦ {"a":{"a":[]<[]>,"b":0}<{"a":[],"b":0}>}
          $[?@.n>1].t ¦ [{"t":5,"n":2}<5>,{"t":6,"n":1}]
          $..[?@.n].n ¦ [[{"n":1}<1>,{"n":2}<2>]]
          $[-1] ¦ [[1],[2]]<[2]>
          $[:-1] ¦ [[1],[<[1]>2]]
          $.a[?@>$.b.c] ¦ {"b":{"c":1,"d":0},"a":[2,<2>0]}
          $.a[?@>$.b.c] ¦ {"a":[2,0],"b":{"c":1,<2>"d":0}}
          $.a[?!$.b] ¦ {"a":[2],"c":0}<2>
          """)
  void deliversAValueAsSoonAsItIsKnown(String query, String expected) {
    StringBuilder log = new StringBuilder();
    ChunkSelector selector = JsonPath.of(query).chunkSelector(v -> log.append("<" + v + ">"));

    for (byte b : expected.replaceAll("<[^>]*>", "").getBytes(UTF_8)) {
      log.append((char) b);
      selector.write(new byte[] {b}, 0, 1);
    }

    assertThat(log).hasToString(expected);
    assertThat(selector.done()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          {"a":1,"b":[tru]}
          {"a":1,"b":"\\x"}
          {"a":1,"b":"\\ud800"}
          {"a":1,"b":[[[[0]]]]}
          {"a":1,"b":{"c":0,"c":0}}
          {"a":1,"b":0
          {"a":1} 2
          """)
  void skippedTextFailsAsInATreeAndAfterTheValuesBeforeIt(String text) {
    ParseOptions options = ParseOptions.defaults().maxDepth(4).duplicateKeys(DuplicateKeys.REJECT);
    String message = catchThrowable(() -> Json.parse(text, options)).getMessage();
    JsonPath path = JsonPath.of("$.a");
    Iterator<JsonValue> values = path.stream(JsonSource.of(text), options).iterator();
    ChunkSelector selector = path.chunkSelector(found::add, options);

    assertThat(values.next()).hasToString("1");
    assertThatThrownBy(values::hasNext).isInstanceOf(JsonParseException.class).hasMessage(message);
    assertThatThrownBy(values::hasNext).hasMessage(message);
    assertThatThrownBy(() -> Ways.feed(selector, text, () -> 1)).hasMessage(message);
    assertThatThrownBy(selector::finish).hasMessage(message);
    assertThat(found).hasToString("[1]");
  }

  @Test
  void aStreamSeesEachRepeatOfAKeyExceptInsideWhatItHolds() {
    JsonSource source = JsonSource.of("{\"a\":{\"n\":1,\"n\":2},\"a\":{\"n\":3}}");

    assertThat(JsonPath.of("$.a").stream(source).toList()).hasToString("[{\"n\":2}, {\"n\":3}]");
    assertThat(JsonPath.of("$[?@.n<3].n").stream(source).toList()).hasToString("[2]");
  }

  @Test
  void valuesLongerThanEveryBufferArriveWhole() {
    String key = "k\\n".repeat(30_000);
    String row = "{\"" + key + "\":\"" + "é\\t".repeat(40_000) + "\",\"n\":[1]}";
    String text = "[" + row + "," + row + "]";

    for (String query : List.of("$..*", "$[?@.n[0]==1]", "$[-1].*")) {
      Ways.assertStreamsAgree(JsonPath.of(query), text, ParseOptions.defaults(), () -> 9_000);
    }
  }

  @Test
  void aSourceMayHaveAnyEncoding() {
    for (byte[] bytes :
        List.of("\ufeff[[\"é\"]]".getBytes(UTF_8), "\ufeff[[\"é\"]]".getBytes(UTF_16LE))) {
      assertThat(ELEMENTS.stream(JsonSource.of(Streams.stuttering(bytes))).toList())
          .hasToString("[[\"é\"]]");
      ELEMENTS.chunkSelector(found::add).parse(JsonSource.of(bytes));
    }
    assertThat(found).hasToString("[[\"é\"], [\"é\"]]");
  }

  @Test
  void aSourceIsNotReadWhileAValueIsReady() {
    IOException broken = new IOException("broken");
    InputStream stream = Streams.failingAfter("[{},{}".getBytes(UTF_8), broken);
    Iterator<JsonValue> values = ELEMENTS.stream(JsonSource.of(stream)).iterator();

    assertThat(List.of(values.next(), values.next())).hasToString("[{}, {}]");
    assertThatThrownBy(values::hasNext).hasCause(broken);
  }

  @Test
  void aSourceGoesOnAfterATimeout() {
    InputStream late =
        new InputStream() {
          private boolean timedOut;

          @Override
          public int read() throws IOException {
            timedOut = !timedOut;
            if (timedOut) {
              throw new SocketTimeoutException();
            }
            return -1;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream stream =
        new SequenceInputStream(new SequenceInputStream(bytes("[[1,"), late), bytes("2]]"));
    Iterator<JsonValue> values = ELEMENTS.stream(JsonSource.of(stream)).iterator();

    assertThatThrownBy(values::hasNext).hasCauseInstanceOf(SocketTimeoutException.class);
    assertThat(values.next()).hasToString("[1,2]");
  }

  @Test
  void aConsumerCanPushBack() {
    AtomicReference<ChunkSelector> self = new AtomicReference<>();
    self.set(
        JsonPath.of("$..a")
            .chunkSelector(
                value -> {
                  found.add(value);
                  self.get().pause();
                }));
    ByteBuffer direct = ByteBuffer.allocateDirect(20).put("{\"a\":{\"a\":[]}}".getBytes(UTF_8));

    assertThat(self.get().writeSome(direct.flip())).isEqualTo(12);
    assertThat(found).hasToString("[[]]");
    assertThat(self.get().writeSome(direct)).isOne();
    assertThat(found).hasToString("[[], {\"a\":[]}]");
    assertThat(self.get().location().offset()).isEqualTo(13);
  }

  @Test
  void aSelectorTakesOneDocumentAfterAnother() {
    ChunkSelector selector = JsonPath.of("$.a[-1,?@==$.b]").chunkSelector(found::add);
    selector.write(ByteBuffer.wrap("{\"a\":[7,[\"half".getBytes(UTF_8)));
    ByteBuffer lines =
        ByteBuffer.wrap("{\"a\":[1,[2]],\"b\":1}\n{\"b\":3,\"a\":[1,3,4]}".getBytes(UTF_8));

    while (lines.hasRemaining()) {
      selector.reset();
      assertThat(selector.started()).isFalse();
      selector.writeSome(lines);
      assertThat(selector.done()).isTrue();
    }

    assertThat(found).map(JsonValue::toString).containsExactlyInAnyOrder("1", "[2]", "3", "4");
  }

  @Test
  void aConsumerCannotFeedItsOwnSelector() {
    AtomicReference<ChunkSelector> self = new AtomicReference<>();
    self.set(ELEMENTS.chunkSelector(value -> self.get().write(new byte[] {' '}, 0, 1)));

    assertThatIllegalStateException().isThrownBy(() -> Ways.feed(self.get(), "[[]]", () -> 4));
    assertThatIllegalStateException().isThrownBy(self.get()::finish);
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @Test
  void aBackslashInAKeyIsUnescapedOnceWhenRepeatsAreRefused() {
    ParseOptions options = ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT);
    JsonPath all = JsonPath.of("$.*");
    String distinct = "{\"é\\\\n\":1,\"é\\n\":2,\"é\\\\\":3}";

    assertThat(all.stream(JsonSource.of(distinct), options).toList()).hasToString("[1, 2, 3]");
    assertThatThrownBy(
            () -> all.stream(JsonSource.of("{\"é\\\\\":1,\"é\\u005c\":2}"), options).toList())
        .isInstanceOfSatisfying(
            JsonParseException.class,
            e -> assertThat(e.error()).isEqualTo(JsonError.DUPLICATE_KEY));
  }

  @Test
  void aStreamInheritsNothingFromTheOnesBeforeIt() {
    JsonPath path = JsonPath.of("$.rows[?@.n > $.least].n");
    String text = "{\"least\":1,\"rows\":[{\"n\":1},{\"n\":2},{\"n\":3}]}";
    Iterator<JsonValue> unfinished = path.stream(JsonSource.of(text)).iterator();
    assertThat(unfinished.next().asInt()).isEqualTo(2);

    for (int round = 0; round < 2; round++) {
      assertThat(path.stream(JsonSource.of(text)).map(JsonValue::asInt)).containsExactly(2, 3);
      assertThat(path.stream(JsonSource.of("{\"rows\":[{\"n\":9}]}"))).isEmpty();
      assertThat(
              path.streamMatches(JsonSource.of(text), ParseOptions.defaults())
                  .map(JsonPathMatch::normalizedPath))
          .containsExactly("$['rows'][1]['n']", "$['rows'][2]['n']");
      assertThat(
              path.stream(JsonSource.of("[\n/**/]"), ParseOptions.defaults().allowComments(true)))
          .isEmpty();
      assertThat(path.stream(JsonSource.of("[\n]"))).isEmpty();
      assertThatThrownBy(() -> path.stream(JsonSource.of("[/**/]")).toList())
          .isInstanceOfSatisfying(
              JsonParseException.class,
              e -> assertThat(e.location()).isEqualTo(new JsonLocation(1, 1, 2)));
    }

    assertThat(unfinished.next().asInt()).isEqualTo(3);
    assertThat(unfinished.hasNext()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0,1,2.x]", "[0,1,\"ab\\x\"]", "[0,1,trux]"})
  void aBadElementSettlesNoEarlierOneWhereverItIsSplit(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (int split = 0; split < bytes.length; split++) {
      int at = split;
      found.clear();
      ChunkSelector selector = JsonPath.of("$[:-1]").chunkSelector(found::add);

      assertThatThrownBy(
              () -> {
                selector.write(bytes, 0, at);
                selector.write(bytes, at, bytes.length - at);
              })
          .isInstanceOf(JsonParseException.class);
      assertThat(found).hasToString("[0]");
    }
  }
}
