package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.StreamParser;

/** Any split, buffer, pause and encoding gives the events, error and locations of one array. */
class ChunkingTest {
  private static final ArenaPool POOL = ArenaPool.create(1 << 20, 1 << 16);
  private static final List<String> WIDE = List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    ParseOptions options = input.parseOptions();
    byte[] text = input.placedText();
    boolean locating = input.oneIn(2);

    Run whole = new Run(options, locating);
    Trace expected = whole.trace(() -> whole.parser.write(text, 0, text.length));
    Run split = new Run(options, locating);
    // From its second document on, a parser learns the shapes of objects, and then expects them.
    for (int earlier = input.below(4); earlier > 0; earlier--) {
      byte[] lesson = lesson(text, input);
      split.trace(() -> split.parser.write(lesson, 0, lesson.length));
    }
    split.pauseEvery = input.oneOf(List.of(0, 0, 1, 2, 7, 255));
    assertEquals(expected, split.trace(() -> split.feed(text, input)));

    checkTrees(text, options, input, expected.end());
    checkSources(text, options, input);
  }

  /** Returns the text, its start, or the text with one byte changed. */
  private static byte[] lesson(byte[] text, Input input) {
    byte[] lesson =
        Arrays.copyOf(text, input.oneIn(3) ? input.below(text.length + 1) : text.length);
    if (lesson.length > 0 && input.oneIn(2)) {
      lesson[input.below(lesson.length)] = (byte) input.below(128);
    }
    return lesson;
  }

  private static void checkTrees(
      byte[] text, ParseOptions options, Input input, Outcome<?> events) {
    StreamParser parser = new StreamParser(options);
    Outcome<Object> expected = Outcome.of(() -> build(parser, text, input, () -> text.length));
    if (expected.error() != JsonError.DUPLICATE_KEY) {
      assertEquals(events.detail(), expected.detail());
    }
    if (!expected.failed()) {
      assertEquals(Model.parse(JsonSource.of(text), options), expected.value());
    }
    // A small source becomes objects at once, where chunks become a flat tree.
    if (Input.isSurelyUtf8(text)) {
      assertEquals(
          Outcome.of(() -> Model.flat(text, options).toString()),
          Outcome.of(() -> Json.parse(input.source(text), options).toString()));
    }
    byte[] lesson = lesson(text, input);
    parser.reset();
    Outcome.of(() -> build(parser, lesson, input, () -> lesson.length));
    // A byte of input becomes at most a U+FFFD of three bytes, or a cell of eight.
    int ample = 12 * text.length + 64;
    int room = input.oneIn(2) ? 16 + input.below(ample) : ample;
    try (JsonArena arena = input.oneIn(2) ? JsonArena.fixed(room) : POOL.acquire()) {
      parser.reset(arena);
      Outcome<Object> actual =
          Outcome.of(() -> build(parser, text, input, input.sizes(text.length)));
      if (actual.error() != JsonError.ARENA_FULL || room >= ample) {
        assertEquals(expected, actual);
      }
    }
  }

  private static Object build(StreamParser parser, byte[] text, Input input, IntSupplier sizes) {
    for (int from = 0; from < text.length; ) {
      from +=
          parser.write(input.buffer(text, from, Math.min(sizes.getAsInt(), text.length - from)));
    }
    return Model.of(parser.release());
  }

  private static void checkSources(byte[] text, ParseOptions options, Input input) {
    Run run = new Run(options, false);
    Trace expected = run.trace(() -> run.parser.parse(JsonSource.of(text)));
    assertEquals(expected, run.trace(() -> run.parser.parse(input.source(text))));

    // Offsets and the document's length depend on the encoding, so only good text is compared.
    Optional<String> decoded = Input.decode(text);
    if (decoded.isPresent()
        && decoded.get().indexOf(0) < 0
        && !expected.end().failed()
        && options.maxDocumentLength() == Long.MAX_VALUE) {
      String marked = (input.oneIn(2) ? "\uFEFF" : "") + decoded.get();
      JsonSource source =
          switch (input.below(4)) {
            case 0 -> JsonSource.of(marked);
            case 1 -> JsonSource.of(new StringReader(marked));
            default -> input.source(marked.getBytes(Charset.forName(input.oneOf(WIDE))));
          };
      assertEquals(expected, run.trace(() -> run.parser.parse(source)));
    }
  }

  private record Trace(List<String> events, List<JsonLocation> places, Outcome<Boolean> end) {}

  /** A parser whose handler records, and may pause or ask where it is. */
  private static final class Run {
    final Recorder recorder = new Recorder();
    final List<JsonLocation> places = new ArrayList<>();
    final BasicParser parser;
    int pauseEvery;
    boolean paused;

    Run(ParseOptions options, boolean locating) {
      // Parts depend on the split, so only whole tokens have places to compare.
      parser = new BasicParser(locating ? JsonHandler.joiningParts(recorder) : recorder, options);
      recorder.afterCallback(
          () -> {
            assertFalse(paused, "an event after a pause");
            if (locating) {
              places.add(parser.location());
            }
            if (pauseEvery > 0 && recorder.callbacks() % pauseEvery == 0) {
              paused = true;
              parser.pause();
            }
          });
    }

    Trace trace(Runnable feed) {
      recorder.clear();
      places.clear();
      parser.reset();
      Outcome<Boolean> end =
          Outcome.of(
              () -> {
                feed.run();
                stopPausing();
                parser.finish();
                return parser.done();
              });
      return new Trace(recorder.events(), List.copyOf(places), end);
    }

    void feed(byte[] text, Input input) {
      IntSupplier sizes = input.sizes(text.length);
      for (int from = 0; from < text.length; ) {
        int length = Math.min(sizes.getAsInt(), text.length - from);
        ByteBuffer chunk = input.buffer(text, from, length);
        do {
          paused = false;
          int left = chunk.remaining();
          int used = parser.writeSome(chunk);
          assertEquals(left - used, chunk.remaining());
          from += used;
        } while (paused && chunk.hasRemaining());
        if (chunk.hasRemaining()) {
          assertTrue(parser.done(), "stopped early inside the document");
          stopPausing();
          from += parser.write(text, from, text.length - from);
        }
        if (chunk.hasArray()) {
          Arrays.fill(
              chunk.array(), chunk.arrayOffset(), chunk.arrayOffset() + chunk.limit(), (byte) '!');
        }
      }
    }

    private void stopPausing() {
      pauseEvery = 0;
      paused = false;
    }
  }
}
