package org.sluicejson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.StreamParser;

/** Each spelling of a character has a loop of its own, which must count its bytes and columns. */
class TextEdgesTest {
  private static final ParseOptions STRICT = ParseOptions.defaults();

  /** The first and last characters of each length in UTF-8 are among them. */
  private static final List<Map.Entry<String, String>> SPELLINGS =
      List.of(
          Map.entry("a", "a"),
          Map.entry("\\n", "\n"),
          Map.entry("\\/", "/"),
          Map.entry("\\u0000", "\0"),
          Map.entry("\\u007f", Character.toString(0x7F)),
          Map.entry("\\u0080", Character.toString(0x80)),
          Map.entry("\\u07ff", Character.toString(0x7FF)),
          Map.entry("\\u0800", Character.toString(0x800)),
          Map.entry("\\ud83d\\ude00", "😀"),
          Map.entry("é", "é"),
          Map.entry("日", "日"),
          Map.entry("😀", "😀"));

  /** Each reads an object of one string, and gives its key and its value, joined by "=". */
  private static final List<BiFunction<String, ParseOptions, String>> WAYS =
      List.of(
          TextEdgesTest::push,
          TextEdgesTest::pull,
          (text, options) -> member(Json.parse(text, options).asObject()),
          (text, options) -> member(flat(text, options)));

  @Test
  void aLimitCountsUnescapedBytesHoweverTheyAreSpelled() {
    for (Map.Entry<String, String> spelling : SPELLINGS) {
      for (int times : new int[] {1, 6}) {
        String spelled = "x" + spelling.getKey().repeat(times);
        String meant = "x" + spelling.getValue().repeat(times);
        int length = meant.getBytes(UTF_8).length;
        String text = "{\"" + spelled + "\":\"" + spelled + "\"}" + " ".repeat(16);
        ParseOptions tight = STRICT.maxKeyLength(length).maxStringLength(length);
        for (BiFunction<String, ParseOptions, String> way : WAYS) {
          assertEquals(meant + "=" + meant, way.apply(text, tight));
          assertEquals(
              JsonError.KEY_TOO_LONG, fault(way, text, tight.maxKeyLength(length - 1)).error());
          assertEquals(
              JsonError.STRING_TOO_LONG,
              fault(way, text, tight.maxStringLength(length - 1)).error());
        }
      }
    }
  }

  @Test
  void aColumnCountsTheCharactersAsTheyAreSpelled() {
    for (Map.Entry<String, String> spelling : SPELLINGS) {
      for (String quote : List.of("\"", "'")) {
        String quoted = quote + spelling.getKey().repeat(5) + quote;
        String good = "{" + quoted + ":" + quoted;
        for (BiFunction<String, ParseOptions, String> way : WAYS) {
          assertEquals(
              good.codePointCount(0, good.length()) + 1,
              fault(way, good + "?" + " ".repeat(16), STRICT.allowJson5(true)).location().column(),
              good);
        }
      }
    }
  }

  /** Past a parser's window, plain text is skipped in blocks of 32 bytes. */
  @Test
  void nothingHidesAnywhereInABlockOfLongPlainText() {
    String tail = "y".repeat(70);
    for (int offset = 0; offset < 32; offset++) {
      String head = "x".repeat(8300 + offset);
      for (BiFunction<String, ParseOptions, String> way : WAYS) {
        assertEquals(
            "k=" + head + "\n" + tail,
            way.apply("{\"k\":\"" + head + "\\n" + tail + "\"}", STRICT));
        assertEquals("k=" + head, way.apply("{\"k\":\"" + head + "\"}" + " ".repeat(70), STRICT));
        assertEquals(
            6 + head.length(),
            fault(way, "{\"k\":\"" + head + "\t" + tail + "\"}", STRICT).location().offset());
      }
    }
  }

  @Test
  void aReaderAndAParserTakeJustTheUtf8ThatTheJdkDoes() {
    int[] leads = {0x80, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF4, 0xF5};
    int[] others = {' ', 0x80, 0x9F, 0xA0, 0xBF, 0xC2};
    for (int lead : leads) {
      for (int second : others) {
        for (int third : others) {
          for (String before : List.of("", "é")) {
            byte[] text = ("\"" + before + "??? é and the rest\"").getBytes(UTF_8);
            int at = 1 + before.getBytes(UTF_8).length;
            text[at] = (byte) lead;
            text[at + 1] = (byte) second;
            text[at + 2] = (byte) third;
            assertReadAsByTheJdk(text);
          }
        }
      }
    }
    assertThrows(JsonParseException.class, () -> JsonReader.of("\"é\\q\"").nextString());
  }

  private static void assertReadAsByTheJdk(byte[] quoted) {
    String decoded = new String(quoted, UTF_8);
    boolean valid = Arrays.equals(decoded.getBytes(UTF_8), quoted);
    assertEquals(valid, Json.isValid(quoted), decoded);
    if (valid) {
      assertEquals(decoded, '"' + JsonReader.of(quoted).nextString() + '"');
    } else {
      assertThrows(JsonParseException.class, () -> JsonReader.of(quoted).nextString());
    }
  }

  private static JsonParseException fault(
      BiFunction<String, ParseOptions, String> way, String text, ParseOptions options) {
    return assertThrows(JsonParseException.class, () -> way.apply(text, options));
  }

  private static String push(String text, ParseOptions options) {
    Recorder recorder = new Recorder();
    new BasicParser(recorder, options).parse(JsonSource.of(text.getBytes(UTF_8)));
    List<String> events = recorder.events();
    return events.get(2).substring("key ".length())
        + "="
        + events.get(3).substring("string ".length());
  }

  private static String pull(String text, ParseOptions options) {
    try (JsonReader reader = JsonReader.of(JsonSource.of(text), options)) {
      reader.beginObject();
      String member = reader.nextKey() + "=" + reader.nextString();
      reader.endObject();
      return member;
    }
  }

  private static JsonObject flat(String text, ParseOptions options) {
    byte[] bytes = text.getBytes(UTF_8);
    StreamParser parser = new StreamParser(options);
    parser.write(bytes, 0, bytes.length);
    parser.finish();
    return parser.release().asObject();
  }

  private static String member(JsonObject object) {
    String key = object.keySet().iterator().next();
    return key + "=" + object.getString(key);
  }
}
