package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluicejson.core.Outcome.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Streams;
import tools.jackson.databind.json.JsonMapper;

class JsonWriterTest {
  private static final WriteOptions COMPACT = WriteOptions.defaults();
  private static final WriteOptions PRETTY = WriteOptions.pretty();

  /** Returns what the calls write, having checked that every kind of target gets the same. */
  private static String write(WriteOptions options, Consumer<JsonWriter> calls) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    StringWriter chars = new StringWriter();
    JsonWriter memory = JsonWriter.inMemory(options);
    for (JsonWriter writer :
        List.of(memory, JsonWriter.of(bytes, options), JsonWriter.of(chars, options))) {
      calls.accept(writer);
      writer.close();
    }
    assertThat(memory.toBytes()).isEqualTo(bytes.toByteArray()).isEqualTo(utf8(chars.toString()));
    return chars.toString();
  }

  /** Reformats as a handler of whole, cut and joined tokens, and by copying; all must agree. */
  private static String reformat(String text, WriteOptions options) {
    ParseOptions lenient = Outcome.LENIENT;
    Supplier<JsonSource> cut =
        () -> JsonSource.of(Streams.inChunks(utf8(text), text.length() < 1_000 ? 1 : 999));
    String result =
        write(options, writer -> new BasicParser(writer, lenient).parse(JsonSource.of(text)));
    assertThat(
            List.of(
                write(
                    options,
                    writer ->
                        new BasicParser(writer, lenient.convertNumbers(false)).parse(cut.get())),
                write(
                    options,
                    writer ->
                        new BasicParser(JsonHandler.joiningParts(writer), lenient)
                            .parse(cut.get())),
                write(options, writer -> writer.copyValue(JsonReader.of(cut.get(), lenient)))))
        .containsOnly(result);
    return result;
  }

  @Test
  void inMemoryWritersShareNeitherTextNorEscapes() {
    WriteOptions ascii = WriteOptions.defaults().asciiOnly(true);
    JsonWriter kept = JsonWriter.inMemory();
    for (int i = 0; i < 2_000; i++) {
      boolean escaping = i / 500 % 2 == 1;
      kept.beginArray().value(i);
      JsonWriter fresh = escaping ? JsonWriter.inMemory(ascii) : JsonWriter.inMemory();
      assertThat(fresh.beginObject().key("é").value(i).endObject().toText())
          .isEqualTo((escaping ? "{\"\\u00e9\":" : "{\"é\":") + i + "}");
      assertThat(kept.endArray().toText()).isEqualTo("[" + i + "]");
      kept = escaping ? kept : fresh; // it has given its buffer back, and is used again
    }
  }

  @Test
  void writesEveryKindOfValue() {
    assertThat(
            write(
                COMPACT,
                writer ->
                    writer
                        .beginObject()
                        .key("a")
                        .beginArray()
                        .value(true)
                        .value(false)
                        .nullValue()
                        .value((String) null)
                        .value(Long.MIN_VALUE)
                        .value(0.1)
                        .value(1500.0)
                        .value(-0.0)
                        .value(5.97237e24)
                        .value(1e-7)
                        .value(0.1f)
                        .value(BigInteger.TEN.pow(20))
                        .value(new BigDecimal("1.10"))
                        .numberText("-0E+1")
                        .endArray()
                        .key("a")
                        .value("")
                        .endObject()))
        .isEqualTo(
            "{\"a\":[true,false,null,null,-9223372036854775808,0.1,1500.0,-0.0,5.97237e24,1e-7,0.1,"
                + "100000000000000000000,1.10,-0E+1],\"a\":\"\"}");
  }

  @Test
  void reformattingKeepsNumbersAndDropsComments() {
    assertThat(
            reformat("/*c*/ [1.10, -0, 1e400, 18446744073709551615, \"\\u0041\\/\",] //d", COMPACT))
        .isEqualTo("[1.10,-0,1e400,18446744073709551615,\"A/\"]");
  }

  @Test
  void indentsWithAnyIndentAndLineSeparator() {
    String text = "{\"a\":[1,{},[]],\"b\":{\"c\":null}}";
    String pretty =
        """
        {
          "a": [
            1,
            {},
            []
          ],
          "b": {
            "c": null
          }
        }""";
    assertThat(reformat(text, PRETTY)).isEqualTo(pretty);
    assertThat(reformat(text, COMPACT.indent("\t").lineSeparator("\r\n")))
        .isEqualTo(pretty.replace("  ", "\t").replace("\n", "\r\n"));
  }

  @Test
  void keepsScalarArraysOnOneLineUpToTheWidth() {
    String text = "[[1,\"a\",2],[[]]]";
    assertThat(reformat(text, PRETTY.inlineArrayWidth(11)))
        .isEqualTo("[\n  [1, \"a\", 2],\n  [\n    []\n  ]\n]");
    assertThat(reformat(text, PRETTY.inlineArrayWidth(10))).isEqualTo(reformat(text, PRETTY));
    assertThat(reformat(text, COMPACT.inlineArrayWidth(11))).isEqualTo(text);
    assertThat(
            reformat(
                "[" + "[1,22],".repeat(3_000) + "]",
                PRETTY.inlineArrayWidth(7).lineSeparator("\r\n")))
        .isEqualTo("[" + "\r\n  [1, 22],".repeat(2_999) + "\r\n  [1, 22]\r\n]");
  }

  @Test
  void sortsKeysAtEveryLevelAndKeepsTheOrderOfRepeats() {
    WriteOptions sorted = COMPACT.sortKeys(true).nonFinite(WriteOptions.NonFinite.LITERAL);
    String text = "[{\"é\":NaN,\"b\":2,\"\\n\":[{\"z\":1.0,\"y\":\"<\\\"\"}],\"b\":1},{}]";
    String expected = "[{\"\\n\":[{\"y\":\"<\\\"\",\"z\":1.0}],\"b\":2,\"b\":1,\"é\":NaN},{}]";
    assertThat(reformat(text, sorted)).isEqualTo(expected);
    WriteOptions all = sorted.indent(" ").inlineArrayWidth(9).asciiOnly(true).htmlSafe(true);
    assertThat(reformat(text, all)).isEqualTo(reformat(expected, all.sortKeys(false)));
  }

  @Test
  void escapesWhatTheOptionsAskFor() {
    String text = "\"\\/\b\f\n\r\t\0\037<>&é\u2028\u2029🚀";
    String required = "\"\\\"\\\\/\\b\\f\\n\\r\\t\\u0000\\u001f";
    Map.of(
            COMPACT,
            "<>&é\u2028\u2029🚀\"",
            COMPACT.asciiOnly(true),
            "<>&\\u00e9\\u2028\\u2029\\ud83d\\ude80\"",
            COMPACT.htmlSafe(true),
            "\\u003c\\u003e\\u0026é\\u2028\\u2029🚀\"")
        .forEach(
            (options, rest) -> {
              String member = "{" + required + rest + ":" + required + rest + "}";
              assertThat(
                      write(
                          options,
                          writer ->
                              writer
                                  .beginObject()
                                  .key(JsonKeys.of(text), 0)
                                  .value(text)
                                  .endObject()))
                  .isEqualTo(member);
              assertThat(reformat(member, options)).isEqualTo(member);
            });
  }

  @Test
  void everyCharacterReadsBackInJackson() {
    StringBuilder all = new StringBuilder();
    for (int c = 0; c <= Character.MAX_CODE_POINT; c += c < 0x900 ? 1 : 97) {
      all.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 'x' : c);
    }
    for (WriteOptions options : List.of(COMPACT, COMPACT.asciiOnly(true).htmlSafe(true))) {
      String json = write(options, writer -> writer.value(all.toString()));
      assertThat(JsonMapper.shared().readValue(json, String.class)).isEqualTo(all.toString());
      assertThat(reformat(json, options)).isEqualTo(json);
    }
  }

  @Test
  void aCharacterAtTheEdgeOfABufferStaysWhole() {
    for (int length : new int[] {1_021, 1_022, 1_023, 1_024, 8_189, 8_190, 8_191}) {
      String text = "x".repeat(length) + "🚀".repeat(3_000);
      assertThat(write(COMPACT, writer -> writer.value(text))).isEqualTo('"' + text + '"');
    }
  }

  @Test
  void piecesOfAStringMaySplitAPair() {
    assertThat(
            write(
                COMPACT,
                writer ->
                    writer
                        .beginString()
                        .stringPart("\"\ud83d")
                        .stringPart("")
                        .stringPart("\ude80")
                        .endString()))
        .isEqualTo("\"\\\"🚀\"");
  }

  @Test
  void aLoneSurrogateIsAnErrorOrReplaced() {
    for (Consumer<JsonWriter> calls :
        List.<Consumer<JsonWriter>>of(
            writer -> writer.value("a\ud800"),
            writer -> writer.value("a\udc00"),
            writer -> writer.beginString().stringPart("a\ud800").endString())) {
      assertThat(write(COMPACT.replaceLoneSurrogates(true), calls)).isEqualTo("\"a\uFFFD\"");
      JsonWriter writer = JsonWriter.inMemory();
      JsonDataException e =
          catchThrowableOfType(JsonDataException.class, () -> calls.accept(writer));
      assertThat(e.error()).isEqualTo(JsonError.INVALID_UTF16);
      assertThatIllegalStateException().isThrownBy(writer::toText).withCause(e);
    }
  }

  @Test
  void nonFiniteNumbersFollowTheirOption() {
    Consumer<JsonWriter> calls =
        writer -> writer.beginArray().value(Double.NaN).value(Float.NEGATIVE_INFINITY).endArray();
    assertThat(write(COMPACT.nonFinite(WriteOptions.NonFinite.NULL), calls))
        .isEqualTo("[null,null]");
    assertThat(write(COMPACT.nonFinite(WriteOptions.NonFinite.LITERAL), calls))
        .isEqualTo("[NaN,-Infinity]");
    assertThat(reformat("[Infinity]", COMPACT.nonFinite(WriteOptions.NonFinite.NULL)))
        .isEqualTo("[null]");
    assertThatThrownBy(() -> reformat("NaN", COMPACT))
        .hasMessageContaining("WriteOptions.nonFinite");
    JsonWriter writer = JsonWriter.inMemory();
    assertThat(catchThrowableOfType(JsonDataException.class, () -> calls.accept(writer)).error())
        .isEqualTo(JsonError.NOT_FINITE);
    assertThat(writer.value(1).endArray().toText()).isEqualTo("[1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "01", "1.", "+1", " 1", "1,2", "1]", "NaN", "1e", "١"})
  void numberTextMustBeANumber(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> JsonWriter.inMemory().numberText(text));
  }

  @Test
  void aCallOutOfPlaceIsRefusedAndWritesNothing() {
    for (WriteOptions options : List.of(COMPACT, COMPACT.sortKeys(true))) {
      JsonWriter writer = JsonWriter.inMemory(options);
      Runnable key = () -> writer.key("x");
      Runnable value = () -> writer.value(1);
      Runnable part = () -> writer.stringPart("x");
      refuse(
          key, part, writer::endArray, writer::endObject, writer::endString, writer::endDocument);
      writer.beginObject();
      refuse(value, writer::beginArray, writer::beginString, writer::endArray, writer::toText);
      writer.key("k");
      refuse(key, writer::endObject, writer::endDocument);
      writer.beginArray();
      refuse(key, part, writer::endObject, writer::toBytes);
      writer.beginString();
      refuse(key, value, writer::beginString, writer::endArray);
      writer.endString().endArray().endObject();
      refuse(key, value, writer::beginObject, writer::endObject);
      assertThat(writer.toText()).isEqualTo("{\"k\":[\"\"]}");
      assertThat(writer.value(2).toText()).isEqualTo("2");
      writer.close();
      refuse(value);
    }
    refuse(JsonWriter.inMemory().beginArray()::close, JsonWriter.of(new StringWriter())::toText);
  }

  private static void refuse(Runnable... calls) {
    for (Runnable call : calls) {
      assertThatIllegalStateException().isThrownBy(call::run);
    }
  }

  @Test
  void writesSequences() {
    assertThat(
            write(
                COMPACT,
                writer -> writer.value(1).endDocument().beginArray().endArray().endDocument()))
        .isEqualTo("1\n[]\n");
    assertThat(
            write(
                COMPACT.lineSeparator("\r\n"),
                writer -> {
                  BasicParser parser = new BasicParser(writer);
                  parser.parse(JsonSource.of("1"));
                  parser.parse(JsonSource.of("2"));
                }))
        .isEqualTo("1\r\n2");
  }

  @Test
  void aParsedDocumentMayBeAnElementButNotTheRestOfAString() {
    JsonWriter writer = JsonWriter.inMemory().beginArray();
    BasicParser parser = new BasicParser(writer);
    parser.parse(JsonSource.of("{}"));
    assertThat(writer.endArray().toText()).isEqualTo("[{}]");
    assertThatThrownBy(() -> parser.parse(JsonSource.of("\"cut")))
        .isInstanceOf(JsonParseException.class);
    refuse(() -> parser.parse(JsonSource.of("\"next\"")));
  }

  @Test
  void flushSendsAnUnfinishedDocument() {
    StringWriter target = new StringWriter();
    JsonWriter.of(target).beginArray().value(1).flush();
    assertThat(target).hasToString("[1");
  }

  @Test
  void aFailingStreamKeepsItsCauseAndEndsTheWriter() {
    IOException cause = new IOException("Disk full");
    for (Consumer<JsonWriter> calls :
        List.<Consumer<JsonWriter>>of(
            JsonWriter::flush, writer -> writer.value("x".repeat(50_000)))) {
      JsonWriter writer = JsonWriter.of(Streams.failingOutput(cause)).beginArray();
      assertThatThrownBy(() -> calls.accept(writer))
          .isInstanceOf(UncheckedIOException.class)
          .cause()
          .isSameAs(cause);
      assertThatThrownBy(writer::endArray)
          .isInstanceOf(IllegalStateException.class)
          .hasRootCause(cause);
    }
  }
}
