package org.sluicejson.bench.library;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.Json;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Sluice JSON on its defaults. */
public final class SluiceLibrary implements Library<JsonValue> {
  public static final String NAME = "Sluice";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public JsonValue parse(byte[] json) {
    return Json.parse(json);
  }

  @Override
  public JsonValue parse(String json) {
    return Json.parse(json);
  }

  @Override
  public JsonValue parseAndRead(byte[] json, Digest digest) {
    JsonValue tree = Json.parse(json);
    read(tree, digest);
    return tree;
  }

  private static void read(JsonValue node, Digest digest) {
    if (node instanceof JsonString string) {
      digest.text(string.asString());
    } else if (node instanceof JsonNumber number) {
      digest.number(number.asDouble());
    } else if (node instanceof JsonObject object) {
      for (Map.Entry<String, JsonValue> member : object.entrySet()) {
        digest.text(member.getKey());
        read(member.getValue(), digest);
      }
    } else if (node instanceof JsonArray array) {
      for (JsonValue element : array) {
        read(element, digest);
      }
    } else if (node instanceof JsonBoolean bool) {
      digest.bool(bool.asBoolean());
    }
  }

  @Override
  public byte[] toBytes(JsonValue tree) {
    return Json.serializeToBytes(tree);
  }

  @Override
  public String toText(JsonValue tree) {
    return Json.serialize(tree);
  }

  @Override
  public JsonValue build(Object plain) {
    if (plain instanceof Map<?, ?> members) {
      JsonObject object = Json.object();
      members.forEach((key, value) -> object.put((String) key, build(value)));
      return object;
    } else if (plain instanceof List<?> elements) {
      JsonArray array = Json.array();
      elements.forEach(element -> array.add(build(element)));
      return array;
    } else if (plain instanceof String text) {
      return JsonString.of(text);
    } else if (plain instanceof Number number) {
      return Token.isInteger(number)
          ? JsonNumber.of(number.longValue())
          : JsonNumber.of(number.doubleValue());
    }
    return plain instanceof Boolean value ? JsonBoolean.of(value) : JsonNull.INSTANCE;
  }

  @Override
  public @Nullable JsonValue member(JsonValue object, String key) {
    return object.asObject().get(key);
  }

  @Override
  public JsonValue element(JsonValue array, int index) {
    return array.at(index);
  }

  @Override
  public void pull(byte[] json, Digest digest) {
    JsonReader reader = JsonReader.of(json);
    while (true) {
      switch (reader.peek()) {
        case BEGIN_OBJECT -> reader.beginObject();
        case END_OBJECT -> reader.endObject();
        case BEGIN_ARRAY -> reader.beginArray();
        case END_ARRAY -> reader.endArray();
        case KEY -> digest.text(reader.nextKey());
        case STRING -> digest.text(reader.nextString());
        case NUMBER -> digest.number(reader.nextDouble());
        case BOOLEAN -> digest.bool(reader.nextBoolean());
        case NULL -> reader.nextNull();
        case END_DOCUMENT -> {
          return;
        }
      }
    }
  }

  @Override
  public byte[] write(Token[] tokens) {
    JsonWriter writer = JsonWriter.inMemory();
    for (Token token : tokens) {
      switch (token.kind()) {
        case BEGIN_OBJECT -> writer.beginObject();
        case END_OBJECT -> writer.endObject();
        case BEGIN_ARRAY -> writer.beginArray();
        case END_ARRAY -> writer.endArray();
        case KEY -> writer.key(token.text());
        case STRING -> writer.value(token.text());
        case INTEGER -> writer.value(token.integer());
        case DECIMAL -> writer.value(token.decimal());
        case TRUE -> writer.value(true);
        case FALSE -> writer.value(false);
        case NULL -> writer.nullValue();
      }
    }
    return writer.toBytes();
  }
}
