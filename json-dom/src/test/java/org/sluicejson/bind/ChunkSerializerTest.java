package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.bind.Subject.DEFAULT;
import static org.sluicejson.bind.Subject.drain;
import static org.sluicejson.bind.Subject.fails;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;

/** {@link Subject} also writes every value of the other tests in chunks. */
class ChunkSerializerTest {
  sealed interface Reply {}

  record Page(String title, Optional<Map<String, Object>> parts) implements Reply {}

  @SuppressWarnings("ArrayRecordComponent") // it is only written
  record Row(int id, double[] values) {}

  @Test
  void writesAnEmptyListOfATypeThatCannotBeBound() {
    Subject.of(new TypeRef<List<Thread>>() {}).writes(new ArrayList<>(), "[]");
  }

  @Test
  void givesTheMappersOutputForEveryBufferSizeAndLayout() {
    List<Object> rows =
        Arrays.asList(new Row(1, new double[] {1.5, -2}), null, List.of(), Json.array(1, "é"));
    Page page = new Page("\"é😀<".repeat(700), Optional.of(Map.of("z", rows, "a", new int[40])));
    for (WriteOptions options :
        List.of(
            WriteOptions.defaults(),
            WriteOptions.defaults().sortKeys(true).asciiOnly(true),
            WriteOptions.pretty().inlineArrayWidth(30).htmlSafe(true))) {
      JsonMapper mapper = JsonMapper.builder().writeOptions(options).build();
      for (int size : new int[] {1, 2, 7, 4096, 1 << 16}) {
        assertThat(drain(mapper.chunkSerializer(page), size)).isEqualTo(mapper.serialize(page));
      }
    }
    assertThat(drain(DEFAULT.chunkSerializer(null), 1)).isEqualTo("null");
  }

  @Test
  void takesOnlyTheElementsThatTheBufferNeedsFromDeepInsideAValue() {
    AtomicInteger taken = new AtomicInteger();
    Stream<Integer> endless = Stream.generate(taken::incrementAndGet);
    ChunkSerializer serializer =
        DEFAULT.chunkSerializer(new Page("t", Optional.of(Map.of("n", List.of(endless)))));
    String expected = Subject.json("{'type':'Page','title':'t','parts':{'n':[[1,2,3");
    ByteBuffer buffer = ByteBuffer.allocateDirect(expected.length());

    assertThat(serializer.read(buffer)).isEqualTo(expected.length());
    assertThat(UTF_8.decode(buffer.flip()).toString()).isEqualTo(expected);
    assertThat(taken).hasValue(3);
    assertThat(serializer.done()).isFalse();
  }

  @Test
  void aFailureHasItsPlaceAndSticks() {
    Row bad = new Row(1, new double[] {0, Double.NaN});
    ChunkSerializer serializer = DEFAULT.chunkSerializer(Map.of("rows", List.of(bad)));
    JsonDataException first =
        fails(() -> drain(serializer, 2), JsonError.NOT_FINITE, "/rows/0/values/1");
    assertThatThrownBy(() -> serializer.read(ByteBuffer.allocate(1))).isSameAs(first);
    assertThat(serializer.done()).isFalse();

    List<String> broken = List.of("x".repeat(5000) + (char) 0xD800);
    fails(() -> drain(DEFAULT.chunkSerializer(broken), 64), JsonError.INVALID_UTF16, "/0");
  }

  @Test
  void refusesAValueThatContainsItself() {
    List<Object> list = new ArrayList<>();
    list.add(Map.of("again", list));
    fails(() -> drain(DEFAULT.chunkSerializer(list), 64), JsonError.CYCLE, "/0/again");
  }

  @Test
  void refusesAReadOnlyBufferAndLosesNothing() {
    ChunkSerializer serializer = DEFAULT.chunkSerializer(List.of(1));
    assertThatThrownBy(() -> serializer.read(ByteBuffer.allocate(4).asReadOnlyBuffer()))
        .isInstanceOf(ReadOnlyBufferException.class);
    assertThat(drain(serializer, 4)).isEqualTo("[1]");
  }

  @Test
  void aBinderHasStartedFromADocumentsFirstByteUntilItsRelease() {
    try (ChunkBinder<Integer> binder = DEFAULT.chunkBinder(Integer.class)) {
      binder.writeSome(UTF_8.encode(" \n"));
      assertThat(binder.started()).isFalse();
      binder.writeSome(UTF_8.encode("4"));
      assertThat(binder.started()).isTrue();
      assertThat(binder.release()).isEqualTo(4);
      assertThat(binder.started()).isFalse();
    }
  }
}
