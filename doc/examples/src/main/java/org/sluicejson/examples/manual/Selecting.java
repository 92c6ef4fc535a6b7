package org.sluicejson.examples.manual;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonSource;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;
import org.sluicejson.path.JsonPathMatch;

/** The code of the manual's page on JSONPath. */
final class Selecting {
  record Row(int n, String tag) {}

  private Selecting() {}

  static void file(JsonMapper mapper, Path file, Consumer<Row> store) {
    // start: file
    try (Stream<Row> rows = mapper.stream(JsonPath.of("$[*]"), JsonSource.of(file), Row.class)) {
      rows.forEach(store);
    }
    // end: file
  }

  static void chunks(JsonMapper mapper, ReadableByteChannel channel, Consumer<Row> store)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(16);
    // start: chunks
    ChunkSelector selector = mapper.chunkSelector(JsonPath.of("$[*]"), Row.class, store);
    while (channel.read(buffer.clear()) >= 0) {
      selector.write(buffer.flip()); // stores each row that is complete
    }
    selector.finish();
    // end: chunks
  }

  static List<Object> tree() {
    // start: tree
    JsonValue tree = Json.parse("{\"rows\": [{\"n\": 1}, {\"n\": 2, \"tag\": \"b\"}]}");
    JsonPath path = JsonPath.of("$.rows[?@.n > 1].tag");
    List<JsonValue> tags = path.select(tree); // ["b"]
    JsonPathMatch match = path.selectMatches(tree).get(0);
    String place = match.normalizedPath(); // $['rows'][1]['tag']
    JsonValue removed = tree.removeAtPointer(match.pointer()); // "b"
    // end: tree
    return List.of(tags, place, removed);
  }
}
