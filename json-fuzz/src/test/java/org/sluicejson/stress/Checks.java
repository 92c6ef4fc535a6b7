package org.sluicejson.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** What the races have in common. */
final class Checks {
  static final String RIGHT = "right";
  static final String BOTH_RIGHT = "right, right";
  static final String REFUSED = "refused";

  private Checks() {}

  /** Returns {@link #RIGHT}, {@link #REFUSED} if an arena has ended, or what came instead. */
  static String expect(Object expected, Supplier<Object> action) {
    try {
      Object actual = action.get();
      return expected.equals(actual) ? RIGHT : "wrong: " + actual;
    } catch (RuntimeException e) {
      boolean ended = e instanceof IllegalStateException && e.toString().contains("arena");
      return ended ? REFUSED : "threw " + e.getClass().getSimpleName();
    }
  }

  /** Parses to a flat tree, whose children are made when they are asked for. */
  static JsonValue flat(String text) {
    return feed(new StreamParser(), text);
  }

  static JsonValue parseIn(JsonArena arena, String text) {
    StreamParser parser = new StreamParser();
    parser.reset(arena);
    return feed(parser, text);
  }

  private static JsonValue feed(StreamParser parser, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    parser.write(bytes, 0, bytes.length);
    parser.finish();
    return parser.release();
  }
}
