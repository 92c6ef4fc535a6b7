package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.bind.Subject.DEFAULT;
import static org.sluicejson.bind.Subject.fails;
import static org.sluicejson.bind.Subject.json;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonArray;

class SourcesTest {
  record Message(int id, String text) {}

  private static final Message MESSAGE = new Message(12, "é");
  private static final String TEXT = json("{'id':12,'text':'é'}");
  private static final byte[] BYTES = TEXT.getBytes(UTF_8);

  @Test
  void theOneLinersReadEverySource(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("message.json"), BYTES);
    TypeRef<Message> type = new TypeRef<>() {};
    assertThat(
            List.of(
                Json.parse(TEXT, Message.class), Json.parse(TEXT, type),
                Json.parse(BYTES, Message.class), Json.parse(BYTES, type),
                Json.parse(new ByteArrayInputStream(BYTES), Message.class),
                    Json.parse(new ByteArrayInputStream(BYTES), type),
                Json.parse(file, Message.class), Json.parse(file, type),
                Json.valueTo(Json.parse(TEXT), Message.class),
                    Json.valueTo(Json.parse(TEXT), type)))
        .containsOnly(MESSAGE);
    assertThatThrownBy(() -> Json.parse(TEXT + " 1", Message.class))
        .isInstanceOf(JsonParseException.class);
  }

  @Test
  void writesToEveryTarget() {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    DEFAULT.serialize(MESSAGE, stream);
    assertThat(stream.toByteArray()).isEqualTo(BYTES);
    assertThat(Json.serializeToBytes(MESSAGE)).isEqualTo(BYTES);
    assertThat(Json.serialize(MESSAGE)).isEqualTo(TEXT);
    assertThat(Json.serialize((Object) null)).isEqualTo("null");
    assertThat(Json.object("m", MESSAGE, "l", List.of(Map.of("k", 1))))
        .hasToString(json("{'m':" + TEXT + ",'l':[{'k':1}]}"));
  }

  @Test
  void followsTheMappersOptions() {
    JsonMapper mapper =
        JsonMapper.builder()
            .parseOptions(ParseOptions.defaults().allowComments(true))
            .writeOptions(WriteOptions.defaults().asciiOnly(true))
            .build();
    assertThat(mapper.serialize(mapper.parse("/* one */" + TEXT, Message.class)))
        .isEqualToIgnoringCase(json("{'id':12,'text':'\\u00e9'}"));
  }

  @Test
  void bindsEachDocumentOfASequenceLazily() {
    Iterator<Message> messages =
        DEFAULT
            .parseSequence(JsonSource.of(TEXT + "\nnull" + TEXT + "{}"), Message.class)
            .iterator();
    assertThat(Arrays.asList(messages.next(), messages.next(), messages.next()))
        .containsExactly(MESSAGE, null, MESSAGE);
    fails(messages::next, JsonError.MISSING_MEMBER, "");
    assertThat(DEFAULT.parseSequence(JsonSource.of("81 2"), new TypeRef<Integer>() {}))
        .containsExactly(81, 2);
    assertThat(DEFAULT.parseSequence(JsonSource.of(" "), Message.class)).isEmpty();
  }

  @Test
  void bindsChunksWhereverTheyAreSplit() {
    byte[] two = (TEXT + TEXT).getBytes(UTF_8);
    try (ChunkBinder<Message> binder = DEFAULT.chunkBinder(Message.class)) {
      for (int split = 0; split <= two.length; split++) {
        List<Message> messages = new ArrayList<>();
        for (ByteBuffer chunk :
            List.of(
                ByteBuffer.wrap(two, 0, split), ByteBuffer.wrap(two, split, two.length - split))) {
          while (chunk.hasRemaining()) {
            binder.writeSome(chunk);
            if (binder.done()) {
              messages.add(binder.release());
            }
          }
        }
        assertThat(messages).containsExactly(MESSAGE, MESSAGE);
      }
    }
  }

  @Test
  void aChunkBinderGoesOnAfterAFailureAndItsTreesOutliveTheArena() {
    try (ChunkBinder<Map<String, JsonArray>> binder =
        DEFAULT.chunkBinder(new TypeRef<Map<String, JsonArray>>() {})) {
      binder.writeSome(BYTES, 0, BYTES.length);
      fails(binder::release, JsonError.WRONG_KIND, "/id");
      binder.writeSome(BYTES, 0, 3);
      assertThatThrownBy(binder::release).isInstanceOf(JsonParseException.class);
      binder.writeSome(UTF_8.encode(json("{'a':[1]}")));
      Map<String, JsonArray> kept = binder.release();
      binder.writeSome(BYTES, 0, BYTES.length);
      assertThat(kept).isEqualTo(Map.of("a", Json.array(1)));
    }
  }

  @Test
  void manyThreadsShareANewMapper() {
    JsonMapper mapper = JsonMapper.builder().build();
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .filter(
                    id ->
                        mapper.parse(mapper.serialize(new Message(id, "x")), Message.class).id()
                            != id))
        .isEmpty();
  }

  @Test
  void aSequenceGoesOnAfterATimeout() {
    Iterator<String> chunks = Arrays.asList("[1,", null, "2] [3]").iterator();
    InputStream slow =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (!chunks.hasNext()) {
              return -1;
            }
            String chunk = chunks.next();
            if (chunk == null) {
              throw new InterruptedIOException();
            }
            return new ByteArrayInputStream(chunk.getBytes(UTF_8)).read(bytes, offset, length);
          }
        };
    Iterator<int[]> values =
        Subject.DEFAULT.parseSequence(JsonSource.of(slow), int[].class).iterator();
    assertThatThrownBy(values::next).isInstanceOf(UncheckedIOException.class);
    assertThat(values).toIterable().containsExactly(new int[] {1, 2}, new int[] {3});
  }
}
