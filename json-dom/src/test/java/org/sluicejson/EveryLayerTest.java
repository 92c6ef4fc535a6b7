package org.sluicejson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Streams;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;

/** What holds for hostile input in every layer, also in one that has no use for the text. */
class EveryLayerTest {
  private static final ParseOptions STRICT = ParseOptions.defaults();
  private static final String HEAD = "{\"type\":\"a\",\"unused\":";

  record Nothing() {}

  sealed interface Tagged {}

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Untagged {}

  @JsonName("a")
  record Alternative() implements Tagged {}

  record Other() implements Untagged {}

  enum Layer {
    EVENTS,
    TREE,
    SKIPPING_READER,
    RECORD,
    UNTYPED,
    DISCRIMINATED,
    UNTAGGED,
    QUERY,
    HOLDING_QUERY;

    void read(JsonSource source, ParseOptions options) {
      JsonMapper mapper = JsonMapper.builder().parseOptions(options).build();
      switch (this) {
        case EVENTS -> new BasicParser(new JsonHandler() {}, options).parse(source);
        case TREE -> Json.parse(source, options);
        case SKIPPING_READER -> {
          try (JsonReader reader = JsonReader.of(source, options)) {
            reader.skipValue();
            reader.endDocument();
          }
        }
        case RECORD -> mapper.parse(source, Nothing.class);
        case UNTYPED -> mapper.parse(source, Object.class);
        case DISCRIMINATED -> mapper.parse(source, Tagged.class);
        case UNTAGGED -> mapper.parse(source, Untagged.class);
        case QUERY -> JsonPath.of("$.absent").stream(source, options).forEach(value -> {});
        case HOLDING_QUERY ->
            JsonPath.of("$[?@ == 1]").stream(source, options).forEach(value -> {});
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void textThatIsNotUsedIsStillChecked(Layer layer) {
    Map<String, JsonError> faults =
        Map.of(
            "[01]}", JsonError.SYNTAX,
            "[1.]}", JsonError.SYNTAX,
            "[tru]}", JsonError.SYNTAX,
            "[1}}", JsonError.SYNTAX,
            "{\"a\" 1}}", JsonError.SYNTAX,
            "\"\\q\"}", JsonError.SYNTAX,
            "{\"\u00c0\u0080\":1}}", JsonError.INVALID_UTF8,
            "\"\\ud800\"}", JsonError.INVALID_UTF16,
            "[[]", JsonError.INCOMPLETE,
            "0}0", JsonError.EXTRA_DATA);

    layer.read(JsonSource.of(HEAD + "[1]}"), STRICT);
    faults.forEach(
        (rest, error) -> {
          JsonSource text = JsonSource.of((HEAD + rest).getBytes(ISO_8859_1));
          assertThat(refusal(layer, text, STRICT).error()).as(rest).isEqualTo(error);
        });
  }

  private static JsonParseException refusal(Layer layer, JsonSource text, ParseOptions options) {
    JsonParseException refusal =
        catchThrowableOfType(JsonParseException.class, () -> layer.read(text, options));
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal;
  }

  private record Flood(String start, String unit, JsonError error) {}

  @ParameterizedTest
  @EnumSource
  void aFloodIsLeftUnreadOnceItPassesALimit(Layer layer) {
    ParseOptions options =
        STRICT
            .allowJson5(true)
            .maxDepth(100)
            .maxKeyLength(5000)
            .maxStringLength(5000)
            .maxContainerSize(5000)
            .maxDocumentLength(50_000);
    List<Flood> floods =
        List.of(
            new Flood("", "{a:", JsonError.TOO_DEEP),
            new Flood("", "1", JsonError.NUMBER_TOO_LONG),
            new Flood("0x", "F", JsonError.NUMBER_TOO_LONG),
            new Flood("{\"", "k", JsonError.KEY_TOO_LONG),
            new Flood("{", "k", JsonError.KEY_TOO_LONG),
            new Flood("\"", "x", JsonError.STRING_TOO_LONG),
            new Flood("/*", "*", JsonError.STRING_TOO_LONG),
            new Flood("[", "0,", JsonError.CONTAINER_TOO_LARGE),
            new Flood("{", "k:0,", JsonError.CONTAINER_TOO_LARGE),
            new Flood("'", "\\\n", JsonError.DOCUMENT_TOO_LARGE),
            new Flood("", "/**/", JsonError.DOCUMENT_TOO_LARGE),
            new Flood("", " ", JsonError.DOCUMENT_TOO_LARGE));

    for (Flood flood : floods) {
      ByteArrayInputStream rest = bytes(flood.unit.repeat(300_000 / flood.unit.length()));
      InputStream all = new SequenceInputStream(bytes(HEAD + flood.start), rest);

      assertThat(refusal(layer, JsonSource.of(all), options).error())
          .as("%s", flood)
          .isEqualTo(flood.error);
      assertThat(rest.available()).as("%s", flood).isGreaterThan(150_000);
    }
  }

  private static ByteArrayInputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @EnumSource
  void theFailureOfAStreamIsTheCause(Layer layer) {
    IOException failure = new IOException("Connection reset");
    InputStream stream = Streams.failingAfter((HEAD + "[1,").getBytes(UTF_8), failure);

    assertThat(catchThrowable(() -> layer.read(JsonSource.of(stream), STRICT)))
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isSameAs(failure);
  }

  @ParameterizedTest
  @EnumSource
  void aSliceIsNeitherChangedNorLeftNorKept(Layer layer) {
    for (int repeats : new int[] {1, 3000}) {
      String text = HEAD + "\"" + "\\u00e9\\/".repeat(repeats) + "\"}";
      assertLeftAlone(
          "x" + text + "x",
          (bytes, length) -> layer.read(JsonSource.of(bytes, 1, length - 2), STRICT));
    }
    assertThat(
            refusal(
                    layer,
                    JsonSource.of((HEAD + "0}").getBytes(UTF_8), 0, HEAD.length() + 1),
                    STRICT)
                .error())
        .isEqualTo(JsonError.INCOMPLETE);
  }

  @Test
  void noParserOfChunksChangesOrKeepsOne() {
    String chunk = "[[1.5,\"\\u00e9\\/\",\"cut";
    StreamParser parser = new StreamParser();
    ChunkBinder<Object> binder = JsonMapper.builder().build().chunkBinder(Object.class);
    ChunkSelector selector = JsonPath.of("$..*").chunkSelector(value -> {});

    assertLeftAlone(chunk, (bytes, length) -> parser.write(bytes, 0, length));
    assertLeftAlone(chunk, (bytes, length) -> binder.writeSome(bytes, 0, length));
    assertLeftAlone(chunk, (bytes, length) -> selector.write(bytes, 0, length));
    assertThat(List.of(parser.done(), binder.done(), selector.done())).containsOnly(false);
  }

  private static void assertLeftAlone(String text, BiConsumer<byte[], Integer> reading) {
    byte[] bytes = text.getBytes(UTF_8);
    reading.accept(bytes, bytes.length);
    assertThat(Arrays.mismatch(bytes, text.getBytes(UTF_8))).isNegative();

    WeakReference<byte[]> reference = new WeakReference<>(bytes);
    bytes = null;
    System.gc();
    assertThat(reference.get()).isNull();
  }
}
