package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.testing.SharedShapes;
import org.sluicejson.dom.internal.store.Cell;

/** Trees from a parser that has learned the shapes of their objects. */
class ShapedTreesTest {
  private final StreamParser parser = new StreamParser();

  @BeforeEach
  void startWithRoomForShapes() throws Exception {
    SharedShapes.forget();
  }

  private JsonValue parse(String text) {
    return inChunks(text, Integer.MAX_VALUE / 2);
  }

  private JsonValue parseWarm(String text) {
    parse(text);
    parse(text);
    return parse(text);
  }

  @Test
  void aKnownObjectHasAShapeUntilAKeyRepeats() {
    assertThat(shapeOfOnlyElement(parseWarm("[{\"a\":1,\"b\":2}]"))).isPositive();
    JsonValue repeating = parseWarm("[{\"a\":1,\"b\":2,\"a\":3}]");
    assertThat(shapeOfOnlyElement(repeating)).isZero();
    assertThat(repeating).hasToString("[{\"a\":3,\"b\":2}]");
    assertThat(parseWarm("{\"a\":1,\"\\u0061\":2}")).hasToString("{\"a\":2}");
    assertThat(parseWarm("{\"\\u0061\":1,\"a\":2}")).hasToString("{\"a\":2}");
  }

  @Test
  void keysBeyondAsciiHaveShapesToo() {
    JsonValue root = parseWarm("[{\"é\": 1, \"名前\": 2}]");
    assertThat(shapeOfOnlyElement(root)).isPositive();
    assertThat(root.at(0).asObject().keySet()).containsExactly("é", "名前");
    assertThat(root.at(0).at("名前").asInt()).isEqualTo(2);
    assertThat(parseWarm("{\"é\":1,\"\\u00e9\":2,\"é\":3}")).hasToString("{\"é\":3}");
  }

  @Test
  void anObjectKeepsItsShapeWhereverChunksEnd() {
    String text = "[{\"first\": 1, \"é名\": {\"x\": 2}, \"last\": 3}]";
    int shape = shapeOfOnlyElement(parseWarm(text));
    assertThat(shape).isPositive();
    for (int size = 1; size < text.length(); size++) {
      JsonValue root = inChunks(text, size);
      assertThat(shapeOfOnlyElement(root)).as("chunks of %d", size).isEqualTo(shape);
      assertThat(root).hasToString(text.replace(" ", ""));
      assertThat(inChunks(text.replace("last", "first"), size))
          .hasToString("[{\"first\":3,\"é名\":{\"x\":2}}]");
    }
  }

  private JsonValue inChunks(String text, int size) {
    byte[] input = text.getBytes(UTF_8);
    parser.reset();
    for (int at = 0; at < input.length; at += size) {
      parser.write(input, at, Math.min(size, input.length - at));
    }
    return parser.release();
  }

  private static int shapeOfOnlyElement(JsonValue root) {
    JsonArray array = root.asArray();
    return Cell.shape(array.packedIn().cells[array.first]);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 62, 63, 64, 65})
  void anObjectOfAnySizeKeepsItsMembers(int size) {
    List<String> keys = IntStream.range(0, size).mapToObj(i -> "k".repeat(i)).toList();
    List<String> shortKeys = IntStream.range(0, size).mapToObj(i -> "k" + i).toList();
    for (List<String> own : List.of(keys, shortKeys)) {
      String spaced =
          own.stream().map(key -> "\"" + key + "\" : 7").collect(joining(",\n ", "{ ", "}"));
      JsonObject object = parseWarm(spaced).asObject();
      assertThat(object).hasToString(spaced.replaceAll("\\s", ""));
      assertThat(new ArrayList<>(object.keySet())).isEqualTo(own);
    }
  }

  @Test
  void theEdgeOfAWindowMayFallAnywhere() {
    String text =
        "{\n  \"first\": [[1.5, 2], [3]],\n  \"second\": \"a\\/é\",\n  \"first\": null\n}";
    for (int before = 0; before <= text.length() + 1; before++) {
      assertThat(parseWarm("[" + " ".repeat((4 << 10) - 1 - before) + text + "]"))
          .hasToString("[{\"first\":null,\"second\":\"a/é\"}]");
    }
  }

  @Test
  void changingAnObjectLeavesOthersOfItsShapeAlone() {
    JsonArray pair = parseWarm("[{\"a\":1,\"b\":2},{\"a\":3,\"b\":4}]").asArray();
    Iterator<String> keys = pair.at(0).asObject().keySet().iterator();
    keys.next();
    keys.remove();
    pair.at(0).asObject().set("c", 5);
    assertThat(pair.at(0).asObject().keySet()).containsExactly("b", "c");
    assertThat(pair.at(1).asObject().keySet()).containsExactly("a", "b");
  }

  @Test
  void treesKeepTheirKeysWhenTheParserForgetsItsShapes() {
    List<JsonValue> trees = new ArrayList<>();
    for (int i = 0; i < 24_000; i++) {
      trees.add(parse(numbered(i)));
    }
    String all =
        IntStream.range(0, 24_000)
            .mapToObj(ShapedTreesTest::numbered)
            .collect(joining(",", "[", "]"));
    JsonValue inOne = parse("{\"before\":0,\"all\":" + all + ",\"before\":1}");
    assertThat(inOne.asObject().keySet()).containsExactly("before", "all");
    for (int i = 0; i < trees.size(); i++) {
      List<String> expected = List.of("a" + i, "b" + i);
      assertThat(List.copyOf(trees.get(i).asObject().keySet())).isEqualTo(expected);
      assertThat(List.copyOf(inOne.at("all").at(i).asObject().keySet())).isEqualTo(expected);
    }
  }

  private static String numbered(int i) {
    return "{\"a" + i + "\":0,\"b" + i + "\":0}";
  }

  static Stream<Arguments> documentsAndTheirKeysAndValues() {
    return Stream.of(
        arguments("{\n  \"first\": {\"x\": 1, \"y\": [2, 3]},\n  \"second\": \"abc\"\n}", 11),
        arguments("{\"a\": ".repeat(7) + "[]" + "}".repeat(7), 15),
        arguments("[" + " ".repeat(500) + "\"a\\/\\/b\", \"" + "c".repeat(99) + "\"]", 3));
  }

  @ParameterizedTest
  @MethodSource("documentsAndTheirKeysAndValues")
  void aFixedArenaNeedsExactlyTheDocumentedRoom(String text, int keysAndValues) {
    String compact = text.replaceAll("[\\s\\\\]", "");
    int room = compact.length() + 1 + 8 * keysAndValues;
    for (int size = 0; size < room + 40; size++) {
      parseWarm(text);
      int bytes = size;
      if (bytes >= room) {
        assertThat(inFixedArena(text, bytes)).hasToString(compact);
      } else if (bytes < room - 1) {
        assertThatThrownBy(() -> inFixedArena(text, bytes))
            .isInstanceOfSatisfying(
                JsonParseException.class,
                e -> assertThat(e.error()).isEqualTo(JsonError.ARENA_FULL));
      }
    }
  }

  private JsonValue inFixedArena(String text, int bytes) {
    byte[] input = text.getBytes(UTF_8);
    parser.reset(JsonArena.fixed(bytes));
    parser.write(input, 0, input.length);
    return parser.release();
  }

  @Test
  void aTreeThatHasBeenReadInFullLetsGoOfItsCells() {
    JsonValue root = parse("{\"a\":[1,[],{}],\"b\":{\"c\":null}}");
    JsonArray byIndex = root.at("a").asArray();
    List<JsonValue> empty = List.of(byIndex.get(0), byIndex.get(1), byIndex.get(2));
    JsonValue byIterator = Fixtures.built(root.at("b"));

    assertThat(List.of(root, byIndex, root.at("b"))).allMatch(read -> read.packedIn() == null);
    assertThat(empty).allMatch(read -> read.packedIn() == null);
    assertThat(byIterator).hasToString("{\"c\":null}");
  }

  @Test
  void aChangeBelowAPackedParentShowsThoughTheChildHasLetGoOfItsCells() {
    for (String child : List.of("[]", "[1]")) {
      JsonValue root = parse("[" + child + ",2]");
      JsonArray read = root.at(0).asArray();
      assertThat(Fixtures.built(read)).hasToString(child);
      assertThat(root.isUntouched()).isTrue();

      read.add(0, JsonNull.INSTANCE);
      assertThat(root.toString()).startsWith("[[null").endsWith("],2]");
    }
  }
}
