package org.sluicejson.examples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonValue;

/** Reads the JSON in a {@code text/event-stream}, as a language model's server sends it. */
final class ServerSentEvents {
  private ServerSentEvents() {}

  // start: events
  static void read(InputStream body, Consumer<JsonValue> handler) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(body, UTF_8));
    List<String> data = new ArrayList<>();
    for (String line; (line = lines.readLine()) != null; ) {
      if (line.startsWith("data:") || line.startsWith("\uFEFFdata:")) {
        data.add(line.substring(line.indexOf(':') + 1));
      } else if (line.isEmpty()) { // ends an event; comments and other fields are passed over
        String message = String.join("\n", data).strip();
        data.clear();
        if (message.equals("[DONE]")) {
          return;
        } else if (!message.isEmpty()) {
          handler.accept(Json.parse(message));
        }
      }
    }
    throw new EOFException("The events ended before [DONE]");
  }
  // end: events
}
