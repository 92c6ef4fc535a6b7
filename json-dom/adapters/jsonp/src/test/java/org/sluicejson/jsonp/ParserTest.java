package org.sluicejson.jsonp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sluicejson.jsonp.Providers.OURS;
import static org.sluicejson.jsonp.Providers.PARSSON;
import static org.sluicejson.jsonp.Providers.outcome;
import static org.sluicejson.jsonp.Providers.read;
import static org.sluicejson.jsonp.Providers.trickle;

import jakarta.json.JsonArray;
import jakarta.json.JsonConfig;
import jakarta.json.JsonException;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Corpus;

class ParserTest {
  private static final String MIXED =
      "{\"é\": [1, -2.50, \"😀€\"],\n \"b\": {\"c\": null, \"d\": [true, false, {}]}, \"e\": 1e2}";

  private static JsonParser parser(String text) {
    return OURS.createParser(new StringReader(text));
  }

  private static List<Object> events(JsonParser parser) {
    List<Object> events = new ArrayList<>();
    while (parser.hasNext()) {
      Event event = parser.next();
      events.add(event);
      events.add(outcome(parser::getString));
      if (event == Event.VALUE_NUMBER) {
        events.add(
            List.of(
                parser.isIntegralNumber(),
                parser.getInt(),
                parser.getLong(),
                parser.getBigDecimal()));
      }
    }
    return events;
  }

  @TestFactory
  Stream<DynamicTest> agreesWithParssonOnRealDocuments() {
    return Corpus.files("speed").stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      String text = Files.readString(file);
                      List<Object> expected = values(PARSSON.createParser(new StringReader(text)));
                      // A failed comparison of the documents themselves would print megabytes.
                      assertThat(values(parser(text)).equals(expected)).isTrue();
                      assertThat(read(text).equals(read(PARSSON, text))).isTrue();
                      assertThat(read(text).hashCode()).isEqualTo(read(PARSSON, text).hashCode());
                    }));
  }

  private static List<Object> values(JsonParser parser) {
    List<Object> values = new ArrayList<>();
    while (parser.hasNext()) {
      Event event = parser.next();
      values.add(
          switch (event) {
            case KEY_NAME, VALUE_STRING -> parser.getString();
            case VALUE_NUMBER -> parser.getBigDecimal();
            default -> event;
          });
    }
    return values;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        MIXED,
        "\"a\"",
        "[0, -0, -0.0, 1e0, 10e-1, 1.0e1, 4294967297, 999999999999999999, -9223372036854775808, 9223372036854775808, 0.000000000000000001, -7.9]"
      })
  void givesParssonsEventsFromEveryKindOfInput(String text) {
    List<Object> expected = events(PARSSON.createParser(new StringReader(text)));
    JsonParserFactory factory = OURS.createParserFactory(null);
    assertThat(events(parser(text))).isEqualTo(expected);
    assertThat(events(OURS.createParser(trickle(text, 1)))).isEqualTo(expected);
    for (String name : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE")) {
      byte[] bytes = text.getBytes(Charset.forName(name));
      assertThat(events(OURS.createParser(new ByteArrayInputStream(bytes)))).isEqualTo(expected);
      assertThat(
              events(OURS.createParser(new BufferedInputStream(new ByteArrayInputStream(bytes)))))
          .isEqualTo(expected);
      assertThat(
              events(factory.createParser(new ByteArrayInputStream(bytes), Charset.forName(name))))
          .isEqualTo(expected);
    }
  }

  @Test
  void parsesTheTreeOfAnyProvider() {
    String text = "{\"a\":[1,2.50,{\"b\":null}],\"c\":\"é\"}";
    for (JsonProvider maker : List.of(OURS, PARSSON)) {
      JsonParser parser =
          OURS.createParserFactory(null).createParser(read(maker, text).asJsonObject());
      assertThat(events(parser)).isEqualTo(events(parser(text)));
    }
  }

  @Test
  void startsWhereAStringReaderStands() throws IOException {
    StringReader reader = new StringReader("junk[1]");
    assertThat(reader.skip(4)).isEqualTo(4);
    assertThat(OURS.createReader(reader).readArray()).isEqualTo(read("[1]"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 100})
  void countsOffsetsInTheCharsOfAReader(int chunk) {
    JsonParser parser = chunk == 0 ? parser(MIXED) : OURS.createParser(trickle(MIXED, chunk));
    JsonParser parsson = PARSSON.createParser(new StringReader(MIXED));
    while (parsson.hasNext()) {
      parsson.next();
      if (parser.next() != Event.KEY_NAME) {
        assertThat(parser.getLocation().getStreamOffset())
            .isEqualTo(parsson.getLocation().getStreamOffset());
        assertThat(parser.getLocation().getLineNumber())
            .isEqualTo(parsson.getLocation().getLineNumber());
      }
    }
  }

  @Test
  void keepsItsLocationWhenItLooksForMore() {
    JsonParser parser = parser("[]\n\n");
    parser.next();
    parser.next();
    assertThat(parser.hasNext()).isFalse();
    assertThat(parser.getLocation()).hasToString("line 1, column 3");
    assertThatThrownBy(parser::next).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void placesAnErrorInTheUnitsOfItsInput() {
    String text = "[\"é😀\",\n x]";
    for (Reader reader : List.of(new StringReader(text), trickle(text, 3))) {
      JsonParsingException e =
          catchThrowableOfType(JsonParsingException.class, OURS.createReader(reader)::read);
      assertThat(e.getLocation()).isEqualTo(new Location(2, 2, text.indexOf('x')));
      assertThat(e)
          .hasMessageContaining("line 2, column 2")
          .hasCauseInstanceOf(JsonParseException.class);
    }
    JsonParser bytes = OURS.createParser(new ByteArrayInputStream(text.getBytes(UTF_8)));
    assertThat(catchThrowableOfType(JsonParsingException.class, () -> events(bytes)).getLocation())
        .isEqualTo(new Location(2, 2, 12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "[", "{\"a\"", "[1,]", "{} x", "[] []", "[01]", "\"\\ud800\""})
  void refusesBadText(String text) {
    assertThatThrownBy(() -> events(parser(text))).isInstanceOf(JsonParsingException.class);
    assertThatThrownBy(() -> read(text)).isInstanceOf(JsonParsingException.class);
  }

  @Test
  void refusesBytesThatTheCharsetDoesNotHave() {
    InputStream latin = new ByteArrayInputStream(new byte[] {'"', (byte) 0xE9, '"'});
    JsonReader reader =
        OURS.createReaderFactory(null).createReader(latin, StandardCharsets.US_ASCII);
    assertThatThrownBy(reader::readValue)
        .isInstanceOf(JsonException.class)
        .hasCauseInstanceOf(IOException.class);
  }

  @Test
  @Timeout(20)
  void readsAMessageWithoutWaitingForTheNext() throws IOException {
    try (PipedOutputStream sender = new PipedOutputStream();
        JsonParser parser = OURS.createParser(sent(sender, "{\"a\":[1]}"))) {
      parser.next();
      assertThat(parser.getObject()).isEqualTo(read("{\"a\":[1]}"));
    }
  }

  private static InputStream sent(PipedOutputStream sender, String text) throws IOException {
    InputStream receiver = new PipedInputStream(sender);
    sender.write(text.getBytes(UTF_8));
    return receiver;
  }

  @Test
  void streamsASequenceOfAnyLength() {
    assertThat(parser("1 {\"a\":2}\n[3]\"x\" null").getValueStream().map(JsonValue::toString))
        .containsExactly("1", "{\"a\":2}", "[3]", "\"x\"", "null");
    assertThat(parser(" ").getValueStream()).isEmpty();
    assertThat(OURS.createParser(new ByteArrayInputStream(new byte[0])).getValueStream()).isEmpty();
  }

  @Test
  void streamsLazilyAndSkipsWhatIsLeft() {
    JsonParser parser = parser("[[{\"a\":1},[2],3],{\"b\":[4],\"c\":5},6]");
    parser.next();
    parser.next();
    assertThat(parser.getArrayStream().findFirst()).contains(read("{\"a\":1}"));
    parser.skipArray();
    assertThat(parser.currentEvent()).isEqualTo(Event.END_ARRAY);
    parser.next();
    assertThat(parser.getObjectStream().map(Object::toString)).containsExactly("b=[4]", "c=5");
    assertThat(parser.currentEvent()).isEqualTo(Event.END_OBJECT);
    parser.next();
    assertThat(parser.getInt()).isEqualTo(6);
  }

  @Test
  void skipsToTheEndOfTheInnermostContainerOfAKind() {
    JsonParser parser = parser("[{\"a\":[1,{}],\"b\":2},3]");
    for (int i = 0; i < 5; i++) {
      parser.next();
    }
    parser.skipObject();
    assertThat(parser.currentEvent()).isEqualTo(Event.END_OBJECT);
    parser.skipObject();
    assertThat(parser.next()).isEqualTo(Event.VALUE_NUMBER);
    assertThat(parser.getInt()).isEqualTo(3);
  }

  @Test
  void followsTheKeyStrategyAtEveryLevel() {
    String text = "{\"a\":1,\"a\":2,\"b\":{\"c\":3,\"c\":4}}";
    Function<JsonConfig.KeyStrategy, Object> object =
        strategy -> {
          JsonParser parser =
              OURS.createParserFactory(Map.of(JsonConfig.KEY_STRATEGY, strategy))
                  .createParser(new StringReader(text));
          parser.next();
          return outcome(() -> parser.getObject().toString());
        };
    assertThat(object.apply(JsonConfig.KeyStrategy.FIRST)).isEqualTo("{\"a\":1,\"b\":{\"c\":3}}");
    assertThat(object.apply(JsonConfig.KeyStrategy.LAST)).isEqualTo("{\"a\":2,\"b\":{\"c\":4}}");
    assertThat(object.apply(JsonConfig.KeyStrategy.NONE)).isEqualTo(JsonParsingException.class);
  }

  @Test
  void takesTheLibrarysOptions() {
    ParseOptions options =
        ParseOptions.defaults().allowComments(true).allowInfinityAndNan(true).maxDepth(1);
    JsonReaderFactory factory =
        OURS.createReaderFactory(Map.of(SluiceJsonProvider.PARSE_OPTIONS, options, "other", 1));
    assertThat(factory.getConfigInUse())
        .isEqualTo(Map.of(SluiceJsonProvider.PARSE_OPTIONS, options));
    JsonArray array = factory.createReader(new StringReader("[NaN /* none */]")).readArray();
    assertThat(array.getJsonNumber(0).doubleValue()).isNaN();
    assertThatThrownBy(factory.createReader(new StringReader("[[]]"))::read)
        .isInstanceOf(JsonParsingException.class);
    assertThatThrownBy(
            () -> OURS.createReaderFactory(Map.of(SluiceJsonProvider.PARSE_OPTIONS, "lenient")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("must be a org.sluicejson.core.ParseOptions");
  }

  @Test
  void hasTheLibrarysLimitsWithoutAnyOption() {
    for (String text : List.of("[".repeat(1001) + "]".repeat(1001), "1".repeat(4097))) {
      assertThatThrownBy(() -> events(parser(text))).isInstanceOf(JsonParsingException.class);
      assertThatThrownBy(() -> read(text)).isInstanceOf(JsonParsingException.class);
    }
    assertThat(read("[".repeat(1000) + "1".repeat(4096) + "]".repeat(1000)).asJsonArray())
        .hasSize(1);
  }
}
