package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.JSON5;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.utf8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.Corpus;
import org.sluicejson.core.testing.Streams;

/** JSON5 and raw control characters, for handlers at any split and for readers. */
class Json5Test {
  private static final ParseOptions RAW = STRICT.allowControlCharacters(true);

  /** Returns what a reader makes of the input, having checked that a handler agrees. */
  private static Outcome read(byte[] input, ParseOptions options) {
    Outcome pushed = Outcome.of(input, options);
    Outcome pulled = Outcome.pulled(JsonSource.of(input), options);
    assertThat(Outcome.byteByByte(input, options)).isEqualTo(pushed);
    assertThat(Outcome.pulled(JsonSource.of(Streams.inChunks(input, 1)), options))
        .isEqualTo(pulled);
    assertThat(pulled.message()).isEqualTo(pushed.message());
    if (pulled.error() == null) {
      assertThat(pushed.events().stream().filter(event -> !event.startsWith("comment ")))
          .isEqualTo(Outcome.of(utf8(pulled.events().get(0)), Outcome.LENIENT).events());
    }
    return pulled;
  }

  private static void assertReads(String input, ParseOptions options, String json) {
    Outcome outcome = read(utf8(input), options);
    assertThat(outcome.message()).as(input).isEmpty();
    assertThat(outcome.events()).containsExactly(json);
  }

  private static void assertRefuses(String input, ParseOptions options, int column, String words) {
    Outcome outcome = read(utf8(input), options);
    assertThat(outcome.message()).as(input).contains(words);
    assertThat(outcome.location().column()).as(input).isEqualTo(column);
  }

  @Test
  void acceptsAndRefusesWhatTheCorpusSays() throws IOException {
    for (Path file : Corpus.files("json5")) {
      String name = file.getFileName().toString();
      if (name.endsWith(".json5")) {
        Outcome outcome = read(Files.readAllBytes(file), JSON5);
        assertThat(outcome.error() == null).as(name).isEqualTo(name.startsWith("y_"));
      }
    }
  }

  @Test
  void readsJsonAsWithoutTheOption() throws IOException {
    for (Path file : Corpus.files("conformance")) {
      if (file.getFileName().toString().startsWith("y_")) {
        byte[] json = Files.readAllBytes(file);
        assertThat(read(json, JSON5)).isEqualTo(read(json, STRICT));
      }
    }
  }

  @Test
  void numbersArriveAsJsonSpellsThem() {
    assertReads("[0x1F,-0Xa,+0x0,-0x0,0x1e2]", JSON5, "[31,-10,0,-0,482]");
    assertReads("[.5,-.5e1,+1,5.,0.,5.E3,+1e+2]", JSON5, "[0.5,-0.5e1,1,5.0,0.0,5.0E3,1e+2]");
    assertReads("[+Infinity,-Infinity,+NaN,-NaN]", JSON5, "[Infinity,-Infinity,NaN,NaN]");
    assertReads("0x10000000000000001", JSON5, "18446744073709551617");
    assertReads("{a:0xFFFFFFFFFFFFFFFF}", JSON5, "{\"a\":18446744073709551615}");
  }

  @Test
  void stringsHaveTheEscapesOfEcmascript() {
    assertReads("'a\"b\\'c'", JSON5, "\"a\\\"b'c\"");
    assertReads("\"\\x41\\xe9\\v\\0a\\q\\é\\'\"", JSON5, "\"Aé\\u000b\\u0000aqé'\"");
    assertReads("'a\\\nb\\\r\nc\\\rd\\\u2028e\\\u2029\\\r\\\r'", JSON5, "\"abcde\"");
    assertReads("'\t\u2028\\ud83d\\ude80'", JSON5, "\"\\t\u2028🚀\"");
  }

  @Test
  void keysMayBeIdentifiers() {
    assertReads(
        "{a:1,$_9:2,null:3,été:4,\\u0061\\u0030:5,Ⅷ‿:6,𐐀:7,'':8}",
        JSON5,
        "{\"a\":1,\"$_9\":2,\"null\":3,\"été\":4,\"a0\":5,\"Ⅷ‿\":6,\"𐐀\":7,\"\":8}");
  }

  @Test
  void everySpaceOfUnicodeStandsBetweenAnyTwoTokens() {
    for (char space : "\f\u000b\u00a0\u1680\u2003\u2028\u2029\u202f\u3000\ufeff".toCharArray()) {
      assertReads(" { a : [ 1 , true , ] , } ".replace(' ', space), JSON5, "{\"a\":[1,true]}");
    }
    assertReads("[1//\u2028,2//\u2029,3/*\u2028,4*/]", JSON5, "[1,2,3]");
  }

  @Test
  void errorsNameTheCauseAndThePlace() {
    assertRefuses("{a-b:1}", JSON5, 3, "not an identifier needs quotes");
    assertRefuses("{é€:1}", JSON5, 3, "Expected ':' but found '€'");
    assertRefuses("{1:1}", JSON5, 2, "not an identifier needs quotes");
    assertRefuses("{a:1 b:2}", JSON5, 6, "a comma may be missing");
    assertRefuses("{\\u0030:1}", JSON5, 2, "cannot have '0'");
    assertRefuses("{a\\n:1}", JSON5, 4, "'u' after a backslash");
    assertRefuses("'\\1'", JSON5, 2, "Octal escape");
    assertRefuses("'\\00'", JSON5, 2, "Octal escape");
    assertRefuses("'\\x4g'", JSON5, 5, "two hexadecimal digits");
    assertRefuses("'a\nb'", JSON5, 3, "Line break inside a string");
    assertRefuses("[0x]", JSON5, 4, "a hexadecimal digit");
    assertRefuses("[+\u00a01]", JSON5, 3, "a digit");
    assertRefuses("[\u2003\u2003?]", JSON5, 4, "found '?'");
    assertRefuses("{ab", JSON5, 4, "Expected ':' but the input ended");
    assertRefuses("[0x123]", JSON5.maxNumberLength(4), 2, "maxNumberLength");
    assertRefuses("{éé:1}", JSON5.maxKeyLength(3), 2, "maxKeyLength");
    assertRefuses("{a:1,é:1}", JSON5.maxContainerSize(1), 6, "maxContainerSize");
  }

  @Test
  void withoutAnOptionTheErrorNamesIt() {
    for (String input : List.of("{a:1}", "{'a':1}", "['a']", "[+1]", "[.5]")) {
      assertRefuses(input, STRICT, 2, "ParseOptions.allowJson5");
    }
    assertRefuses("\"\t\"", STRICT, 2, "ParseOptions.allowControlCharacters");
    assertRefuses("\"\n\"", STRICT, 2, "ParseOptions.allowControlCharacters");
  }

  @Test
  void controlCharactersStandForThemselves() {
    assertReads("{\"a\tb\":\"\r\n\0\u001f\"}", RAW, "{\"a\\tb\":\"\\r\\n\\u0000\\u001f\"}");
    assertReads("'a\nb'", RAW.allowJson5(true), "\"a\\nb\"");
    assertRefuses("[\u0001]", RAW, 2, "U+0001");
  }

  @Test
  void lineBreaksInStringsCount() {
    assertThat(read(utf8("[\"a\r\nb\rc\n\" ?"), RAW).location())
        .isEqualTo(new JsonLocation(11, 4, 3));
    assertThat(read(utf8("['a\\\r\nb' ?"), JSON5).location()).isEqualTo(new JsonLocation(9, 2, 4));
    assertThat(read(utf8("[\"a\nbc\"]"), RAW.maxStringLength(3)).location())
        .isEqualTo(new JsonLocation(1, 1, 2));
  }

  @Test
  void aRepeatedKeyIsFoundInAnySpelling() {
    ParseOptions options = JSON5.duplicateKeys(DuplicateKeys.REJECT);
    for (String twin : List.of("é", "'é'", "\\u00e9", "\"\\xe9\"")) {
      Outcome outcome = Outcome.pulled(JsonSource.of("{é:1," + twin + ":2}"), options);
      assertThat(outcome.error()).isEqualTo(JsonError.DUPLICATE_KEY);
      assertThat(outcome.location().column()).isEqualTo(6);
    }
  }

  @Test
  void aReaderGoesOnAfterATimeoutAtAnyByte() {
    byte[] input = utf8("{\u2003été\u00a0:'a\\x41',b:0x1F}");
    try (JsonReader reader = JsonReader.of(JsonSource.of(Streams.stuttering(input)), JSON5)) {
      assertThat((Object) retried(reader::peek)).isEqualTo(JsonToken.BEGIN_OBJECT);
      reader.beginObject();
      assertThat((Object) retried(reader::nextKey)).isEqualTo("été");
      assertThat((Object) retried(reader::nextString)).isEqualTo("aA");
      assertThat((Object) retried(reader::nextKey)).isEqualTo("b");
      assertThat((Object) retried(reader::nextInt)).isEqualTo(31);
    }
  }

  private static <T> T retried(Supplier<T> read) {
    for (int timeouts = 0; ; timeouts++) {
      try {
        return read.get();
      } catch (UncheckedIOException e) {
        assertThat(timeouts).isLessThan(100);
      }
    }
  }

  @Test
  void aReaderTakesASequence() {
    List<String> documents = new ArrayList<>();
    try (JsonReader reader = JsonReader.of(JsonSource.of("{a:1}\u2028true'b'.5\f+1\f"), JSON5)) {
      while (reader.hasNextDocument()) {
        documents.add(JsonWriter.inMemory().copyValue(reader).toText());
      }
    }
    assertThat(documents).containsExactly("{\"a\":1}", "true", "\"b\"", "0.5", "1");
  }
}
