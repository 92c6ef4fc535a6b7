package org.sluicejson.examples.manual;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** The code of the manual's pages on the tree, numbers, arenas and errors. */
final class TreeExamples {
  private TreeExamples() {}

  static JsonValue build() {
    // start: build
    JsonObject user = Json.object("name", "Ada", "tags", Json.array("maths"));
    user.set("born", 1815).insert(0, "id", JsonNumber.of(1));
    user.at("tags").asArray().append("engines");
    // {"id":1,"name":"Ada","tags":["maths","engines"],"born":1815}
    // end: build
    return user;
  }

  static List<Object> numbers() {
    // start: numbers
    JsonValue numbers = Json.parse("[1.10, 2.0, 1e400]");
    BigDecimal price = numbers.at(0).asBigDecimal(); // 1.10
    int count = numbers.at(1).asInt(); // 2
    String text = Json.serialize(numbers); // [1.10,2.0,1e400]
    // end: numbers
    return List.of(price, count, text);
  }

  static JsonValue user(ArenaPool pool, StreamParser parser, ByteBuffer request) {
    // start: pooled
    try (JsonArena arena = pool.acquire()) {
      parser.reset(arena);
      parser.write(request);
      return parser.release().at("user").deepCopy(); // the copy outlives the arena
    }
    // end: pooled
  }

  static long sumOfIds(StreamParser parser, List<ByteBuffer> messages) {
    long sum = 0;
    // start: fixed
    try (JsonArena arena = JsonArena.fixed(4096)) {
      for (ByteBuffer message : messages) {
        arena.reset();
        parser.reset(arena);
        parser.write(message);
        sum += parser.release().asObject().getLong("id");
      }
    }
    // end: fixed
    return sum;
  }

  static List<Object> error() {
    // start: error
    JsonParseException e = Json.tryParse("[1, 2,]").error().orElseThrow();
    JsonError cause = e.error(); // SYNTAX
    long offset = e.location().offset(); // 6
    String message = e.getMessage();
    // Trailing comma before ']' at line 1, column 7; ParseOptions.allowTrailingCommas accepts it
    // end: error
    return List.of(cause, offset, message);
  }
}
