package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;

/**
 * A small source is built as objects, and chunks as a flat tree. Nothing may tell the two apart.
 */
class SmallTreesTest {
  private static final List<ParseOptions> OPTIONS =
      List.of(
          ParseOptions.defaults(),
          ParseOptions.defaults().duplicateKeys(DuplicateKeys.FIRST_WINS),
          ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT),
          ParseOptions.defaults().allowJson5(true),
          ParseOptions.defaults().maxContainerSize(3),
          ParseOptions.defaults().maxKeyLength(3),
          ParseOptions.defaults().maxDepth(2));
  private static final List<String> KEYS =
      List.of(
          "a",
          "b",
          "id",
          "name",
          "имя",
          "é",
          "",
          "\\u0061",
          "a\\n",
          "k".repeat(45),
          "k".repeat(46));
  private static final List<String> SCALARS =
      List.of(
          "0",
          "-0",
          "-0.0",
          "7",
          "-7",
          "1.50",
          "0.000",
          "1e5",
          "-1.5E-7",
          "123456789.25",
          "0.12345678901234567",
          "9223372036854775807",
          "-9223372036854775808",
          "18446744073709551615",
          "true",
          "false",
          "null",
          "\"\"",
          "\"text\"",
          "\"\\/\\u00e9\\t\"",
          "\"日本😀\"");
  private static final List<String> GAPS = List.of("", "", "", "", " ", "\n  ", "\r\n\t", "\r");
  private static final List<String> FAULTS = List.of(",", ":", "}", "]", "\"", "x", "/**/", "\n");

  private static JsonValue flat(String text, ParseOptions options) {
    StreamParser parser = new StreamParser(options);
    byte[] bytes = text.getBytes(UTF_8);
    parser.write(bytes, 0, bytes.length);
    return parser.release();
  }

  private static String outcome(Supplier<JsonValue> parse) {
    try {
      JsonValue tree = parse.get();
      return tree + " " + tree.hashCode() + " " + describe(tree);
    } catch (JsonParseException e) {
      return e.error() + " " + e.getMessage() + " " + e.location();
    }
  }

  private static String describe(JsonValue value) {
    return switch (value.kind()) {
      case OBJECT ->
          value.asObject().keySet().stream()
              .map(key -> key + "=" + describe(value.at(key)))
              .toList()
              .toString();
      case ARRAY -> value.asArray().stream().map(SmallTreesTest::describe).toList().toString();
      case NUMBER -> value.asNumber().type() + " " + value.asDouble() + " " + value.asBigDecimal();
      default -> value.toString();
    };
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String document(Random random, String gap, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(depth > 2 ? 4 : 3);
    if (kind == 0) {
      return pick(random, SCALARS);
    }
    boolean object = kind != 1;
    StringJoiner children =
        new StringJoiner("," + gap, object ? "{" + gap : "[", gap + (object ? "}" : "]"));
    for (int i = 0, size = random.nextInt(6); i < size; i++) {
      String key = random.nextInt(4) == 0 ? pick(random, KEYS) : KEYS.get(i);
      children.add(
          (object ? '"' + key + "\":" + (gap.isEmpty() ? "" : " ") : "")
              + document(random, gap, depth - 1));
    }
    return children.toString();
  }

  @Test
  void bothWaysGiveTheSameTreeOrTheSameError() {
    Random random = new Random(16);
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder(document(random, pick(random, GAPS), 3));
      int at = random.nextInt(text.length() + 1);
      if (round % 3 == 0 && (at == text.length() || !Character.isLowSurrogate(text.charAt(at)))) {
        text.insert(at, pick(random, FAULTS));
      }
      String json = text.toString();
      ParseOptions options = OPTIONS.get(round % 2 == 0 ? 0 : random.nextInt(OPTIONS.size()));

      assertThat(outcome(() -> Json.parse(json.getBytes(UTF_8), options)))
          .as(json)
          .isEqualTo(outcome(() -> flat(json, options)));
    }
  }

  @Test
  void everyKindOfSmallSourceIsBuiltAsObjects() {
    String text = "{\"a\":[\"é\"]}";
    byte[] bytes = text.getBytes(UTF_8);
    ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();

    assertThat(
            List.of(
                Json.parse(text),
                Json.parse(bytes),
                Json.parse(direct),
                Json.parse(new ByteArrayInputStream(bytes))))
        .allMatch(tree -> !tree.isUntouched() && tree.toString().equals(text));
    assertThat(direct.hasRemaining()).isFalse();
    assertThat(Json.parse(text + " ".repeat(8 << 10)).isUntouched()).isTrue();
  }

  @Test
  void changingAnObjectLeavesTheOthersOfItsShapeAlone() {
    String text = "{\"a\":1,\"b\":2,\"c\":3}";
    List<Consumer<JsonObject>> changes =
        List.of(
            object -> object.set("d", 4),
            object -> object.set("a", 0),
            object -> object.remove("b"),
            object -> object.insert(0, "c", JsonNull.INSTANCE),
            object -> object.keySet().removeIf(key -> !key.equals("b")),
            JsonObject::clear);
    for (int round = 0; round < 20_000; round++) { // enough for a full table to be emptied
      Consumer<JsonObject> change = changes.get(round % changes.size());
      JsonObject small = Json.parse(text).asObject();
      JsonObject sibling = Json.parse(text).asObject();
      JsonObject expected = new JsonObject().set("a", 1).set("b", 2).set("c", 3);
      change.accept(small);
      change.accept(expected);

      assertThat(small.toString()).isEqualTo(expected.toString());
      assertThat(sibling.toString()).isEqualTo(text);
    }
  }

  @Test
  void deepNestingNeedsNoStack() {
    String text = "[{\"a\":1,\"a\":".repeat(20_000) + "[true,\"x\",{}]" + "}]".repeat(20_000);
    ParseOptions deep = ParseOptions.defaults().maxDepth(Integer.MAX_VALUE);
    try (JsonReader reader = JsonReader.of(JsonSource.of(text), deep)) {
      assertThat(JsonValue.read(reader).equals(flat(text, deep))).isTrue();
    }
  }

  @Test
  void aStreamIsNotReadAgainAfterItsEnd() {
    int[] reads = {0};
    InputStream empty =
        new InputStream() {
          @Override
          public int read() {
            reads[0]++;
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };

    assertThatThrownBy(() -> Json.parse(empty)).isInstanceOf(JsonParseException.class);
    assertThat(reads[0]).isOne();
  }

  @Test
  void aReaderGivesWhatItsTextDoesWhereverItsFirstReadEnds() {
    String longer = "[" + "\"é\",".repeat(1_500) + "{}]";
    for (String text :
        List.of(
            "[[1],{\"é\":\"😀\"}]\n", "[[1]]]", "[\"\uD800\"]", "\uFEFF[]", "[{}", "", longer)) {
      String expected = outcomeOf(JsonSource.of(text));
      for (int cut : IntStream.concat(IntStream.range(1, 16), IntStream.of(4095, 9000)).toArray()) {
        Reader reader =
            new FilterReader(new StringReader(text)) {
              @Override
              public int read(char[] chars, int offset, int length) throws IOException {
                return super.read(chars, offset, Math.min(length, cut));
              }
            };

        assertThat(outcomeOf(JsonSource.of(reader))).isEqualTo(expected);
      }
    }
  }

  private static String outcomeOf(JsonSource source) {
    try {
      return Json.parse(source, ParseOptions.defaults()).toString();
    } catch (JsonParseException e) {
      return e.getMessage();
    }
  }
}
