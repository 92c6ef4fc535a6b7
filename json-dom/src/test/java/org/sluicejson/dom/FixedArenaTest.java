package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonSource;

class FixedArenaTest {
  private record Sample(String text, int values) {
    int size() {
      return text.length() + 1 + 8 * values;
    }
  }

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
      int room = samples.stream().mapToInt(Sample::size).sum();
      assertEquals(samples.stream().map(Sample::text).toList(), parseAll(samples, room));
      assertEquals(
          JsonError.ARENA_FULL,
          assertThrows(JsonParseException.class, () -> parseAll(samples, room - 50)).error());
    }
  }

  /** After a lopsided document, text and cells each have room beyond their share of the budget. */
  @ParameterizedTest
  @ValueSource(strings = {"[1,2,3]", "{\"a\":[null]}", "\"some words\"", "1234567890", "true"})
  void aLaterDocumentThatDoesNotFitIsALocatedErrorThatSticks(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    for (Sample lopsided : List.of(WORDY, CROWDED)) {
      // A finished tree keeps neither its root's cell nor its extra byte, so one cell is left over.
      int taken = TINY.size() + lopsided.size() - 2 * 9 + 8;
      for (int free = 0; free < bytes.length; free++) {
        for (int chunk : new int[] {1, bytes.length}) {
          try (JsonArena arena = JsonArena.fixed(taken + free)) {
            parseIn(arena, TINY.text());
            JsonValue earlier = parseIn(arena, lopsided.text());
            StreamParser parser = new StreamParser();
            parser.reset(arena);
            JsonParseException failure =
                assertThrows(JsonParseException.class, () -> feed(parser, bytes, chunk));
            assertEquals(JsonError.ARENA_FULL, failure.error());
            long offset = failure.location().offset();
            assertTrue(offset > 0 && offset <= bytes.length, failure.getMessage());
            assertEquals(failure.location(), parser.location());
            assertFalse(parser.done());
            assertSame(failure, assertThrows(JsonParseException.class, parser::release));
            assertEquals(lopsided.text(), earlier.toString());
          }
        }
      }
    }
  }

  @Test
  void aValueStackIsHeldToTheBudgetBesideOtherTrees() {
    try (JsonArena arena = JsonArena.fixed(TINY.size() + WORDY.size())) {
      parseIn(arena, TINY.text());
      parseIn(arena, WORDY.text());
      ValueStack stack = new ValueStack();
      stack.reset(arena);
      JsonDataException failure =
          assertThrows(
              JsonDataException.class,
              () -> {
                stack.pushString("x".repeat(16));
                stack.release();
              });
      assertEquals(JsonError.ARENA_FULL, failure.error());
    }
  }

  @Test
  void parsingASourceLetsGoOfTheArena() {
    StreamParser parser = new StreamParser();
    JsonValue whole;
    try (JsonArena arena = JsonArena.fixed(0)) {
      parser.reset(arena);
      whole = parser.parse(JsonSource.of(WORDY.text()));
    }
    assertEquals(WORDY.text(), whole.toString());
    feed(parser, CROWDED.text().getBytes(UTF_8), 100);
    assertEquals(CROWDED.text(), parser.release().toString());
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
    feed(parser, bytes, bytes.length);
    return parser.release();
  }

  private static void feed(StreamParser parser, byte[] bytes, int chunk) {
    for (int from = 0; from < bytes.length; from += chunk) {
      parser.write(bytes, from, Math.min(chunk, bytes.length - from));
    }
    parser.finish();
  }
}
