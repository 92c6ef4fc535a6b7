package org.sluicejson.core;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.core.testing.Streams;

/** A reader's location, the text of a value, and the bytes that follow. */
class ReaderPlaceTest {
  private static final ParseOptions COMMENTS = ParseOptions.defaults().allowComments(true);

  @TempDir Path folder;

  @Test
  void theLocationIsTheSameWhereverTheInputIsSplit() throws IOException {
    for (Supplier<JsonSource> source :
        Sources.ofText("{\"é\": 12 ,\r\n \"b\" :\n [ \"😀\"]} ", folder)) {
      try (JsonReader reader = JsonReader.of(source.get(), COMMENTS)) {
        assertAt(reader, 0, 1, 1);
        reader.beginObject();
        assertAt(reader, 1, 1, 2);
        reader.nextKey();
        assertAt(reader, 7, 1, 7);
        reader.peek();
        assertAt(reader, 7, 1, 7);
        reader.nextInt();
        assertAt(reader, 9, 1, 9);
        reader.hasNext();
        assertAt(reader, 14, 2, 2);
        reader.nextKey();
        assertAt(reader, 21, 3, 2);
        reader.beginArray();
        reader.nextString();
        assertAt(reader, 29, 3, 7);
        reader.endArray();
        reader.endObject();
        assertAt(reader, 31, 3, 9);
        reader.endDocument();
        assertAt(reader, 32, 3, 10);
      }
    }
  }

  private static void assertAt(JsonReader reader, long offset, long line, long column) {
    assertThat(reader.location()).isEqualTo(new JsonLocation(offset, line, column));
  }

  @Test
  void theLocationOfBadTextIsThatOfItsError() {
    JsonReader reader = JsonReader.of("{\"a\" é}");
    reader.beginObject();
    reader.nextKey();
    assertAt(reader, 5, 1, 6);
    assertThat(catchThrowableOfType(JsonParseException.class, reader::peek).location())
        .isEqualTo(reader.location());
  }

  @Test
  void aRawValueIsItsOwnTextAndNothingAroundIt() throws IOException {
    List<String> values =
        List.of(
            "1.10E+2",
            "null",
            "\"\\u00e9\\/é\"",
            "{ \"a\" : [1, /* c */ 2],\n\"a\":{} }",
            "[" + "\"é\" , ".repeat(4000) + "0]");
    for (Supplier<JsonSource> source :
        Sources.ofText("[ " + String.join(" /**/, ", values) + " ]", folder)) {
      try (JsonReader reader = JsonReader.of(source.get(), COMMENTS)) {
        reader.beginArray();
        for (String value : values) {
          assertThat(reader.nextRawValue()).isEqualTo(value);
        }
        assertThatThrownBy(reader::nextRawValue).isInstanceOf(JsonDataException.class);
        reader.endArray();
        reader.endDocument();
      }
    }
    assertThat(JsonReader.of(" -0").nextRawValue()).isEqualTo("-0");
    assertThatThrownBy(JsonReader.of("[1,]")::nextRawValue).isInstanceOf(JsonParseException.class);
  }

  @Test
  void aMarkedValueCanBeReadAsTextAndThenAgain() {
    JsonReader reader = JsonReader.of(Streams.inChunks("[ 7 ]".getBytes(UTF_8), 1));
    JsonReader.Mark mark = reader.mark();
    assertThat(reader.nextRawValue()).isEqualTo("[ 7 ]");
    reader.rewind(mark);
    reader.beginArray();
    assertThat(reader.nextInt()).isEqualTo(7);
  }

  @Test
  void aRawValueIsWholeAfterATimeoutAtAnyByte() {
    String text = "{\"é\": [12, \"ab\"], \"b\": true}";
    byte[] bytes = text.getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      int slowRead = i;
      InputStream stream =
          new FilterInputStream(Streams.inChunks(bytes, 1)) {
            private int reads;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              if (reads++ == slowRead) {
                throw new InterruptedIOException();
              }
              return super.read(into, offset, length);
            }
          };
      JsonReader reader = JsonReader.of(stream);
      assertThatThrownBy(reader::nextRawValue).isInstanceOf(UncheckedIOException.class);
      assertThat(reader.nextRawValue()).isEqualTo(text);
      assertAt(reader, bytes.length, 1, text.length() + 1);
    }
  }

  @Test
  void theUnreadBytesAndTheStreamHoldAllThatFollows() throws IOException {
    String rest = "\n\0binary é ".repeat(3000);
    for (String document : List.of("{\"a\":[1]}", "\"s\"", "12", "true")) {
      byte[] all = (document + rest).getBytes(UTF_8);
      for (int size : new int[] {1, 5, Integer.MAX_VALUE}) {
        InputStream stream = Streams.inChunks(all, size);
        JsonReader reader = JsonReader.of(stream);
        reader.skipValue();
        byte[] unread = reader.unreadBytes();
        assertThat(
                ByteBuffer.allocate(all.length - document.length())
                    .put(unread)
                    .put(stream.readAllBytes())
                    .array())
            .isEqualTo(rest.getBytes(UTF_8));
      }
      JsonReader reader = JsonReader.of(all);
      reader.skipValue();
      assertThat(reader.unreadBytes()).isEqualTo(rest.getBytes(UTF_8));
    }
  }

  @Test
  void charactersHaveNoUnreadBytes() {
    for (JsonSource source :
        List.of(
            JsonSource.of("[] x"),
            JsonSource.of(new StringReader("[] x")),
            JsonSource.of("[] x".getBytes(UTF_16LE)))) {
      JsonReader reader = JsonReader.of(source, COMMENTS);
      reader.skipValue();
      assertThatIllegalStateException()
          .isThrownBy(reader::unreadBytes)
          .withMessageContaining("UTF-8");
    }
  }
}
