package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sluicejson.Json;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.internal.store.Document;

/** An arena that is shared, by threads or by trees, keeps its promises. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArenaSharingTest {
  private static final String READ =
      "[" + "{\"name\":\"é\\n\",\"size\":12,\"rate\":1.5,\"in\":[[3]]},".repeat(40) + "0]";
  private static final String NEXT = "[" + "[[\"\\\\u🚀\"]],{\"né\":-1e5},".repeat(90) + "0]";
  private static final List<Function<JsonValue, Object>> READS =
      List.of(
          JsonValue::toString,
          JsonValue::hashCode,
          JsonValue::deepCopy,
          tree -> Json.serialize(tree, WriteOptions.defaults().indent(" ")),
          tree -> tree.at(39).asObject().keySet().toString(),
          tree -> tree.at(20).asObject().getDouble("rate"),
          tree -> tree.at(30).asObject().getInt("size"));

  @Test
  void aLateReaderSeesNothingOfTheNextDocument() {
    List<Object> expected = READS.stream().map(read -> read.apply(Json.parse(READ))).toList();
    AtomicReference<JsonValue> current = new AtomicReference<>(Json.parse(READ));
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              JsonArena arena = JsonArena.fixed(1 << 16);
              for (int round = 0; round < 20_000; round++) {
                current.set(parse(READ, arena));
                arena.reset();
                parse(NEXT, arena);
                arena.reset();
              }
            });
    for (int turn = 0; !writer.isDone(); turn = (turn + 1) % READS.size()) {
      try {
        assertThat(READS.get(turn).apply(current.get())).isEqualTo(expected.get(turn));
      } catch (IllegalStateException late) {
        assertThat(late).hasMessageContaining("arena");
      }
    }
    writer.join();
    assertThat(Json.parse(READ).at(0).asObject().keySet())
        .containsExactly("name", "size", "rate", "in");
  }

  @Test
  void theTreesOfAFixedArenaShareTwoSetsOfArrays() {
    JsonArena arena = JsonArena.fixed(1 << 20);
    String text = "[" + "0,".repeat(500) + "0]";
    int fit = (1 << 20) / (text.length() + 1 + 502 * Long.BYTES);
    List<Document> documents =
        Stream.generate(() -> parse(text, arena).asArray().packedIn()).limit(fit).toList();
    assertThat(documents.stream().map(document -> document.cells).distinct()).hasSize(2);
    assertThat(documents.stream().map(document -> document.text).distinct()).hasSize(1);
    assertThatThrownBy(
            () -> {
              parse(text, arena);
              parse(text, arena);
            })
        .hasMessageContaining("does not fit");
  }

  private static JsonValue parse(String text, JsonArena arena) {
    StreamParser parser = new StreamParser();
    parser.reset(arena);
    byte[] bytes = text.getBytes(UTF_8);
    parser.write(bytes, 0, bytes.length);
    return parser.release();
  }
}
