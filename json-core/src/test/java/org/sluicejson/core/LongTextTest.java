package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Text that is long enough to be taken many bytes at a time, with its oddities at every offset. */
class LongTextTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          " ",
          "plain words that run on for a good while, and then for a while longer",
          "é",
          "ÿ",
          "шлюз",
          "水門の川の流れ",
          "\u0800",
          "\ud7ff",
          "\uffff",
          "🚀",
          "\udbff\udfff",
          "\n",
          "\"",
          "\\",
          "/",
          "\u0000",
          "\u001f",
          "\u007f");
  private static final int[] EDGES = {
    0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED,
    0xEE, 0xEF, 0xF0, 0xF1, 0xF3, 0xF4, 0xF5, 0xFF
  };

  private final Random random = new Random(3629);

  @Test
  void acceptsJustTheUtf8ThatTheJdkDoes() {
    for (String filler : List.of("ж", "éa", "水", "水a", "🚀")) {
      for (int lead : EDGES) {
        for (int second : EDGES) {
          for (int continuations = 0; continuations <= 2; continuations++) {
            ByteBuffer text = ByteBuffer.allocate(400).put((byte) '"');
            text.put("a".repeat(random.nextInt(4)).getBytes(UTF_8));
            text.put(filler.repeat(random.nextInt(48)).getBytes(UTF_8));
            text.put((byte) lead).put((byte) second);
            text.put(new byte[] {(byte) 0x80, (byte) 0xBF}, 0, continuations);
            text.put(filler.repeat(random.nextInt(3) * 16).getBytes(UTF_8));
            text.put(("\"" + " ".repeat(40)).getBytes(UTF_8)).flip();
            assertThat(readOrRefuse(text.duplicate())).isEqualTo(decodeOrRefuse(text));
          }
        }
      }
    }
  }

  private static String readOrRefuse(ByteBuffer json) {
    try {
      return '"' + JsonReader.of(JsonSource.of(json), ParseOptions.defaults()).nextString() + '"';
    } catch (JsonParseException e) {
      return e.error().name();
    }
  }

  private static String decodeOrRefuse(ByteBuffer json) {
    try {
      return UTF_8.newDecoder().decode(json).toString().strip();
    } catch (CharacterCodingException e) {
      return JsonError.INVALID_UTF8.name();
    }
  }

  @Test
  void countsColumnsInCharacters() {
    for (int i = 0; i < 300; i++) {
      String json = JsonMapper.shared().writeValueAsString(text());
      JsonReader reader = JsonReader.of(("[" + json + "?" + " ".repeat(40)).getBytes(UTF_8));
      JsonParseException fault = catchThrowableOfType(JsonParseException.class, reader::skipValue);
      assertThat(fault.location().column()).isEqualTo(json.codePointCount(0, json.length()) + 2);
    }
  }

  @Test
  void readsWhatJacksonWrites() {
    for (int i = 0; i < 500; i++) {
      String text = text();
      String json = JsonMapper.shared().writeValueAsString(text);
      assertThat(JsonReader.of(json.getBytes(UTF_8)).nextString()).isEqualTo(text);
      assertThat(
              JsonReader.of(JsonSource.of(new StringReader(json)), ParseOptions.defaults())
                  .nextString())
          .isEqualTo(text);
    }
  }

  @Test
  void unescapesWhatJacksonWritesInAscii() {
    JsonMapper ascii = JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    for (int i = 0; i < 500; i++) {
      String text = text();
      byte[] json = ascii.writeValueAsBytes(text);
      int length = text.getBytes(UTF_8).length;
      ParseOptions justEnough = Outcome.STRICT.maxStringLength(Math.max(length, 1));
      assertThat(JsonReader.of(json).nextString()).isEqualTo(text);
      assertThat(Outcome.of(json, justEnough, random.nextInt(json.length)))
          .isEqualTo(Outcome.of(JsonMapper.shared().writeValueAsString(text)));
      if (length > 1) {
        assertThat(Outcome.of(json, justEnough.maxStringLength(length - 1)).error())
            .isEqualTo(JsonError.STRING_TOO_LONG);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\u04g6", "\\U0436", "\\udc00", "\\ud800", "\\x0436", "\\u043é"})
  void refusesABadEscapeAmongGoodOnes(String bad) {
    byte[] json = Outcome.utf8('"' + "\\u0436".repeat(3) + bad + "\\u0436".repeat(3) + '"');
    Outcome whole = Outcome.of(json, Outcome.STRICT);
    assertThat(whole.error()).isNotNull();
    assertThat(whole).isEqualTo(Outcome.byteByByte(json, Outcome.STRICT));
  }

  @Test
  void findsALoneSurrogateAtEveryOffset() {
    for (String filler : List.of("a", "ж", "\ud7ff", "\ue000", "🚀")) {
      for (int count = 0; count < 48; count++) {
        for (String lone : List.of("\ud800 ", "\udfff")) {
          String json = '"' + filler.repeat(count) + lone + filler.repeat(8) + '"';
          Outcome outcome = Outcome.of(JsonSource.of(new StringReader(json)), Outcome.STRICT);
          assertThat(outcome.error()).isEqualTo(JsonError.INVALID_UTF16);
          assertThat(outcome.message()).contains("column " + (count + 2));
        }
      }
    }
  }

  @Test
  void writesWhatJacksonReads() {
    for (int i = 0; i < 500; i++) {
      String text = text();
      byte[] json = JsonWriter.inMemory().value(text).toBytes();
      assertThat(JsonMapper.shared().readValue(json, String.class)).isEqualTo(text);
      assertThat(JsonWriter.inMemory().value(text).toText()).isEqualTo(new String(json, UTF_8));
    }
  }

  @Test
  void writesTextThatIsAllEscapes() {
    for (int length = 0; length < 2100; length += 1 + length / 16) {
      assertThat(JsonWriter.inMemory().value("\u0001".repeat(length)).toText())
          .isEqualTo('"' + "\\u0001".repeat(length) + '"');
    }
  }

  @Test
  void writesARepeatedKeyAsItDidTheFirstTime() {
    List<String> keys = new ArrayList<>(List.of("", "Aa", "BB")); // the last two share a hash
    for (int length = 1; length < 40; length++) {
      keys.addAll(List.of("k".repeat(length), "\n".repeat(length), "水".repeat(length)));
    }
    JsonWriter writer = JsonWriter.inMemory();
    Supplier<String> write =
        () -> {
          writer.beginObject();
          keys.forEach(key -> writer.key(key).value(1));
          return writer.endObject().toText();
        };
    String first = write.get();
    assertThat(JsonMapper.shared().readTree(first).propertyNames()).containsExactlyElementsOf(keys);
    for (int i = 0; i < 20; i++) {
      assertThat(write.get()).isEqualTo(first);
    }
  }

  /** Draws on a few pieces, so that some texts are all ASCII or all Latin-1. */
  private String text() {
    int[] chosen = random.ints(3, 0, PIECES.size()).toArray();
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(80); count > 0; count--) {
      text.append(PIECES.get(chosen[random.nextInt(chosen.length)]));
    }
    return text.toString();
  }
}
