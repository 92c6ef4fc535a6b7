package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;

class FixedArenaTest {
  private record Sample(String text, int values) {}

  private static final Sample TINY = new Sample("[1]", 2);
  private static final Sample WORDY = new Sample("[\"" + "x".repeat(3000) + "\"]", 2);
  private static final Sample CROWDED = new Sample("[" + "0,".repeat(299) + "0]", 301);

  @Test
  void documentsOfAnyMixFitInTheSumOfTheirSizes() {
    for (List<Sample> samples :
        List.of(
            List.of(TINY, WORDY),
            List.of(TINY, CROWDED),
            List.of(TINY, CROWDED, TINY, WORDY),
            List.of(WORDY, CROWDED, CROWDED))) {
      int room = samples.stream().mapToInt(s -> s.text().length() + 1 + 8 * s.values()).sum();
      assertEquals(samples.stream().map(Sample::text).toList(), parseAll(samples, room));
      assertEquals(
          JsonError.ARENA_FULL,
          assertThrows(JsonException.class, () -> parseAll(samples, room - 50)).error());
    }
  }

  @Test
  void typedGettersReadTheCellsOnlyUntilAReset() {
    try (JsonArena arena = JsonArena.fixed(256)) {
      JsonArray array = parseIn(arena, "[1, 2.5, \"s\"]").asArray();
      assertEquals(1, array.getInt(0));
      assertEquals(2.5, array.getDouble(1));
      assertThrows(JsonDataException.class, () -> array.getDouble(2));
      arena.reset();
      assertThrows(IllegalStateException.class, () -> array.getInt(0));
      assertThrows(IllegalStateException.class, () -> array.getDouble(1));
    }
  }

  private static List<String> parseAll(List<Sample> samples, int room) {
    try (JsonArena arena = JsonArena.fixed(room)) {
      List<JsonValue> trees = new ArrayList<>();
      for (Sample sample : samples) {
        trees.add(parseIn(arena, sample.text()));
      }
      return trees.stream().map(JsonValue::toString).toList();
    }
  }

  private static JsonValue parseIn(JsonArena arena, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    StreamParser parser = new StreamParser();
    parser.reset(arena);
    parser.write(bytes, 0, bytes.length);
    parser.finish();
    return parser.release();
  }
}
