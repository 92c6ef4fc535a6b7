package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

class SnapshotTest {
  private static final ParseOptions JSON5 = ParseOptions.defaults().allowJson5(true);

  private static StreamParser after(String text, ParseOptions options) {
    StreamParser parser = new StreamParser(options);
    parser.write(UTF_8.encode(text));
    return parser;
  }

  private static String shown(StreamParser parser, boolean withOpenString) {
    return parser.snapshot(withOpenString).map(JsonValue::toString).orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ` `                | none                   | none
          12                 | none                   | none
          `12 `              | 12                     | 12
          "                  | ""                     | none
          "a\\"]             | "a\\"]"                | none
          "a\\ud83d\\ude     | "a"                    | none
          {"a":[1,{"b":"te   | {"a":[1,{"b":"te"}]}   | {"a":[1,{}]}
          {"a":1,"b          | {"a":1}                | {"a":1}
          {"a":1,"b"         | {"a":1}                | {"a":1}
          {"a":1,"b":        | {"a":1}                | {"a":1}
          {"a":1,"b":tr      | {"a":1}                | {"a":1}
          {"a":1,"a":"       | {"a":""}               | {"a":1}
          {"                 | {}                     | {}
          [1,2               | [1]                    | [1]
          [1.50,-            | [1.50]                 | [1.50]
          [[],true           | [[],true]              | [[],true]
          ["\\\\","x         | ["\\\\","x"]           | ["\\\\"]
          [1,/* "c           | [1]                    | [1]
          {a:[0x10,],b:'x"   | {"a":[16],"b":"x\\""}  | {"a":[16]}
          {a:NaN,bc          | {"a":NaN}              | {"a":NaN}
          """)
  void showsWhatHasArrived(String start, String withOpenString, String without) {
    StreamParser parser = after(start, JSON5);
    assertThat(shown(parser, true)).isEqualTo(withOpenString);
    assertThat(shown(parser, false)).isEqualTo(without);
  }

  @Test
  void growsTowardsTheDocumentWhereverTheInputIsSplit() {
    JsonValue row =
        Json.parse("{\"id\":-1.5e3,\"é\\n\":[\"😀\\\\\\\"\\u0001\",null,{}],\"a:,\":\"]}\"}");
    JsonValue whole = Json.array(row, row, Json.array(row, 12, false), row);
    Random random = new Random(17);
    for (WriteOptions layout :
        List.of(WriteOptions.defaults(), WriteOptions.pretty().asciiOnly(true))) {
      byte[] bytes = Json.serializeToBytes(whole, layout);
      StreamParser byByte = new StreamParser();
      StreamParser reused = new StreamParser(); // it comes to know the shapes
      List<JsonValue> snapshots = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (int length = 1; length <= bytes.length; length++) {
        byByte.write(bytes, length - 1, 1);
        JsonValue snapshot = byByte.snapshot(true).orElseThrow();
        assertStartOf(snapshot, whole);
        snapshots.add(snapshot);
        texts.add(snapshot.toString());

        int cut = random.nextInt(length);
        reused.reset();
        reused.write(bytes, 0, cut);
        reused.write(bytes, cut, length - cut);
        assertThat(reused.snapshot(true)).contains(snapshot);
        assertThat(reused.snapshot(false)).isEqualTo(byByte.snapshot(false));
      }
      assertThat(byByte.release()).isEqualTo(whole).isEqualTo(snapshots.get(bytes.length - 1));
      assertThat(snapshots).map(JsonValue::toString).isEqualTo(texts);
    }
  }

  private static void assertStartOf(JsonValue part, JsonValue whole) {
    if (part instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        assertStartOf(array.at(i), whole.at(i));
      }
    } else if (part instanceof JsonObject object) {
      object.forEach((key, value) -> assertStartOf(value, whole.at(key)));
    } else if (part instanceof JsonString) {
      assertThat(whole.asString()).startsWith(part.asString());
    } else {
      assertThat(part).isEqualTo(whole);
    }
  }

  @Test
  void followsTheRuleForRepeatedKeysAndAnyDepth() {
    ParseOptions first = ParseOptions.defaults().duplicateKeys(DuplicateKeys.FIRST_WINS);
    assertThat(shown(after("{\"a\":1,\"a\":2,", first), true)).isEqualTo("{\"a\":1}");
    StreamParser deep = after("[".repeat(50_000), ParseOptions.defaults().maxDepth(50_000));
    assertThat(shown(deep, true)).isEqualTo("[".repeat(50_000) + "]".repeat(50_000));
  }

  @Test
  void outlivesTheArenaAndShowsNoEarlierDocumentOfIt() {
    StreamParser parser = new StreamParser();
    Optional<JsonValue> snapshot;
    try (JsonArena arena = ArenaPool.create().acquire()) {
      parser.reset(arena);
      parser.write(UTF_8.encode("[\"earlier\"]"));
      parser.release();
      parser.reset(arena);
      parser.write(UTF_8.encode("[[1],"));
      snapshot = parser.snapshot(true);
    }
    assertThat(snapshot).contains(Json.parse("[[1]]"));
    assertThatIllegalStateException().isThrownBy(() -> parser.snapshot(true));
  }

  @Test
  void throwsTheParsersFailure() {
    StreamParser parser = after("[1", ParseOptions.defaults());
    assertThatThrownBy(parser::finish).isInstanceOf(JsonParseException.class);
    assertThatThrownBy(() -> parser.snapshot(true)).isInstanceOf(JsonParseException.class);
  }
}
