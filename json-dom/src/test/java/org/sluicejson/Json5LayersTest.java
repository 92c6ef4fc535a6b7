package org.sluicejson;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.core.testing.Streams;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** JSON5 and raw control characters in trees and binding. */
class Json5LayersTest {
  private static final ParseOptions JSON5 = ParseOptions.defaults().allowJson5(true);
  private static final JsonMapper MAPPER = JsonMapper.builder().parseOptions(JSON5).build();
  private static final WriteOptions LITERAL =
      WriteOptions.defaults().nonFinite(WriteOptions.NonFinite.LITERAL);

  enum Side {
    UP,
    DOWN
  }

  sealed interface Gate {}

  record Sluice(int width) implements Gate {}

  record Lock(
      String name,
      int mask,
      long big,
      double level,
      BigDecimal toll,
      Side side,
      LocalDate built,
      Map<Integer, String> notes,
      List<Gate> gates,
      JsonValue rest) {}

  private static String byteByByte(byte[] bytes) {
    StreamParser parser = new StreamParser(JSON5);
    for (int i = 0; i < bytes.length; i++) {
      parser.write(bytes, i, 1);
    }
    return Json.serialize(parser.release(), LITERAL);
  }

  @Test
  void aTreeWritesStandardJsonWithTheExactValue() {
    String text = "{a:0x1F,'b\"':[.5,+5.,'\\x41\\'\"\t',],/**/é:0xFFFFFFFFFFFFFFFFF,a:-0x1,}";
    String json = "{\"a\":-1,\"b\\\"\":[0.5,5.0,\"A'\\\"\\t\"],\"é\":295147905179352825855}";
    assertThat(Json.parse(text, JSON5)).hasToString(json).isEqualTo(Json.parse(json));
    assertThat(Json.parse(text.getBytes(UTF_16), JSON5)).hasToString(json);
    assertThat(byteByByte(text.getBytes(UTF_8))).isEqualTo(json);
    assertThat(Json.parse("[" + (text + ",").repeat(500) + "]", JSON5))
        .hasToString("[" + (json + ",").repeat(499) + json + "]");
  }

  @Test
  void aTreeEscapesRawControlCharacters() {
    ParseOptions raw = ParseOptions.defaults().allowControlCharacters(true);
    assertThat(Json.parse("{\"a\n\":\"\t\0\"}", raw)).hasToString("{\"a\\n\":\"\\t\\u0000\"}");
  }

  @Test
  void treesAgreeWithTheCorpusAndWithAReader() throws IOException {
    for (Path file : Corpus.files("json5")) {
      String name = file.getFileName().toString();
      if (name.startsWith("n_")) {
        assertThat(Json.tryParse(JsonSource.of(file), JSON5).value()).as(name).isEmpty();
      } else if (name.startsWith("y_")) {
        byte[] bytes = Files.readAllBytes(file);
        JsonReader reader = JsonReader.of(JsonSource.of(bytes), JSON5);
        String copy = JsonWriter.inMemory(LITERAL).copyValue(reader).toText();
        String expected =
            Json.parse(copy, ParseOptions.defaults().allowInfinityAndNan(true)).toString();
        assertThat(Json.parse(bytes, JSON5)).as(name).hasToString(expected);
        assertThat(byteByByte(bytes)).as(name).isEqualTo(expected);
      }
    }
  }

  @Test
  void sequencesAndLinesTakeIt() {
    JsonSource source = JsonSource.of("{a:1}\u00a0\n'b'\n.5\f");
    assertThat(Json.parseSequence(source, JSON5).map(JsonValue::toString))
        .containsExactly("{\"a\":1}", "\"b\"", "0.5");
    assertThat(Json.parseLines(source, JSON5).map(line -> line.value().orElseThrow().toString()))
        .containsExactly("{\"a\":1}", "\"b\"", "0.5");
  }

  @Test
  void aStrayCharacterBetweenDocumentsIsNoValue() {
    assertThatThrownBy(() -> Json.parseSequence(JsonSource.of("{}\u00a0é"), JSON5).toList())
        .hasMessageStartingWith("Expected a value but found 'é' (U+00E9) at line 1, column 4");
  }

  @Test
  void bindsWhetherTheTypeIsColdOrHotAndHoweverTheInputComes() {
    byte[] text =
        """
        {name: 'É"', mask: 0xFF, "big": +7, level: .5, toll: 2., side: 'UP', built: '1861-05-01',
         skipped: {x: ['y', 0x0]}, notes: {'1': 'a',}, gates: [{width: 0x3, type: 'Sluice'},],
         rest: {k: 'v'},}"""
            .getBytes(UTF_8);
    Lock expected =
        new Lock(
            "É\"",
            255,
            7,
            0.5,
            new BigDecimal("2.0"),
            Side.UP,
            LocalDate.of(1861, 5, 1),
            Map.of(1, "a"),
            List.of(new Sluice(3)),
            Json.object("k", "v"));
    byte[] json = MAPPER.serializeToBytes(expected);
    for (int round = 1; round < 300; round++) {
      assertThat(MAPPER.parse(json, Lock.class)).isEqualTo(expected);
      assertThat(MAPPER.parse(text, Lock.class)).isEqualTo(expected);
      assertThat(MAPPER.parse(Streams.inChunks(text, round), Lock.class)).isEqualTo(expected);
    }
    try (ChunkBinder<Lock> binder = MAPPER.chunkBinder(Lock.class)) {
      for (int i = 0; i < text.length; i++) {
        binder.writeSome(text, i, 1);
      }
      assertThat(binder.release()).isEqualTo(expected);
    }
  }
}
