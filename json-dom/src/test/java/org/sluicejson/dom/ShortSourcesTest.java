package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonParseException;

/** Short sources share a cursor, which must never show one of them the document before it. */
class ShortSourcesTest {
  @Test
  void aCharacterOfAnyWidthIsReadAtAnyPlace() {
    for (String wide : List.of("\u0080".repeat(4), "é", "€", "😀")) {
      for (int place = 0; place < 8; place++) {
        String text = "x".repeat(place) + wide + "xxxx€";
        assertEquals(text, Json.parse("\"" + text + "\"").asString());
      }
    }
  }

  @Test
  void aLoneSurrogateIsRefusedAtAnyPlace() {
    for (char half : new char[] {0xD800, 0xDFFF}) {
      for (int place = 0; place < 8; place++) {
        String text = "\"" + "x".repeat(place) + half + "xxxx\"";
        Json.parse("[1]");
        assertThrows(JsonParseException.class, () -> Json.parse(text));
        String after = "[1]" + " ".repeat(place) + half + "    ";
        assertThrows(JsonParseException.class, () -> Json.parse(after));
      }
    }
  }

  @Test
  void aShortStreamMayBeEmptyOrInUtf16() {
    Json.parse("[1]");
    JsonParseException expected = assertThrows(JsonParseException.class, () -> Json.parse(""));
    Json.parse("[1]");
    JsonParseException actual = assertThrows(JsonParseException.class, () -> parse(new byte[0]));
    assertEquals(expected.getMessage(), actual.getMessage());
    assertEquals("[2]", parse("[2]".getBytes(UTF_16BE)).toString());
  }

  private static JsonValue parse(byte[] bytes) {
    return Json.parse(new ByteArrayInputStream(bytes));
  }
}
