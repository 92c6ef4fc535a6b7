package org.sluicejson.examples.manual;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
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

  record Visit(String page) {}

  static void typedLines(
      JsonMapper mapper, Path file, Consumer<Visit> store, Consumer<String> log) {
    // start: typed
    BiConsumer<JsonLocation, JsonException> onBadLine =
        (start, e) -> log.accept("Line " + start.line() + ": " + e.getMessage());
    try (Stream<Visit> visits = mapper.parseLines(JsonSource.of(file), Visit.class, onBadLine)) {
      visits.forEach(store);
    }
    // end: typed
  }

  static void copyRecords(InputStream input, OutputStream output) {
    // start: records
    ParseOptions records = ParseOptions.defaults().recordSeparators(true);
    Stream<JsonValue> intact =
        Json.parseLines(JsonSource.of(input), records).flatMap(result -> result.value().stream());
    Json.serializeTextSequence(intact, output, WriteOptions.defaults());
    // end: records
  }
}
