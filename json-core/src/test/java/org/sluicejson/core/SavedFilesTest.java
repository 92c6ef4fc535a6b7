package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.Outcome.latin1;
import static org.sluicejson.core.Outcome.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Streams;

/** Files as people save them: each is read rightly, or refused with its cause and remedy. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingReadsAsTheCleanFile(String encoding) throws IOException {
    for (String text :
        List.of(
            "7",
            "\"Ā\"",
            "{\r\n\"é\":\r[\"€🚀\"]}\r\n",
            "[\n\"é\",?]",
            "\"" + "x🚀".repeat(1_500) + "\"")) {
      for (String mark : List.of("", "\uFEFF")) {
        Outcome pushed = Outcome.of(mark + text);
        Outcome pulled = Outcome.pulled(JsonSource.of(mark + text), Outcome.STRICT);
        assertThat(pushed.events()).isEqualTo(Outcome.of(text).events());
        for (Supplier<JsonSource> source :
            Sources.ofBytes((mark + text).getBytes(Charset.forName(encoding)), folder)) {
          assertThat(Outcome.of(source.get(), Outcome.STRICT)).isEqualTo(pushed);
          assertThat(Outcome.pulled(source.get(), Outcome.STRICT)).isEqualTo(pulled);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void chunksOfWideTextAreRefusedByName(String encoding) {
    for (String text : List.of("\uFEFF[]", "[]", "1", "\"a\"", " {}", "true", "-1")) {
      Outcome outcome =
          Outcome.byteByByte(text.getBytes(Charset.forName(encoding)), Outcome.STRICT);
      assertThat(outcome.error()).isEqualTo(JsonError.UNSUPPORTED_ENCODING);
      assertThat(outcome.message()).contains("UTF-16 or UTF-32");
    }
  }

  @Test
  void aZeroAfterTwoBytesOfUtf8IsNotTakenForWideText() {
    assertThat(Outcome.of("{}\0").error()).isEqualTo(JsonError.EXTRA_DATA);
    assertThat(Outcome.of("[1,\0]").error()).isEqualTo(JsonError.SYNTAX);
    assertThat(Outcome.of("\"a\0\"").message()).startsWith("Control character U+0000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void wideTextCutAnywhereIsIncomplete(String encoding) {
    byte[] bytes = "[\"a🚀\"]".getBytes(Charset.forName(encoding));
    for (int length = 4; length < bytes.length; length++) {
      assertThat(Outcome.of(JsonSource.of(bytes, 0, length), Outcome.STRICT).error())
          .as("%d bytes", length)
          .isEqualTo(JsonError.INCOMPLETE);
    }
  }

  @Test
  void aLoneSurrogateInTextIsLocatedOrReplaced() {
    String text = "[\"é\ud800x\"]";
    ByteBuffer wide = ByteBuffer.allocate(2 * text.length());
    wide.asCharBuffer().put(text);
    for (Supplier<JsonSource> source :
        List.<Supplier<JsonSource>>of(
            () -> JsonSource.of(text),
            () -> JsonSource.of(Streams.stuttering(text)),
            () -> JsonSource.of(wide.array()))) {
      Outcome outcome = Outcome.of(source.get(), Outcome.STRICT);
      assertThat(outcome.error()).isEqualTo(JsonError.INVALID_UTF16);
      assertThat(outcome.location()).isEqualTo(new JsonLocation(4, 1, 4));
      assertThat(Outcome.of(source.get(), Outcome.LENIENT).values()).contains("string é\uFFFDx");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                | INCOMPLETE    | 1  | the input is empty
      {"a":[1,2         | INCOMPLETE    | 10 | truncated
      {"a":"secret      | INCOMPLETE    | 13 | closing quote
      [1, // one        | SYNTAX        | 5  | ParseOptions.allowComments
      [1,]              | SYNTAX        | 4  | ParseOptions.allowTrailingCommas
      {"a":1,}          | SYNTAX        | 8  | Trailing comma before '}'
      {'a':1}           | SYNTAX        | 2  | single quotes
      {“a”:1}           | SYNTAX        | 2  | curly quotes
      {secret:1}        | SYNTAX        | 2  | unquoted key
      [True]            | SYNTAX        | 2  | Python
      [False]           | SYNTAX        | 2  | Python
      [None]            | SYNTAX        | 2  | Python
      [NaN]             | SYNTAX        | 2  | ParseOptions.allowInfinityAndNan
      [-Infinity]       | SYNTAX        | 2  | ParseOptions.allowInfinityAndNan
      ["secret¶"]       | SYNTAX        | 9  | Line break inside a string
      "C:\\Users"       | SYNTAX        | 5  | Windows path
      "C:\\users"       | SYNTAX        | 6  | Windows path
      <!DOCTYPE html>   | SYNTAX        | 1  | HTML
      [1 2]             | SYNTAX        | 4  | comma may be missing
      [007]             | SYNTAX        | 3  | leading zero
      "\\ud800"         | INVALID_UTF16 | 2  | ParseOptions.allowInvalidUtf16
      {"a":1}¶{"a":2}   | EXTRA_DATA    | 1  | JSON Lines
      """)
  void aMistakeIsNamedAndLocated(String text, JsonError error, long column, String words)
      throws IOException {
    assertRefused(utf8(text.replace('¶', '\n')), error, column, words);
  }

  @Test
  void otherKindsOfBytesAreNamed() throws IOException {
    assertRefused(latin1("[\"café\"]"), JsonError.INVALID_UTF8, 6, "Latin-1 or Windows-1252");
    assertRefused(
        "[“a”]".getBytes(Charset.forName("windows-1252")),
        JsonError.INVALID_UTF8,
        2,
        "Windows-1252");
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(compressed)) {
      gzip.write(utf8("{}"));
    }
    assertRefused(compressed.toByteArray(), JsonError.UNSUPPORTED_ENCODING, 1, "gzip");
  }

  @Test
  void textCutInsideACharacterCountsItAsOneColumn() throws IOException {
    assertRefused(Arrays.copyOf(utf8("\"a🚀"), 5), JsonError.INCOMPLETE, 4, "truncated");
    assertThat(Outcome.of(Arrays.copyOf(utf8("/*🚀"), 5), Outcome.LENIENT).location())
        .isEqualTo(new JsonLocation(5, 1, 4));
  }

  private void assertRefused(byte[] bytes, JsonError error, long column, String words)
      throws IOException {
    for (Supplier<JsonSource> source : Sources.ofBytes(bytes, folder)) {
      for (Outcome outcome :
          List.of(
              Outcome.of(source.get(), Outcome.STRICT),
              Outcome.pulled(source.get(), Outcome.STRICT))) {
        assertThat(outcome.error()).isEqualTo(error);
        assertThat(outcome.message()).contains(words).doesNotContain("secret");
        assertThat(outcome.location().column()).isEqualTo(column);
      }
    }
  }

  @Test
  void aMessageSaysWhatWhereAndWhichOption() {
    assertThat(Outcome.of("[\n1,\n  true,]").message())
        .isEqualTo(
            "Trailing comma before ']' at line 3, column 8; ParseOptions.allowTrailingCommas accepts it");
    assertThat(Outcome.of("[\033]").message())
        .isEqualTo("Expected a value or ']' but found U+001B at line 1, column 2");
  }
}
