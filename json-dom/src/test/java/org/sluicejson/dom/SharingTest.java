package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.sluicejson.dom.Fixtures.built;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.json;
import static org.sluicejson.dom.Fixtures.parseIn;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.sluicejson.Json;

@Timeout(120)
class SharingTest {
  private static final int THREADS = 6;

  private static <T> List<T> runAll(
      ExecutorService executor, int tasks, IntFunction<Callable<T>> task) throws Exception {
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future :
          executor.invokeAll(IntStream.range(0, tasks).mapToObj(task).toList())) {
        results.add(future.get());
      }
      return results;
    } finally {
      executor.shutdownNow();
    }
  }

  /** Returns whether a tagged payload comes back whole, from the pool and from the one-liners. */
  private static boolean keepsItsTag(ArenaPool pool, String tag, int copies) {
    String text = joined("[", copies, i -> "{\"tag\":\"" + tag + "\"}", "]");
    try (JsonArena arena = pool.acquire()) {
      JsonValue value = parseIn(arena, text);
      return Json.serialize(built(value)).equals(text) && Json.parse(text).equals(value);
    }
  }

  @Test
  void threadsThatShareAPoolSeeOnlyTheirOwnData() throws Exception {
    ArenaPool pool = ArenaPool.create();
    List<Boolean> results =
        runAll(
            Executors.newFixedThreadPool(THREADS),
            1500,
            i -> () -> keepsItsTag(pool, "t" + i, i % 50 == 0 ? 1500 : i % 9));
    assertThat(results).containsOnly(true);
    assertThat(pool.openArenas()).isZero();
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21, disabledReason = "Virtual threads need JDK 21")
  void aPoolStaysCappedUnder50000VirtualThreads() throws Exception {
    ArenaPool pool = ArenaPool.create(1 << 20, 1 << 16);
    ExecutorService executor =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    CountDownLatch allHoldOne = new CountDownLatch(50_000);
    IntFunction<Callable<Boolean>> task =
        i ->
            () -> {
              try (JsonArena arena = pool.acquire()) {
                JsonValue value = parseIn(arena, "[" + i + "]");
                allHoldOne.countDown();
                allHoldOne.await();
                return Json.parse(Json.serialize(value)).at(0).asInt() == i;
              }
            };
    assertThat(runAll(executor, 50_000, task)).containsOnly(true);
    assertThat(pool.openArenas()).isZero();
    assertThat(pool.retainedBytes()).isBetween(1L, 1L << 20);
  }

  @Test
  void concurrentReadersGetTheSameChildren() throws Exception {
    String text = json(joined("[", 3000, i -> "{'n':" + i + ",'list':[" + i + "]}", "]"));
    List<JsonValue> trees = Stream.generate(() -> Fixtures.flat(text)).limit(8).toList();
    CyclicBarrier together = new CyclicBarrier(THREADS);
    IntFunction<Callable<List<JsonValue>>> reader =
        thread ->
            () -> {
              List<JsonValue> seen = new ArrayList<>();
              for (JsonValue tree : trees) {
                together.await();
                readAll(tree.asArray(), thread % 2 == 0, seen);
              }
              return seen;
            };
    List<List<JsonValue>> results = runAll(Executors.newFixedThreadPool(THREADS), THREADS, reader);
    for (List<JsonValue> seen : results) {
      assertEquals(8 * 3000 * 3, seen.size());
      for (int i = 0; i < seen.size(); i++) {
        assertSame(results.get(0).get(i), seen.get(i));
      }
    }
    trees.forEach(tree -> assertEquals(text, tree.toString()));
  }

  private static void readAll(JsonArray array, boolean iterating, List<JsonValue> seen) {
    Iterator<JsonValue> elements = iterating ? array.iterator() : null;
    for (int i = 0; i < array.size(); i++) {
      JsonObject object = (iterating ? elements.next() : array.get(i)).asObject();
      seen.add(object);
      seen.addAll(iterating ? object.values() : List.of(object.at("n"), object.at("list")));
      assertEquals(i, object.getInt("n"));
    }
  }

  @Test
  void readersAndWritersOfTextMayRaceWhileATreeLetsGoOfItsCells() throws Exception {
    String text =
        Fixtures.joined(
            "[",
            300,
            i -> "{\"n\":" + i + ",\"s\":\"x\",\"e\":[],\"o\":{\"k" + i + "\":1.5}}",
            "]");
    List<JsonValue> trees = Stream.generate(() -> Fixtures.flat(text)).limit(300).toList();
    List<Function<JsonValue, Boolean>> readers =
        List.of(
            tree -> built(tree).toString().equals(text),
            tree -> tree.toString().equals(text),
            tree ->
                IntStream.range(0, 300)
                    .allMatch(
                        i ->
                            tree.at(i).asObject().getInt("n") == i
                                && tree.at(i).at("o").asObject().getDouble("k" + i) == 1.5),
            tree -> tree.deepCopy().equals(tree));

    for (JsonValue tree : trees) {
      assertThat(readers.parallelStream().map(reader -> reader.apply(tree))).containsOnly(true);
    }
  }
}
