package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Checks a {@link JsonReader} against trees and against {@link BasicParser}. */
final class Pulling {
  private Pulling() {}

  /**
   * Ends the reader's window at a few offsets in a row. BasicParser says what the error must be.
   */
  static void checkEdges(byte[] text, ParseOptions options, Input input) {
    Outcome<Object> pushed =
        Outcome.of(
            () -> {
              new BasicParser(new JsonHandler() {}, options).parse(JsonSource.of(text));
              return true;
            });
    Outcome<Object> pulled = Outcome.of(() -> Model.parse(JsonSource.of(text), options));
    if (options.duplicateKeys() != DuplicateKeys.REJECT) { // which is left to a handler
      assertEquals(pushed.detail(), pulled.detail());
    }
    for (int i = 0; i < 4; i++) {
      assertEquals(pulled, Outcome.of(() -> Model.parse(input.splitInTwo(text), options)));
    }
  }

  static void checkDocument(byte[] text, ParseOptions options, Input input) {
    Outcome<JsonValue> tree = Outcome.of(() -> Json.parse(text, options));
    Outcome<Object> pulled = Outcome.of(() -> Model.parse(input.source(text), options));
    assertEquals(tree.detail(), pulled.detail());
    if (tree.failed()) {
      return;
    }
    assertEquals(Model.of(tree.value()), pulled.value());
    assertEquals(pulled.value(), Model.read(tree.value().reader()));
    if (!Outcome.of(() -> Json.parse(text, options.duplicateKeys(DuplicateKeys.REJECT))).failed()) {
      JsonReader reader = JsonReader.of(input.source(text), options);
      wander(reader, tree.value(), JsonPointer.root(), input, input.oneIn(2));
      reader.endDocument();
      wander(tree.value().reader(), tree.value(), JsonPointer.root(), input, true);
    }
  }

  /** Reads a value with detours: wrong requests, skips, and second readings after a rewind. */
  private static void wander(
      JsonReader reader, JsonValue value, JsonPointer path, Input input, boolean marking) {
    assertEquals(path, reader.path());
    if (!value.isNull() && input.oneIn(16)) {
      assertThrows(JsonDataException.class, reader::nextNull);
    }
    if (marking && path.tokens().size() < 4 && input.oneIn(4)) {
      JsonReader.Mark mark = reader.mark();
      if (value instanceof JsonArray && input.oneIn(2)) {
        reader.beginArray();
      } else {
        wander(reader, value, path, input, input.oneIn(2));
      }
      reader.rewind(mark);
    }
    if (input.oneIn(8)) {
      reader.skipValue();
    } else if (value instanceof JsonObject object) {
      reader.beginObject();
      for (Map.Entry<String, JsonValue> member : object.entrySet()) {
        if (input.oneIn(2)) {
          assertEquals(0, reader.nextKey(JsonKeys.of(member.getKey(), member.getKey() + "x")));
        } else {
          assertEquals(member.getKey(), reader.nextKey());
        }
        wander(reader, member.getValue(), path.append(member.getKey()), input, marking);
      }
      reader.endObject();
    } else if (value instanceof JsonArray array) {
      reader.beginArray();
      for (int i = 0; i < array.size(); i++) {
        wander(reader, array.get(i), path.append(i), input, marking);
      }
      reader.endArray();
    } else {
      assertEquals(
          Model.of(value), input.oneIn(2) ? Model.read(reader) : Model.of(JsonValue.read(reader)));
    }
  }

  static void checkSequence(byte[] text, ParseOptions options, Input input) {
    Outcome<List<Object>> trees =
        Outcome.of(() -> Json.parseSequence(input.source(text), options).map(Model::of).toList());
    Outcome<List<Object>> pulled =
        Outcome.of(
            () -> {
              List<Object> documents = new ArrayList<>();
              JsonReader reader = JsonReader.of(input.source(text), options);
              while (reader.hasNextDocument()) {
                documents.add(Model.read(reader));
              }
              return documents;
            });
    assertEquals(trees, pulled);
    assertEquals(lines(JsonSource.of(text), options), lines(input.source(text), options));
  }

  private static Outcome<List<Outcome<Object>>> lines(JsonSource source, ParseOptions options) {
    return Outcome.of(
        () ->
            Json.parseLines(source, options)
                .map(line -> Outcome.of(() -> Model.of(line.orElseThrow())))
                .toList());
  }
}
