package org.sluicejson.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.sluicejson.core.Outcome.utf8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.testing.Streams;

class JsonReaderTest {
  private static final int[] CHUNK_SIZES = {1, 2, 7, Integer.MAX_VALUE};

  /** Runs the check on a reader of an array, and on readers of streams with small chunks. */
  private static void read(String text, Consumer<JsonReader> check) {
    check.accept(JsonReader.of(JsonSource.of(text), Outcome.LENIENT));
    for (int size : CHUNK_SIZES) {
      check.accept(
          JsonReader.of(JsonSource.of(Streams.inChunks(utf8(text), size)), Outcome.LENIENT));
    }
  }

  private static void assertRefused(Runnable call, JsonError error, String pointer) {
    JsonDataException e = catchThrowableOfType(JsonDataException.class, call::run);
    assertThat(e.error()).isEqualTo(error);
    assertThat(e.pointer()).contains(JsonPointer.parse(pointer));
  }

  private static String copy(JsonReader reader) {
    return JsonWriter.inMemory().copyValue(reader).toText();
  }

  @Test
  void readsEveryKindOfToken() {
    read(
        "{\"é\\n\":[\"a\\u20ac🚀\",/*c*/true,false,null,-12]} //end",
        reader -> {
          assertThat(reader.peek()).isEqualTo(JsonToken.BEGIN_OBJECT);
          reader.beginObject();
          assertThat(reader.peek()).isEqualTo(JsonToken.KEY);
          assertThat(reader.nextKey()).isEqualTo("é\n");
          assertThat(reader.peek()).isEqualTo(JsonToken.BEGIN_ARRAY);
          reader.beginArray();
          assertThat(reader.peek()).isEqualTo(JsonToken.STRING);
          assertThat(reader.nextString()).isEqualTo("a€🚀");
          assertThat(reader.peek()).isEqualTo(JsonToken.BOOLEAN);
          assertThat(reader.nextBoolean()).isTrue();
          assertThat(reader.nextBoolean()).isFalse();
          assertThat(reader.peek()).isEqualTo(JsonToken.NULL);
          reader.nextNull();
          assertThat(reader.peek()).isEqualTo(JsonToken.NUMBER);
          assertThat(reader.nextInt()).isEqualTo(-12);
          assertThat(reader.peek()).isEqualTo(JsonToken.END_ARRAY);
          reader.endArray();
          assertThat(reader.lastKey()).isEqualTo("é\n");
          assertThat(reader.hasNext()).isFalse();
          reader.endObject();
          assertThat(reader.peek()).isEqualTo(JsonToken.END_DOCUMENT);
        });
  }

  @Test
  void readsNumbersExactly() {
    String tiny = "-3." + "0".repeat(44) + "1";
    read(
        "[-9223372036854775808,2.0,1e2,18446744073709551615,-0,1.10,1e30,1e-4294967297,"
            + tiny
            + ",16777217.0000001,-Infinity]",
        reader -> {
          reader.beginArray();
          assertThat(reader.nextLong()).isEqualTo(Long.MIN_VALUE);
          assertThat(reader.nextInt()).isEqualTo(2);
          assertThat(reader.nextLong()).isEqualTo(100);
          assertThat(reader.nextUnsignedLong()).isEqualTo(-1);
          assertThat(1 / reader.nextDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
          assertThat(reader.nextNumberText()).isEqualTo("1.10");
          assertThat(reader.nextBigInteger()).isEqualTo(BigInteger.TEN.pow(30));
          assertThat(reader.nextDouble()).isZero();
          assertThat(reader.nextBigDecimal()).isEqualTo(new BigDecimal(tiny));
          assertThat(reader.nextFloat()).isEqualTo(16777218f);
          assertThat(reader.nextDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
        });
  }

  @Test
  void aNumberThatDoesNotFitIsRefusedAndStays() {
    assertNumberRefused("9223372036854775809", JsonReader::nextLong, JsonError.OUT_OF_RANGE);
    assertNumberRefused("-9223372036854775809", JsonReader::nextLong, JsonError.OUT_OF_RANGE);
    assertNumberRefused("18446744073709551623", JsonReader::nextLong, JsonError.OUT_OF_RANGE);
    assertNumberRefused("2147483648", JsonReader::nextInt, JsonError.OUT_OF_RANGE);
    assertNumberRefused("-1", JsonReader::nextUnsignedLong, JsonError.OUT_OF_RANGE);
    assertNumberRefused("1.5", JsonReader::nextInt, JsonError.NOT_AN_INTEGER);
    assertNumberRefused("1e999999999", JsonReader::nextBigInteger, JsonError.OUT_OF_RANGE);
    assertNumberRefused("1e400", JsonReader::nextDouble, JsonError.OUT_OF_RANGE);
    assertNumberRefused("1e39", JsonReader::nextFloat, JsonError.OUT_OF_RANGE);
    assertNumberRefused("NaN", JsonReader::nextBigDecimal, JsonError.NOT_FINITE);
    assertNumberRefused("Infinity", JsonReader::nextLong, JsonError.NOT_FINITE);
    assertNumberRefused("7", JsonReader::nextString, JsonError.WRONG_KIND);
    assertNumberRefused("7", JsonReader::nextKey, JsonError.WRONG_KIND);
    assertNumberRefused("7", JsonReader::nextBoolean, JsonError.WRONG_KIND);
    assertNumberRefused("7", JsonReader::endArray, JsonError.WRONG_KIND);
    assertNumberRefused("7", JsonReader::endDocument, JsonError.WRONG_KIND);
  }

  private static void assertNumberRefused(
      String number, Consumer<JsonReader> call, JsonError error) {
    read(
        "[" + number + "]",
        reader -> {
          reader.beginArray();
          assertRefused(() -> call.accept(reader), error, "/0");
          assertThat(reader.nextNumberText()).isEqualTo(number);
        });
  }

  @Test
  void knowsItsPathAcrossChunks() {
    read(
        "{\"a/b\":[[1,{}],{\"é\\t\":\"text\",\"x\":[]}]}",
        reader -> {
          assertThat(reader.path().isRoot()).isTrue();
          reader.beginObject();
          assertThatIllegalStateException().isThrownBy(reader::lastKey);
          assertRefused(reader::skipValue, JsonError.WRONG_KIND, "");
          reader.nextKey();
          reader.beginArray();
          reader.skipValue();
          assertThat(reader.lastPath()).hasToString("/a~1b/0");
          assertThat(reader.path()).hasToString("/a~1b/1");
          reader.beginObject();
          reader.nextKey();
          assertThatThrownBy(reader::nextLong)
              .hasMessage("/a~1b/1/é\\u0009: Expected a number but found a string");
          reader.skipValue();
          assertThat(reader.lastPath()).hasToString("/a~1b/1/é\t");
          reader.nextKey();
          reader.beginArray();
          assertThat(reader.path()).hasToString("/a~1b/1/x/0");
        });
  }

  @Test
  void keysThatDifferInOneByteStayApart() {
    List<String> keys = new ArrayList<>(List.of("", "Aa", "BB", "é", "\n", "\\n"));
    for (int length = 1; length <= 40; length++) {
      for (int at = 0; at < length; at++) {
        keys.add("k".repeat(at) + "x" + "k".repeat(length - at - 1));
      }
    }
    JsonKeys prepared = JsonKeys.of(keys);
    JsonWriter writer = JsonWriter.inMemory().beginObject();
    for (int i = 0; i < keys.size(); i++) {
      writer.key(prepared, i).nullValue().key(keys.get(i)).nullValue();
    }
    read(
        writer.key("unknown").nullValue().endObject().toText(),
        reader -> {
          reader.beginObject();
          List<String> matched = new ArrayList<>();
          List<String> decoded = new ArrayList<>();
          while (matched.size() < keys.size()) {
            matched.add(keys.get(reader.nextKey(prepared)));
            reader.nextNull();
            decoded.add(reader.nextKey());
            reader.nextNull();
          }
          assertThat(matched).isEqualTo(keys).isEqualTo(decoded);
          assertThat(reader.nextKey(prepared)).isEqualTo(-1);
          assertThat(reader.lastKey()).isEqualTo("unknown");
        });
  }

  @Test
  void preparedKeysMatchAnySpellingAndRefuseRepeats() {
    read(
        "{\"\\u0069d\":1}",
        reader -> {
          reader.beginObject();
          assertThat(reader.nextKey(JsonKeys.of("x", "id"))).isEqualTo(1);
        });
    assertThatIllegalArgumentException().isThrownBy(() -> JsonKeys.of("a", "a"));
    assertThatIllegalArgumentException().isThrownBy(() -> JsonKeys.of("\ud800"));
  }

  @Test
  void rewindsToNestedMarks() {
    String inner = "[" + "1,".repeat(300) + "\"é\\n\"]";
    String outer = "{\"a\":" + inner + ",\"b\":2}";
    read(
        "{\"k\":[0," + outer + ",3]}",
        reader -> {
          reader.beginObject();
          reader.nextKey();
          reader.beginArray();
          reader.skipValue();
          JsonReader.Mark object = reader.mark();
          reader.beginObject();
          reader.nextKey();
          JsonReader.Mark array = reader.mark();
          reader.skipValue();
          reader.rewind(array);
          assertThat(reader.path()).hasToString("/k/1/a");
          assertThat(reader.mark()).isEqualTo(array).hasSameHashCodeAs(array).isNotEqualTo(object);
          assertThat(copy(reader)).isEqualTo(inner);
          reader.nextKey();
          assertThatIllegalStateException().isThrownBy(() -> reader.rewind(array));
          for (int i = 0; i < 2; i++) {
            reader.rewind(object);
            assertThat(reader.path()).hasToString("/k/1");
            assertThat(copy(reader)).isEqualTo(outer);
          }
          assertThat(reader.nextInt()).isEqualTo(3);
          assertThat(reader.lastPath()).hasToString("/k/2");
          assertThatIllegalStateException().isThrownBy(() -> reader.rewind(object));
        });
  }

  @Test
  void readsASequenceWithEachDocumentTwice() {
    read(
        "\uFEFF{\"a\":1}\r\n\n81 null\"x\"[][2]/*c*/ 3//d\n4",
        reader -> {
          List<String> documents = new ArrayList<>();
          while (reader.hasNextDocument()) {
            JsonReader.Mark start = reader.mark();
            reader.skipValue();
            reader.rewind(start);
            documents.add(copy(reader));
            reader.endDocument();
          }
          assertThat(documents)
              .containsExactly("{\"a\":1}", "81", "null", "\"x\"", "[]", "[2]", "3", "4");
          assertThat(reader.hasNextDocument()).isFalse();
        });
    for (String blank : List.of("", "\uFEFF", " \n//c")) {
      read(blank, reader -> assertThat(reader.hasNextDocument()).isFalse());
    }
  }

  @Test
  void locationsInASequenceCountFromItsStart() {
    read(
        "[1]\n[?]",
        reader -> {
          assertThat(reader.hasNextDocument()).isTrue();
          reader.skipValue();
          assertThat(reader.hasNextDocument()).isTrue();
          reader.beginArray();
          assertThatIllegalStateException().isThrownBy(reader::hasNextDocument);
          JsonParseException e = catchThrowableOfType(JsonParseException.class, reader::peek);
          assertThat(e.location()).isEqualTo(new JsonLocation(5, 2, 2));
        });
  }

  @Test
  void streamsALongStringInPieces() {
    String text = "é🚀x".repeat(20_000) + "\n€".repeat(20_000);
    List<String> pieces = new ArrayList<>();
    JsonReader reader = JsonReader.of("\"" + text.replace("\n", "\\n") + "\"");
    reader.nextString(
        new StringWriter() {
          @Override
          public void write(String piece) {
            pieces.add(piece);
          }
        });
    reader.endDocument();
    assertThat(String.join("", pieces)).isEqualTo(text);
    assertThat(pieces).allMatch(piece -> piece.length() <= 1 << 16);
  }

  @Test
  void theRestOfAnInterruptedStringDoesNotPassForAValue() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    read(
        "[\"first\",\"second\"]",
        reader -> {
          reader.beginArray();
          Throwable failure = catchThrowable(() -> reader.nextString(closed));
          assertThat(failure).isInstanceOf(UncheckedIOException.class);
          assertThatThrownBy(reader::nextString).isSameAs(failure);
        });
  }

  @Test
  void anErrorWaitsBehindTheGoodTokensAndSticks() {
    read(
        "[1,2,?]",
        reader -> {
          reader.beginArray();
          assertThat(reader.nextInt() + reader.nextInt()).isEqualTo(3);
          Throwable error = catchThrowable(reader::hasNext);
          assertThat(error).isInstanceOf(JsonParseException.class);
          assertThatThrownBy(reader::skipValue).isSameAs(error);
        });
  }

  @Test
  void digitsThatMayBeCutOffAreNoValue() {
    read(
        "[12",
        reader -> {
          reader.beginArray();
          assertThatThrownBy(reader::nextInt).isInstanceOf(JsonParseException.class);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void asksForNoInputThatATokenDoesNotNeed(String encoding) {
    for (String text : List.of("[1,\"é\"]", "{}", "\"\"", "true", "12\n")) {
      int[] reads = {0};
      InputStream socket =
          new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
              assertThat(available())
                  .as("bytes left, without which a read would block")
                  .isPositive();
              return super.read(into, offset, 1 + reads[0]++ % 2);
            }
          };
      JsonReader reader = JsonReader.of(socket);
      assertThat(reads[0]).isZero();
      assertThat(reader.hasNextDocument()).isTrue();
      assertThat(copy(reader)).isEqualTo(text.strip());
      reader.endDocument();
    }
  }

  @Test
  void aFailingStreamKeepsItsCauseAndSticks() {
    IOException cause = new IOException("Connection reset");
    JsonReader reader = JsonReader.of(Streams.failingAfter(utf8("[1,"), cause));
    reader.beginArray();
    assertThat(reader.nextInt()).isEqualTo(1);
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(reader::peek)
          .isInstanceOf(UncheckedIOException.class)
          .cause()
          .isSameAs(cause);
    }
  }

  @Test
  void closingEndsTheReaderButNotItsStream() {
    JsonReader reader =
        JsonReader.of(
            new ByteArrayInputStream(utf8("[1]")) {
              @Override
              public void close() {
                throw new AssertionError("The stream belongs to the caller");
              }
            });
    reader.beginArray();
    reader.close();
    assertThatIllegalStateException().isThrownBy(reader::peek).withMessageContaining("closed");
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    assertThatThrownBy(() -> JsonReader.of(folder.resolve("absent.json")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("absent.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[5k]", "[5\"a\"]", "[1.5.2]", "[truely]", "[null0]", "[1e5é]"})
  void aScalarWithATailIsNotDelivered(String text) {
    String pushed =
        catchThrowable(() -> new BasicParser(new JsonHandler() {}).parse(JsonSource.of(text)))
            .getMessage();
    List<Consumer<JsonReader>> reads =
        List.of(
            JsonReader::nextInt,
            JsonReader::nextDouble,
            JsonReader::nextBoolean,
            JsonReader::nextNull);
    for (Consumer<JsonReader> read : reads) {
      JsonReader reader = JsonReader.of(text);
      reader.beginArray();
      assertThatThrownBy(() -> read.accept(reader))
          .isInstanceOf(JsonParseException.class)
          .hasMessage(pushed);
    }
  }
}
