package org.sluicejson.examples.manual;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonText;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/** The code of the README. */
final class Readme {
  private Readme() {}

  static String bind() {
    // start: bind
    record Order(long id, List<String> items) {}

    Order order = Json.parse("{\"id\": 7, \"items\": [\"rope\"]}", Order.class);
    String text = Json.serialize(order); // {"id":7,"items":["rope"]}
    // end: bind
    return text;
  }

  static String oneLiner() {
    // start: one-liner
    JsonValue order = Json.parse("{\"items\": [{\"id\": 7, \"price\": 1.10}]}");
    long id = order.at("items").at(0).at("id").asLong();
    String reply = Json.serialize(Json.object("accepted", id)); // {"accepted":7}
    // end: one-liner
    return reply;
  }

  static JsonValue receive(ReadableByteChannel channel, ByteBuffer buffer) throws IOException {
    // start: network
    StreamParser parser = new StreamParser();
    while (!parser.done() && channel.read(buffer.clear()) >= 0) {
      parser.writeSome(buffer.flip());
    }
    JsonValue message = parser.release();
    // end: network
    return message;
  }

  static List<Long> integers(Path file) {
    // start: handler
    List<Long> integers = new ArrayList<>();
    JsonHandler handler =
        new JsonHandler() {
          @Override
          public void onInt64(long value, JsonText text) {
            integers.add(value);
          }
        };
    new BasicParser(handler).parse(JsonSource.of(file));
    // end: handler
    return integers;
  }
}
