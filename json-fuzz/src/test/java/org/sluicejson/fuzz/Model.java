package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonKind;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/**
 * Documents as plain Java collections, to check trees against: an object is a {@link Members}, an
 * array an {@link Elements}, and the rest are a String, a Boolean, a {@link Numeral} or {@link
 * #NULL}.
 */
final class Model {
  static final Object NULL = JsonKind.NULL;

  record Numeral(String text) {}

  record Elements(List<Object> list) {}

  /** Unlike in a map, order counts. */
  record Members(Map<String, Object> map) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Members members
          && List.copyOf(map.entrySet()).equals(List.copyOf(members.map.entrySet()));
    }

    @Override
    public int hashCode() {
      return map.hashCode();
    }
  }

  private Model() {}

  /** Reads a tree through its accessors, and looks each key up as well. */
  static Object of(JsonValue value) {
    if (value instanceof JsonObject object) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (Map.Entry<String, JsonValue> member : object.entrySet()) {
        assertNull(map.put(member.getKey(), of(object.at(member.getKey()))), "a repeated key");
      }
      assertEquals(map.size(), object.size());
      return new Members(map);
    } else if (value instanceof JsonArray array) {
      List<Object> list = new ArrayList<>();
      for (JsonValue element : array) {
        list.add(of(element));
      }
      return new Elements(list);
    }
    return switch (value.kind()) {
      case STRING -> value.asString();
      case NUMBER -> new Numeral(value.toString());
      case BOOLEAN -> value.asBoolean();
      default -> NULL;
    };
  }

  /** Reads a whole document with no tree in between. */
  static Object parse(JsonSource source, ParseOptions options) {
    try (JsonReader reader = JsonReader.of(source, options)) {
      Object model = read(reader);
      reader.endDocument();
      return model;
    }
  }

  static Object read(JsonReader reader) {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, Object> map = new LinkedHashMap<>();
        boolean firstWins = reader.options().duplicateKeys() == DuplicateKeys.FIRST_WINS;
        reader.beginObject();
        while (reader.hasNext()) {
          map.merge(reader.nextKey(), read(reader), (first, last) -> firstWins ? first : last);
        }
        reader.endObject();
        return new Members(map);
      }
      case BEGIN_ARRAY -> {
        List<Object> list = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          list.add(read(reader));
        }
        reader.endArray();
        return new Elements(list);
      }
      case STRING -> {
        return reader.nextString();
      }
      case NUMBER -> {
        return new Numeral(reader.nextNumberText());
      }
      case BOOLEAN -> {
        return reader.nextBoolean();
      }
      default -> {
        reader.nextNull();
        return NULL;
      }
    }
  }

  /** Parses UTF-8 to a flat tree, however small it is. */
  static JsonValue flat(byte[] text, ParseOptions options) {
    StreamParser parser = new StreamParser(options);
    parser.write(text, 0, text.length);
    return parser.release();
  }
}
