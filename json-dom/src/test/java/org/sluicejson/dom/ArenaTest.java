package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.parseIn;
import static org.sluicejson.dom.Fixtures.tree;
import static org.sluicejson.dom.Fixtures.utf8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.ChildJvm;

class ArenaTest {
  private static final String TEXT = "{'a':[1,{'b':'c'}],'n':2}";

  private final ArenaPool pool = ArenaPool.create();

  static Stream<Named<Consumer<JsonObject>>> uses() {
    return Stream.of(
        named("size", o -> assertEquals(2, o.size())),
        named("at", o -> o.at("a")),
        named("getInt", o -> o.getInt("n")),
        named("keys", o -> assertEquals("a", o.keySet().iterator().next())),
        named("forEach", o -> o.forEach((key, value) -> {})),
        named("put", o -> o.set("n", 3)),
        named("clear", o -> o.clear()),
        named("hashCode", o -> assertEquals(tree(TEXT).hashCode(), o.hashCode())),
        named("equals", o -> assertEquals(tree(TEXT), o)),
        named("serialize", o -> Json.serialize(Json.array(o))),
        named("pretty", o -> Json.serialize(o, WriteOptions.pretty())),
        named("writeTo", o -> o.writeTo(JsonWriter.inMemory())),
        named("deepCopy", o -> o.deepCopy()));
  }

  @ParameterizedTest
  @MethodSource("uses")
  void anObjectIsUnusableOnceItsArenaHasMovedOn(Consumer<JsonObject> use) {
    for (boolean edited : new boolean[] {false, true}) {
      JsonArena arena = pool.acquire();
      JsonObject beforeReset = parseIn(arena, TEXT).asObject();
      if (edited) {
        beforeReset.set("n", 2);
      }
      arena.reset();
      JsonObject beforeClose = parseIn(arena, TEXT).asObject();
      assertThatIllegalStateException()
          .isThrownBy(() -> use.accept(beforeReset))
          .withMessageContaining("reset");
      use.accept(parseIn(arena, TEXT).asObject());
      arena.close();
      assertThatIllegalStateException()
          .isThrownBy(() -> use.accept(beforeClose))
          .withMessageContaining("closed");
    }
  }

  @Test
  void viewsAndIteratorsEndWithTheirArenaButScalarsAndCopiesLiveOn() {
    JsonArena arena = pool.acquire();
    JsonArray array = parseIn(arena, "['text',1e400,{'k':[]}]").asArray();
    List<JsonValue> kept = List.of(array.get(0), array.get(1), array.get(2).deepCopy());
    Iterator<JsonValue> elements = array.iterator();
    Iterator<String> keys = array.get(2).asObject().keySet().iterator();
    List<JsonValue> slice = array.subList(0, 1);
    arena.close();
    parseIn(pool.acquire(), "['other',7e777,{'x':[]}]");
    assertThat(new JsonArray(kept)).hasToString(json("['text',1e400,{'k':[]}]"));
    assertThatIllegalStateException().isThrownBy(elements::next);
    assertThatIllegalStateException().isThrownBy(keys::next);
    assertThatIllegalStateException().isThrownBy(() -> slice.get(0));
    assertThatIllegalStateException().isThrownBy(() -> array.getString(0));
    assertThatIllegalStateException().isThrownBy(() -> array.append(1));
  }

  @Test
  void closingTwiceGivesTheMemoryBackOnce() {
    JsonArena arena = pool.acquire();
    assertThat(pool.openArenas()).isEqualTo(1);
    arena.close();
    long retained = pool.retainedBytes();
    arena.close();
    assertThat(pool.retainedBytes()).isPositive().isEqualTo(retained);
    assertThat(pool.openArenas()).isZero();
    assertThatIllegalStateException().isThrownBy(arena::reset);
    assertThatIllegalStateException().isThrownBy(() -> new StreamParser().reset(arena));
  }

  @Test
  void aParserCannotWriteIntoAClosedArena() {
    StreamParser parser = new StreamParser();
    JsonArena arena = pool.acquire();
    parser.reset(arena);
    parser.write(utf8("[1,"), 0, 3);
    arena.close();
    JsonValue next = parseIn(pool.acquire(), "[7,8,9]");
    assertThatIllegalStateException().isThrownBy(() -> parser.write(utf8("2]"), 0, 2));
    assertThatIllegalStateException().isThrownBy(parser::release);
    assertThat(next).hasToString("[7,8,9]");
    parser.reset();
    assertThat(feed(parser, utf8("[3]"), 1)).hasToString("[3]");
  }

  @Test
  void aSerializerCannotReadFromAClosedArena() {
    for (WriteOptions options : List.of(WriteOptions.defaults(), WriteOptions.pretty())) {
      JsonArena arena = pool.acquire();
      Serializer serializer = new Serializer(options);
      serializer.reset(parseIn(arena, "['" + "a".repeat(5000) + "']"));
      byte[] out = new byte[6000];
      serializer.read(out, 0, 10);
      arena.close();
      parseIn(pool.acquire(), "['" + "b".repeat(5000) + "']");
      assertThatIllegalStateException().isThrownBy(() -> serializer.read(out, 0, out.length));
      assertThat(out).doesNotContain('b');
    }
  }

  @Test
  void theLastParserToAskHasTheArena() {
    JsonArena arena = pool.acquire();
    StreamParser first = new StreamParser();
    first.reset(arena);
    first.write(utf8("[1,"), 0, 3);
    JsonValue second = parseIn(arena, "[2]");
    assertThatIllegalStateException().isThrownBy(() -> first.write(utf8("3]"), 0, 2));
    assertThat(second).hasToString("[2]");
  }

  @Test
  void earlierTreesSurviveGrowthAndFailures() {
    for (JsonArena arena : List.of(pool.acquire(), JsonArena.fixed(8000))) {
      List<JsonValue> trees = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        trees.add(parseIn(arena, "{'n':[" + i + "]}"));
        assertFails(JsonError.SYNTAX, () -> parseIn(arena, "[[1,2,3],?]"));
      }
      assertThat(built(new JsonArray(trees)))
          .hasToString(json(joined("[", 100, i -> "{'n':[" + i + "]}", "]")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[]|1", "[0,0,0,0,0,0,0,0,0]|10", "{\"a long key, for text\":[null,{}]}|5"})
  void aFixedArenaHoldsExactlyWhatItsCapacitySays(String text, int keysAndValues) {
    int needed = text.length() + 8 * keysAndValues;
    JsonArena arena = JsonArena.fixed(needed);
    JsonValue first = parseIn(arena, text);
    assertFails(JsonError.ARENA_FULL, () -> parseIn(arena, text));
    assertThat(first).hasToString(text);
    arena.reset();
    assertThat(parseIn(arena, text)).hasToString(text);
    for (int bytes = 0; bytes < needed; bytes++) {
      JsonArena small = JsonArena.fixed(bytes);
      assertThat(assertFails(JsonError.ARENA_FULL, () -> parseIn(small, text)))
          .hasMessageContaining(bytes + " bytes");
    }
  }

  @Test
  void aPoolDropsWhatIsOversizedOrSurplus() {
    try (JsonArena arena = pool.acquire()) {
      parseIn(arena, "['" + "x".repeat(20 << 20) + "']");
    }
    assertThat(pool.retainedBytes()).isZero();
    ArenaPool small = ArenaPool.create(10_000, 10_000);
    Stream.generate(small::acquire).limit(100).toList().forEach(JsonArena::close);
    assertThat(small.retainedBytes()).isBetween(5_000L, 10_000L);
  }

  @Test
  @Tag("costly")
  void nothingKeepsTheMemoryOfOneHugeMessage() throws Exception {
    String kept = ChildJvm.run("256m", Duration.ofSeconds(90), OneHugeMessage.class).strip();
    assertThat(Long.parseLong(kept)).isLessThan(4 << 20);
  }

  /** Prints how much more heap is in use after a 20 MB message has passed every way. */
  public static final class OneHugeMessage {
    private static final ArenaPool POOL = ArenaPool.create();
    private static final StreamParser PARSER = new StreamParser();
    private static final Serializer SERIALIZER = new Serializer();
    private static final ValueStack STACK = new ValueStack();

    private OneHugeMessage() {}

    public static void main(String[] arguments) {
      pass(10);
      long before = usedHeap();
      pass(20 << 20);
      pass(10);
      System.out.println(usedHeap() - before);
    }

    private static void pass(int length) {
      String text = "x".repeat(length);
      byte[] bytes = Json.serializeToBytes(Json.array(text));
      SERIALIZER.toBytes(Json.array(Json.parse(bytes)));
      try (JsonArena arena = POOL.acquire()) {
        PARSER.reset(arena);
        PARSER.write(bytes, 0, bytes.length);
        PARSER.release();
      }
      STACK.reset();
      STACK.pushString(text);
      STACK.release();
    }

    private static long usedHeap() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
