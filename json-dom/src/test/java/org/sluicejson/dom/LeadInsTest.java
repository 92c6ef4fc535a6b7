package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.SharedShapes;

/** A tree takes what leads in to a known member in one step, whatever its length and layout. */
class LeadInsTest {
  private static final ParseOptions OPTIONS = ParseOptions.defaults().allowComments(true);

  private static final List<Function<String, JsonValue>> TREES =
      List.of(text -> Json.parse(text, OPTIONS), LeadInsTest::flat);

  @BeforeEach
  void startLearning() throws ReflectiveOperationException {
    SharedShapes.forget();
    Json.parse("[" + "{\"\":0},".repeat(200) + "0]");
  }

  @Test
  void aKeyOfAnyLengthIsKeptAndItsSpacesAreNot() {
    for (int length = 1; length < 50; length++) {
      String key = '"' + "abcdefghij".repeat(5).substring(0, length) + '"';
      String spaced = "[" + "{ \"é\": 1,\n K : 2 },".replace("K", key).repeat(4) + "0]";
      for (Function<String, JsonValue> tree : TREES) {
        assertEquals(spaced.replaceAll("\\s", ""), tree.apply(spaced).toString());
      }
    }
  }

  @Test
  void linesAndColumnsAreCountedInIt() {
    for (String gap : List.of(" ", "\n ", "\r\n ", "\r ", "\n\n", "/*é*/", "/*\r*/", "//\n")) {
      String good = "[" + ("{\"a\":1," + gap + "\"é\":2},").repeat(4);
      String[] lines = good.split("\r\n|\r|\n", -1);
      for (Function<String, JsonValue> tree : TREES) {
        JsonLocation at =
            assertThrows(JsonParseException.class, () -> tree.apply(good + "?")).location();
        assertEquals(lines.length, at.line(), gap);
        assertEquals(lines[lines.length - 1].length() + 1, at.column(), gap);
      }
    }
  }

  private static JsonValue flat(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    StreamParser parser = new StreamParser(OPTIONS);
    parser.write(bytes, 0, bytes.length);
    parser.finish();
    return parser.release();
  }
}
