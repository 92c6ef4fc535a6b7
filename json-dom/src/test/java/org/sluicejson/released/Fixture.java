package org.sluicejson.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.edit.JsonMergePatch;
import org.sluicejson.edit.JsonPatch;

/**
 * The text that the released build wrote: a name, a tab and JSON on each line. {@link #main} prints
 * it, so this class and the samples keep to the released API.
 */
final class Fixture {
  static final String BEFORE =
      "{\"gates\":[1,2,3,4],\"a/b\":{\"~\":1.10,\"kept\":true},\"gone\":\"é\"}";
  static final String AFTER =
      "{\"gates\":[1,3,4,5],\"a/b\":{\"~\":2.50,\"kept\":true},\"new\":{\"x\":[]}}";

  /** Every operation of RFC 6902; it too turns {@link #BEFORE} into {@link #AFTER}. */
  private static final String OPERATIONS =
      """
      [{"op": "test", "path": "/a~1b/~0", "value": 1.1},
       {"op": "replace", "path": "/a~1b/~0", "value": 2.50},
       {"op": "remove", "path": "/gates/1"},
       {"op": "add", "path": "/gates/-", "value": 5},
       {"op": "add", "path": "/gone", "value": {"x": []}},
       {"op": "copy", "from": "/gone", "path": "/new"},
       {"op": "move", "from": "/gone", "path": "/new"}]
      """;

  private Fixture() {}

  /** Returns what the library on the class path writes. */
  static Map<String, String> written() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Sample<?> sample : Sample.all()) {
      if (texts.put(sample.name(), sample.write()) != null) {
        throw new IllegalStateException("Two samples are named " + sample);
      }
    }
    texts.put("Stream", Json.serialize(List.of(Stream.of("a", "b"), IntStream.range(0, 2))));
    texts.put("patch", JsonPatch.of(Json.parse(OPERATIONS)).toString());
    texts.put("diff", JsonPatch.diff(Json.parse(BEFORE), Json.parse(AFTER)).toString());
    texts.put("merge patch", JsonMergePatch.diff(Json.parse(BEFORE), Json.parse(AFTER)).toString());
    return texts;
  }

  static Map<String, String> stored() {
    try (InputStream file = Fixture.class.getResourceAsStream("fixture.tsv")) {
      return parse(new String(file.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, String> parse(String lines) {
    Map<String, String> texts = new LinkedHashMap<>();
    lines.lines().map(line -> line.split("\t", 2)).forEach(cells -> texts.put(cells[0], cells[1]));
    return texts;
  }

  public static void main(String[] arguments) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    written().forEach((name, text) -> out.print(name + "\t" + text + "\n"));
  }
}
