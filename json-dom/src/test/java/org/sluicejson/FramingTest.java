package org.sluicejson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Streams;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.ParseResult;

/** Records of RFC 7464, typed lines, and how far sequences run ahead. Here ^ is the separator. */
class FramingTest {
  private static final ParseOptions RECORDS = ParseOptions.defaults().recordSeparators(true);
  private static final JsonMapper MAPPER = JsonMapper.builder().build();
  private static final JsonMapper OF_RECORDS = JsonMapper.builder().parseOptions(RECORDS).build();

  record Point(int x) {}

  private static byte[] bytes(String text) {
    return text.replace('^', '\u001E').replace('\'', '"').getBytes(UTF_8);
  }

  private static JsonSource source(String text, int chunk) {
    return JsonSource.of(Streams.inChunks(bytes(text), chunk));
  }

  private static List<String> records(String text, int chunk) {
    return Json.parseLines(source(text, chunk), RECORDS).map(FramingTest::describe).toList();
  }

  private static String describe(ParseResult result) {
    return result
        .error()
        .map(e -> e.error() + " " + place(e.location()))
        .orElseGet(result::toString);
  }

  private static String place(JsonLocation at) {
    return at.offset() + " " + at.line() + ":" + at.column();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void everyWayOfReadingASequenceTakesRecords(int chunk) {
    String text = "^{'a':\n[1]}\n^^ \n^12\n^true\n^'é'^[]\n^";
    List<String> expected = List.of("{\"a\":[1]}", "12", "true", "\"é\"", "[]");
    assertThat(records(text, chunk)).isEqualTo(expected);
    assertThat(Json.parseSequence(source(text, chunk), RECORDS).map(String::valueOf))
        .isEqualTo(expected);
    assertThat(OF_RECORDS.parseSequence(source(text, chunk), JsonValue.class).map(String::valueOf))
        .isEqualTo(expected);
    List<String> arrived = new ArrayList<>();
    try (ChunkBinder<JsonValue> binder = OF_RECORDS.chunkBinder(JsonValue.class)) {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes(text)); rest.hasRemaining(); ) {
        int used = binder.writeSome(rest.slice().limit(Math.min(chunk, rest.remaining())));
        rest.position(rest.position() + used);
        if (binder.done()) {
          arrived.add(binder.release().toString());
        }
      }
      assertThat(binder.started()).isFalse();
    }
    assertThat(arrived).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void goesOnAtTheRecordAfterADamagedOne(int chunk) {
    assertThat(records("^['é',^[?\r\n'é'\n]^[1]\n^{\n'a' 1}\n^2\n", chunk))
        .containsExactly("INCOMPLETE 7 1:7", "SYNTAX 9 1:9", "[1]", "SYNTAX 30 5:5", "2");
    assertThat(records("23]\n^1\n", chunk)).containsExactly("SYNTAX 0 1:1", "1");
    assertThat(records("23\n4\n^1\n", chunk)).containsExactly("SYNTAX 0 1:1", "1");
    assertThat(records("\uFEFF \n^1\n", chunk)).containsExactly("1");
  }

  /** The examples of the RFC's sections 2.4 and 3. */
  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void dropsAValueThatMayHaveBeenCutOff(int chunk) {
    assertThat(records("^123^true^truefalse^'foo'^123 ^null", chunk))
        .containsExactly(
            "INCOMPLETE 4 1:5",
            "INCOMPLETE 9 1:10",
            "EXTRA_DATA 14 1:15",
            "\"foo\"",
            "123",
            "INCOMPLETE 35 1:36");
    assertThat(records("^'foo'\n456\n^", chunk)).containsExactly("\"foo\"", "EXTRA_DATA 7 2:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"^12^3\n", "^12", "^[1,^2]\n", "^{'a':^1}\n", "^'a^b'\n"})
  void noReaderTakesARecordThatWasCutOff(String text) {
    for (int chunk : new int[] {1, 1000}) {
      assertThatThrownBy(() -> Json.parseSequence(source(text, chunk), RECORDS).findFirst())
          .isInstanceOf(JsonParseException.class);
      assertThatThrownBy(
              () -> OF_RECORDS.parseSequence(source(text, chunk), Object.class).findFirst())
          .isInstanceOf(JsonParseException.class);
    }
  }

  @Test
  void recoveryDoesNotDependOnTheSplit() {
    List<String> pieces =
        List.of("^", "^", "\n", "\r", " ", "[", "]", "1", "'", "é", "true", ",", "{}");
    Random random = new Random(7464);
    for (int round = 0; round < 2000; round++) {
      String text =
          random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining())
              + "^0\n";
      assertThat(records(text, 1)).as(text).isEqualTo(records(text, 1000)).endsWith("0");
    }
  }

  @Test
  void handsOverARecordWithoutWaitingForTheNext() {
    JsonSource live = JsonSource.of(Streams.failingAfter(bytes("^1\n^[2]\n"), new IOException()));
    assertThat(Json.parseLines(live, RECORDS).limit(2).map(String::valueOf))
        .containsExactly("1", "[2]");
  }

  @Test
  void theErrorNamesTheFraming() {
    assertThatThrownBy(() -> Json.parseSequence(bytes("^{}\n")).toList())
        .hasMessageContainingAll("RFC 7464", "ParseOptions.recordSeparators");
    assertThatThrownBy(
            () -> Json.parseLines(source("{}\n", 9), RECORDS).forEach(ParseResult::orElseThrow))
        .hasMessageContaining("ParseOptions.recordSeparators");
    for (String events : List.of("data: {}\n\n", "event: a\n", ": ping\n", "id: 1\n", "[DONE]")) {
      assertThatThrownBy(() -> Json.parse(events)).hasMessageContaining("server-sent events");
      assertThatThrownBy(() -> Json.parse(events, Object.class))
          .hasMessageContaining("server-sent events");
    }
  }

  @Test
  void writesRecordsThatEndInALineFeed() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.serializeTextSequence(
        Json.parseSequence("1 [2]"), out, WriteOptions.pretty().lineSeparator("\r"));
    assertThat(out.toByteArray()).isEqualTo(bytes("^1\n^[\n  2\n]\n"));
  }

  @Test
  void theStreamHasEachValueBeforeTheNextIsAskedFor() {
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    Json.serializeSequence(Stream.generate(() -> Json.array(lines.size())).limit(3), lines);
    assertThat(lines.toByteArray()).isEqualTo(bytes("[0]\n[4]\n[8]\n"));

    ByteArrayOutputStream records = new ByteArrayOutputStream();
    Json.serializeTextSequence(
        Stream.generate(() -> Json.array(records.size())).limit(2),
        records,
        WriteOptions.defaults());
    assertThat(records.toByteArray()).isEqualTo(bytes("^[0]\n^[5]\n"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void typedLinesReportEachBadOneAndGoOn(int chunk) {
    List<String> bad = new ArrayList<>();
    BiConsumer<JsonLocation, JsonException> log =
        (start, e) -> bad.add(place(start) + " " + e.error());
    String lines = "{'x':1}\r\n{'x':\r\n\n{'x':'a'}\nnull\n{'x':2}";
    assertThat(MAPPER.parseLines(source(lines, chunk), Point.class, log))
        .containsExactly(new Point(1), null, new Point(2));
    assertThat(OF_RECORDS.parseLines(source("^{}\n^{'x':3}\n", chunk), Point.class, log))
        .containsExactly(new Point(3));
    assertThat(bad)
        .containsExactly("9 2:1 INCOMPLETE", "17 4:1 WRONG_KIND", "1 1:2 MISSING_MEMBER");
  }

  @Test
  void aTypeThatCannotBeBoundIsNoBadLine() {
    List<JsonException> bad = new ArrayList<>();
    assertThatThrownBy(
            () ->
                MAPPER.parseLines(source("{}", 9), Runnable.class, (at, e) -> bad.add(e)).toList())
        .isInstanceOf(JsonDataException.class)
        .hasMessageContaining("Runnable");
    assertThat(bad).isEmpty();
  }

  private static List<Stream<?>> everySequenceOf(String lines) {
    return List.of(
        Json.parseSequence(lines),
        Json.parseLines(lines),
        MAPPER.parseSequence(JsonSource.of(lines), JsonValue.class),
        MAPPER.parseLines(JsonSource.of(lines), JsonValue.class, (start, e) -> fail(e)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 20_000})
  void splitsOffABoundedAmountUntilThatIsConsumed(int length) {
    String line = "\"" + "x".repeat(length) + "\"\n";
    int mostItems = (4 << 20) / (line.length() + 256) + 64;
    for (Stream<?> stream : everySequenceOf(line.repeat(2 * mostItems))) {
      Spliterator<?> rest = stream.spliterator();
      List<Spliterator<?>> batches = new ArrayList<>();
      for (Spliterator<?> batch; (batch = rest.trySplit()) != null; ) {
        batches.add(batch);
      }
      assertThat(batches).hasSizeGreaterThan(16);
      assertThat(batches.stream().mapToLong(Spliterator::estimateSize).sum()).isLessThan(mostItems);
      batches.get(0).forEachRemaining(item -> {});
      assertThat(rest.trySplit()).isNotNull();
    }
  }

  @Test
  void aParallelSequenceKeepsItsOrder() {
    List<String> numbers = IntStream.range(0, 50_000).mapToObj(String::valueOf).toList();
    for (Stream<?> stream : everySequenceOf(String.join("\n", numbers))) {
      assertThat(stream.parallel().map(String::valueOf).toList()).isEqualTo(numbers);
    }
  }

  @Test
  void aBatchKeepsTheDocumentsBeforeAFault() {
    Spliterator<JsonValue> rest = Json.parseSequence("1 2 ?").spliterator();
    assertThat(rest.trySplit().estimateSize()).isEqualTo(2);
    assertThatThrownBy(() -> rest.tryAdvance(value -> {})).isInstanceOf(JsonParseException.class);
  }
}
