package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** The examples give what the pages say. */
class ExamplesTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("input.json"), text);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static ReadableByteChannel channel(String text) {
    return Channels.newChannel(stream(text));
  }

  @Test
  void theReadmesUsesWork() throws IOException {
    assertThat(Readme.bind()).isEqualTo("{\"id\":7,\"items\":[\"rope\"]}");
    assertThat(Readme.oneLiner()).isEqualTo("{\"accepted\":7}");
    assertThat(Readme.receive(channel("[\"é\", 12]"), ByteBuffer.allocateDirect(3)))
        .hasToString("[\"é\",12]");
    assertThat(Readme.integers(file("{\"a\":[1,2.5,-3]}"))).containsExactly(1L, -3L);
  }

  @Test
  void theQuickLookReadsAndChanges() {
    assertThat(QuickLook.tour())
        .containsExactly(
            "Moulin", 5.2, "nobody", "{\"gates\":[{\"width\":5.20},{\"width\":6}],\"open\":true}");
  }

  @Test
  void relaxedOptionsAcceptCommentsAndCommas() throws IOException {
    assertThat(Parsing.config(file("[1, // one\n]"))).hasToString("[1]");
  }

  @Test
  void aBadLineIsLoggedAndTheNextIsRead() throws IOException {
    List<String> values = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Parsing.lines(file("[1]\n\n[?]\n[2]\n"), value -> values.add(value.toString()), log::add);
    assertThat(values).containsExactly("[1]", "[2]");
    assertThat(log).singleElement().asString().contains("line 3, column 2");
  }

  @Test
  void messagesArriveThroughBuffersOfAnySize() throws IOException {
    for (String end : List.of("", "\r\n")) {
      for (int size = 1; size < 30; size++) {
        List<String> messages = new ArrayList<>();
        Network.receive(
            channel("{\"a\":\" é\"}[2]\n true 81" + end),
            ByteBuffer.allocate(size),
            message -> messages.add(message.toString()));
        assertThat(messages).containsExactly("{\"a\":\" é\"}", "[2]", "true", "81");
      }
    }
  }

  @Test
  void aMessageThatIsCutOffIsAnError() {
    assertThatThrownBy(() -> Network.receive(channel("[1] [2"), ByteBuffer.allocate(4), m -> {}))
        .isInstanceOfSatisfying(
            JsonParseException.class, e -> assertThat(e.error()).isEqualTo(JsonError.INCOMPLETE));
  }

  @Test
  void aMessageLeavesAByteAtATime() throws IOException {
    Network.send(Json.array("é", 1), ByteBuffer.allocate(1), Channels.newChannel(output));
    assertThat(output.toString(UTF_8)).isEqualTo("[\"é\",1]");
  }

  @Test
  void aLineThatDoesNotFitIsLoggedWithItsNumber() throws IOException {
    List<Parsing.Visit> visits = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Parsing.typedLines(
        JsonMapper.builder().build(),
        file("\n{\"page\":1}\n{\"page\":\"a\"}"),
        visits::add,
        log::add);
    assertThat(visits).containsExactly(new Parsing.Visit("a"));
    assertThat(log).containsExactly("Line 2: /page: Expected a string but found a number");
  }

  @Test
  void onlyIntactRecordsAreCopied() {
    Parsing.copyRecords(stream("\u001E[1,\u001E[2]\n\u001E34"), output);
    assertThat(output.toString(UTF_8)).isEqualTo("\u001E[2]\n");
  }

  @Test
  void anAnswerShowsAsItArrives() {
    List<String> shown = new ArrayList<>();
    Network.follow(
        List.of(" ", "{\"say\":\"Hel", "lo\",\"n\":1", "2}"), tree -> shown.add(tree.toString()));
    assertThat(shown)
        .containsExactly(
            "{\"say\":\"Hel\"}", "{\"say\":\"Hello\"}", "{\"say\":\"Hello\",\"n\":12}");
  }

  @Test
  void eventsAreReadUpToDone() throws IOException {
    String events =
        """
        \uFEFFdata: {"a":"é"}

        : ping

        event: x
        id: 7
        data:[1,
        data: 2]

        data:

        data: [DONE]

        data: never read

        """;
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      List<JsonValue> messages = new ArrayList<>();
      ServerSentEvents.read(stream(events.replace("\n", lineEnd)), messages::add);
      assertThat(messages).containsExactly(Json.object("a", "é"), Json.array(1, 2));
    }
  }

  @Test
  void eventsThatAreCutOffAreAnError() {
    List<JsonValue> messages = new ArrayList<>();
    assertThatThrownBy(() -> ServerSentEvents.read(stream("data: [1]\n\ndata: 12"), messages::add))
        .isInstanceOf(EOFException.class);
    assertThat(messages).containsExactly(Json.array(1));
  }

  @Test
  void theFinderStopsAtTheRootsMember() throws IOException {
    assertThat(FieldFinder.find("id", stream("{\"a\":{\"id\":\"no\"},\"id\":\"yes\" never read")))
        .contains("yes");
    String longer = "x".repeat(20_000);
    assertThat(FieldFinder.find("id", stream("{\"id\":\"" + longer + "\"}"))).contains(longer);
  }

  @Test
  void theFinderTakesNoOtherString() throws IOException {
    for (String text : List.of("{\"id\":[\"no\"]}", "{\"id\":1,\"b\":\"no\"}", "[\"id\"]", "7")) {
      assertThat(FieldFinder.find("id", stream(text))).as(text).isEmpty();
    }
    assertThatThrownBy(() -> FieldFinder.find("id", stream("{\"id\":\"cut")))
        .isInstanceOf(JsonParseException.class);
  }

  @Test
  void theReaderAddsPricesAndLiftsCustomers() throws IOException {
    List<String> customers = new ArrayList<>();
    Path orders = file("[{\"price\":0.10,\"x\":[1]},{\"customer\":{\"id\":1},\"price\":0.20}]");
    assertThat(Pulling.total(orders, value -> customers.add(value.toString()))).isEqualTo("0.30");
    assertThat(customers).containsExactly("{\"id\":1}");
  }

  @Test
  void theWriterWritesWithoutATree() {
    Pulling.write(output);
    assertThat(output.toString(UTF_8)).isEqualTo("{\"id\":7,\"price\":1.10,\"tags\":[\"new\"]}");
  }

  @Test
  void reformattingKeepsSpellings() {
    Pulling.reformat(stream("{\"a\":1.10}"), output);
    assertThat(output.toString(UTF_8)).isEqualTo("{\n  \"a\": 1.10\n}");
  }

  @Test
  void reformattingReportsBadText() {
    assertThatThrownBy(() -> Pulling.reformat(stream("[1,?]"), output))
        .isInstanceOf(JsonParseException.class);
  }

  @Test
  void treesAreBuilt() {
    assertThat(TreeExamples.build())
        .hasToString("{\"id\":1,\"name\":\"Ada\",\"tags\":[\"maths\",\"engines\"],\"born\":1815}");
  }

  @Test
  void numbersKeepTheirText() {
    assertThat(TreeExamples.numbers())
        .containsExactly(new BigDecimal("1.10"), 2, "[1.10,2.0,1e400]");
  }

  @Test
  void aCopyOutlivesItsArena() {
    ArenaPool pool = ArenaPool.create();
    JsonValue user = TreeExamples.user(pool, new StreamParser(), UTF_8.encode("{\"user\":[1]}"));
    assertThat(pool.openArenas()).isZero();
    assertThat(user).hasToString("[1]");
  }

  @Test
  void aFixedArenaIsReused() {
    List<ByteBuffer> messages =
        Stream.generate(() -> UTF_8.encode("{\"id\":2}")).limit(1_000).toList();
    assertThat(TreeExamples.sumOfIds(new StreamParser(), messages)).isEqualTo(2_000);
  }

  @Test
  void anErrorHasACauseAPlaceAndARemedy() {
    assertThat(TreeExamples.error())
        .containsExactly(
            JsonError.SYNTAX,
            6L,
            "Trailing comma before ']' at line 1, column 7;"
                + " ParseOptions.allowTrailingCommas accepts it");
  }
}
