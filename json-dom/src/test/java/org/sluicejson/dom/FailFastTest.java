package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;

/** Wherever the JDK's collection notices a change during an iteration, the tree does too. */
class FailFastTest {
  private static final JsonValue ZERO = JsonNumber.of(0);

  @Test
  void anArrayFailsWhereAnArrayListDoes() {
    Supplier<List<JsonValue>> ours = () -> Fixtures.flat("[1,2,3]").asArray();
    compare(
        ours,
        () -> new ArrayList<>(ours.get()),
        List.of(
            (list, step) -> list.forEach(v -> step.run()),
            (list, step) -> list.iterator().forEachRemaining(v -> step.run()),
            (list, step) -> list.listIterator().forEachRemaining(v -> step.run()),
            (list, step) -> list.spliterator().forEachRemaining(v -> step.run()),
            (list, step) -> list.subList(0, 3).spliterator().forEachRemaining(v -> step.run()),
            (list, step) -> list.replaceAll(v -> after(step, v)),
            (list, step) -> list.removeIf(v -> after(step, false)),
            (list, step) -> list.sort(Comparator.comparing(v -> after(step, 0)))),
        List.of(
            list -> list.add(ZERO),
            list -> list.remove(0),
            list -> list.sort(Comparator.comparing(v -> 0))));
  }

  @Test
  void anObjectFailsWhereALinkedHashMapDoes() {
    Supplier<Map<String, JsonValue>> ours = () -> Json.object("a", 1, "b", 2, "c", 3);
    compare(
        ours,
        () -> new LinkedHashMap<>(ours.get()),
        List.of(
            (map, step) -> map.forEach((k, v) -> step.run()),
            (map, step) -> map.keySet().forEach(k -> step.run()),
            (map, step) -> map.values().iterator().forEachRemaining(v -> step.run()),
            (map, step) -> map.entrySet().spliterator().forEachRemaining(e -> step.run()),
            (map, step) -> map.replaceAll((k, v) -> after(step, v))),
        List.of(map -> map.put("d", ZERO), map -> map.remove("a"), Map::clear));
  }

  private static <T> T after(Runnable step, T result) {
    step.run();
    return result;
  }

  private static <C> void compare(
      Supplier<C> ours,
      Supplier<C> peer,
      List<BiConsumer<C, Runnable>> walks,
      List<Consumer<C>> changes) {
    int noticed = 0;
    for (BiConsumer<C, Runnable> walk : walks) {
      for (Consumer<C> change : changes) {
        for (int at = 0; at < 3; at++) {
          if (fails(peer.get(), walk, change, at)) {
            noticed++;
            assertThat(fails(ours.get(), walk, change, at))
                .as("walk %d, change %d, step %d", walks.indexOf(walk), changes.indexOf(change), at)
                .isTrue();
          }
        }
      }
    }
    assertThat(noticed).isGreaterThan(walks.size() * changes.size());
  }

  private static <C> boolean fails(
      C collection, BiConsumer<C, Runnable> walk, Consumer<C> change, int at) {
    int[] steps = {0};
    try {
      walk.accept(
          collection,
          () -> {
            if (steps[0]++ == at) {
              change.accept(collection);
            }
          });
      return false;
    } catch (ConcurrentModificationException e) {
      return true;
    }
  }
}
