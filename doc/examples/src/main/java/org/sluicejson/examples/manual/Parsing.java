package org.sluicejson.examples.manual;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.ParseResult;

/** The code of the manual's page on parsing. */
final class Parsing {
  private Parsing() {}

  static JsonValue config(Path file) {
    // start: options
    ParseOptions relaxed = ParseOptions.defaults().allowComments(true).allowTrailingCommas(true);
    JsonValue config = Json.parse(file, relaxed);
    // end: options
    return config;
  }

  static void lines(Path file, Consumer<JsonValue> store, Consumer<String> log) {
    // start: lines
    try (Stream<ParseResult> lines = Json.parseLines(file)) {
      lines.forEach(
          line -> {
            line.value().ifPresent(store);
            line.error().ifPresent(e -> log.accept(e.getMessage()));
          });
    }
    // end: lines
  }
}
