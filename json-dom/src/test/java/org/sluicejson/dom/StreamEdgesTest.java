package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;

/** Keys that a chunk cuts, and what a sequence promises about its stream. */
class StreamEdgesTest {
  @Test
  void aLongCutKeyIsNotTakenForAKnownKeyWithTheSameEnds() {
    StreamParser parser = new StreamParser();
    for (int i = 0; i < 50; i++) {
      parse(parser, "[" + "{\"ab\":1},".repeat(20) + "0]");
    }
    String middle = "x".repeat(100);
    JsonValue array = parse(parser, "[{\"ab\":1},{\"a", middle, "b\":2}]");
    assertTrue(array.asArray().get(0).asObject().containsKey("ab")); // its shape now has a table
    JsonObject object = array.asArray().get(1).asObject();
    assertFalse(object.containsKey("ab"));
    assertEquals(List.of("a" + middle + "b"), List.copyOf(object.keySet()));
  }

  @Test
  void aResetForgetsTheStartOfAKey() {
    StreamParser parser =
        new StreamParser(ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT));
    write(parser, "{\"left");
    assertEquals(2, parse(parser, "{\"k", "ey\":1,\"leftkey\":2}").asObject().size());
  }

  @Test
  void aSequenceIsOrderedAndLeavesTheCallersStreamOpen() {
    AtomicBoolean closed = new AtomicBoolean();
    InputStream stream =
        new ByteArrayInputStream("1 2".getBytes(UTF_8)) {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    try (Stream<JsonValue> documents = new StreamParser().parseSequence(JsonSource.of(stream))) {
      Spliterator<JsonValue> spliterator = documents.spliterator();
      assertTrue(spliterator.hasCharacteristics(Spliterator.ORDERED));
      spliterator.forEachRemaining(document -> {});
    }
    assertFalse(closed.get());
  }

  private static JsonValue parse(StreamParser parser, String... chunks) {
    parser.reset();
    for (String chunk : chunks) {
      write(parser, chunk);
    }
    return parser.release();
  }

  private static void write(StreamParser parser, String chunk) {
    byte[] bytes = chunk.getBytes(UTF_8);
    parser.write(bytes, 0, bytes.length);
  }
}
