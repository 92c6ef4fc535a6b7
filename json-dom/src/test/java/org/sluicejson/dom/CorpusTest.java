package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.drain;
import static org.sluicejson.dom.Fixtures.feed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sluicejson.Json;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.testing.Corpus;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CorpusTest {
  private static final JsonMapper JACKSON =
      JsonMapper.builder().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).build();

  @TestFactory
  Stream<DynamicTest> speedDocumentsAgreeWithJacksonAndRoundTrip() {
    return Corpus.files("speed").stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> checkDocument(file)));
  }

  private static void checkDocument(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    JsonNode expected = JACKSON.readTree(bytes);
    JsonValue whole = Json.parse(bytes);
    byte[] compact = Json.serializeToBytes(whole);
    assertAgrees(whole, expected);
    assertThat(JACKSON.readTree(compact)).isEqualTo(expected);
    assertThat(drain(new Serializer(), built(whole), 1500)).isEqualTo(compact);

    StreamParser parser = new StreamParser();
    assertThat(Json.serializeToBytes(feed(parser, bytes, 1500))).isEqualTo(compact);
    try (JsonArena arena = ArenaPool.create().acquire()) {
      parser.reset(arena);
      JsonValue pooled = feed(parser, bytes, 61);
      assertThat(Json.serializeToBytes(pooled)).isEqualTo(compact);
      assertAgrees(pooled, expected);
    }
  }

  private static void assertAgrees(JsonValue value, JsonNode node) {
    assertEquals(node.getNodeType().name(), value.kind().name());
    switch (value.kind()) {
      case OBJECT -> {
        assertEquals(List.copyOf(node.propertyNames()), List.copyOf(value.asObject().keySet()));
        node.properties().forEach(m -> assertAgrees(value.at(m.getKey()), m.getValue()));
      }
      case ARRAY -> {
        assertEquals(node.size(), value.asArray().size());
        for (int i = 0; i < node.size(); i++) {
          assertAgrees(value.at(i), node.get(i));
        }
      }
      case STRING -> assertEquals(node.stringValue(), value.asString());
      case NUMBER -> assertEquals(0, node.decimalValue().compareTo(value.asBigDecimal()));
      case BOOLEAN -> assertEquals(node.booleanValue(), value.asBoolean());
      case NULL -> assertThat(value).isSameAs(JsonNull.INSTANCE);
    }
  }

  @TestFactory
  Stream<DynamicTest> conformanceFilesAreJudgedAlikeByEveryWayIn() {
    return Corpus.files("conformance").stream()
        .filter(file -> file.toString().endsWith(".json"))
        .map(file -> dynamicTest(file.getFileName().toString(), () -> checkConformance(file)));
  }

  private static void checkConformance(Path file) throws IOException {
    char verdict = file.getFileName().toString().charAt(0);
    byte[] bytes = Files.readAllBytes(file);
    ParseResult result = Json.tryParse(bytes);
    assertThat(Json.isValid(bytes)).isEqualTo(result.value().isPresent());
    if (verdict == 'y') {
      JsonValue value = Json.parse(bytes);
      assertAgrees(value, JACKSON.readTree(bytes));
      assertThat(feed(new StreamParser(), bytes, 1)).hasToString(value.toString());
    } else if (verdict == 'n') {
      assertThat(result.error()).isPresent();
      for (int chunk : new int[] {1, Integer.MAX_VALUE}) {
        assertThatThrownBy(() -> feed(new StreamParser(), bytes, chunk))
            .isInstanceOf(JsonParseException.class);
      }
    }
    result.value().ifPresent(value -> assertThat(Json.parse(value.toString())).isEqualTo(value));
  }

  @Test
  void linesReadAsJacksonReadsThem() throws IOException {
    for (Path file : Corpus.files("lines")) {
      List<JsonNode> expected = Files.readAllLines(file).stream().map(JACKSON::readTree).toList();
      try (Stream<JsonValue> sequence = Json.parseSequence(file);
          Stream<ParseResult> lines = Json.parseLines(file)) {
        List<JsonValue> values = sequence.toList();
        assertAgrees(new JsonArray(values), JACKSON.createArrayNode().addAll(expected));
        assertThat(lines.map(ParseResult::orElseThrow).toList()).isNotEmpty().isEqualTo(values);
      }
    }
  }
}
