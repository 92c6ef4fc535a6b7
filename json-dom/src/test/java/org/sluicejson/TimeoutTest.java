package org.sluicejson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.SocketTimeoutException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;

/** A read that times out has lost nothing, wherever in the input that happens. */
class TimeoutTest {
  private static final String DOCUMENT =
      "{\"é\\n\": [12.5e1, true, \"a🚀\\u00e9\", null], /* c */ \"in\": {\"n\": [[-7]]}}";
  private static final ParseOptions OPTIONS = ParseOptions.defaults().allowComments(true);
  private static final JsonValue TREE = Json.parse(DOCUMENT, OPTIONS);

  /** Gives one byte at a time, and times out once before the byte at an index. */
  private static JsonSource timingOut(byte[] bytes, int index) {
    return JsonSource.of(
        new InputStream() {
          private int next;
          private boolean waited;

          @Override
          public int read() throws IOException {
            if (next == index && !waited) {
              waited = true;
              throw new SocketTimeoutException();
            }
            return next < bytes.length ? bytes[next++] & 0xFF : -1;
          }

          @Override
          public int read(byte[] out, int at, int length) throws IOException {
            int b = read();
            out[at] = (byte) b;
            return b < 0 ? -1 : 1;
          }
        });
  }

  private static <T> T retried(Supplier<T> read) {
    try {
      return read.get();
    } catch (UncheckedIOException e) {
      assertThat(e).hasCauseInstanceOf(SocketTimeoutException.class);
      return read.get();
    }
  }

  private static void retry(Runnable step) {
    retried(
        () -> {
          step.run();
          return true;
        });
  }

  private static void atEveryByte(String text, Consumer<JsonSource> check) {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-32BE")) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      for (int index = 0; index <= bytes.length; index++) {
        check.accept(timingOut(bytes, index));
      }
    }
  }

  @Test
  void aReaderGoesOn() {
    atEveryByte(
        DOCUMENT,
        source -> {
          JsonReader reader = JsonReader.of(source, OPTIONS);
          retry(reader::beginObject);
          assertThat(retried(() -> reader.nextKey())).isEqualTo("é\n");
          retry(reader::beginArray);
          assertThat(retried(reader::nextInt)).isEqualTo(125);
          assertThat(retried(reader::nextBoolean)).isTrue();
          assertThat(retried(() -> reader.nextString())).isEqualTo("a🚀é");
          retry(reader::nextNull);
          retry(reader::endArray);
          assertThat(retried(() -> reader.nextKey(JsonKeys.of("in")))).isZero();
          retry(reader::skipValue);
          assertThat(reader.lastPath()).hasToString("/in");
          retry(reader::endObject);
          retry(reader::endDocument);
        });
  }

  @Test
  void aMarkAndAWholeValueAreTriedAgain() {
    atEveryByte(
        DOCUMENT + DOCUMENT,
        source -> {
          JsonReader reader = JsonReader.of(source, OPTIONS);
          assertThat(retried(reader::hasNextDocument)).isTrue();
          JsonReader.Mark mark = retried(reader::mark);
          reader.skipValue();
          reader.rewind(mark);
          assertThat(JsonValue.read(reader)).isEqualTo(TREE);
          assertThat(retried(reader::hasNextDocument)).isTrue();
          assertThat(retried(() -> JsonValue.read(reader))).isEqualTo(TREE);
          assertThat(retried(reader::hasNextDocument)).isFalse();
        });
  }

  @Test
  void aSequenceGoesOn() {
    String text = DOCUMENT + "\r\n" + DOCUMENT + "\n";
    atEveryByte(text, source -> takeTwo(Json.parseSequence(source, OPTIONS)));
    atEveryByte(
        text,
        source -> takeTwo(Json.parseLines(source, OPTIONS).map(r -> r.value().orElseThrow())));
  }

  private static void takeTwo(Stream<JsonValue> documents) {
    Iterator<JsonValue> items = documents.iterator();
    assertThat(List.of(retried(items::next), retried(items::next))).containsExactly(TREE, TREE);
    assertThat(retried(items::hasNext)).isFalse();
  }
}
