package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.function.Consumer;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;
import org.sluicejson.dom.StreamParser;

/** The code of the manual's page on streaming. */
final class Network {
  private Network() {}

  static void receive(ReadableByteChannel channel, ByteBuffer buffer, Consumer<JsonValue> handler)
      throws IOException {
    // start: receive
    StreamParser parser = new StreamParser(ParseOptions.defaults().maxDocumentLength(1 << 20));
    while (channel.read(buffer.clear()) >= 0) {
      for (buffer.flip(); buffer.hasRemaining(); ) {
        parser.writeSome(buffer);
        if (parser.done()) {
          handler.accept(parser.release());
          parser.reset();
        }
      }
    }
    if (parser.started()) {
      handler.accept(parser.release()); // completes a bare number, or throws INCOMPLETE
    }
    // end: receive
  }

  static void send(JsonValue message, ByteBuffer buffer, WritableByteChannel channel)
      throws IOException {
    // start: send
    Serializer serializer = new Serializer();
    serializer.reset(message);
    while (!serializer.done()) {
      serializer.read(buffer.clear());
      for (buffer.flip(); buffer.hasRemaining(); ) {
        channel.write(buffer);
      }
    }
    // end: send
  }

  static void follow(Iterable<String> fragments, Consumer<JsonValue> show) {
    // start: snapshot
    StreamParser parser = new StreamParser();
    for (String fragment : fragments) {
      parser.write(UTF_8.encode(fragment));
      parser.snapshot(true).ifPresent(show);
    }
    parser.finish();
    // end: snapshot
  }
}
