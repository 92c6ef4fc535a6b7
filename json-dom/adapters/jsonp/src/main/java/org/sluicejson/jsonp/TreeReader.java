package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonParsingException;
import org.sluicejson.Json;
import org.sluicejson.core.ParseOptions;

/** Reads the whole input as one document. */
final class TreeReader implements JsonReader {
  private final TextInput input;
  private final ParseOptions options;
  private boolean used;

  TreeReader(TextInput input, ParseOptions options) {
    this.input = input;
    this.options = options;
  }

  @Override
  public JsonStructure read() {
    return read(JsonStructure.class, "an object or an array");
  }

  @Override
  public JsonObject readObject() {
    return read(JsonObject.class, "an object");
  }

  @Override
  public JsonArray readArray() {
    return read(JsonArray.class, "an array");
  }

  private <T> T read(Class<T> type, String wanted) {
    JsonValue value = readValue();
    if (!type.isInstance(value)) {
      throw new JsonParsingException(
          "Expected " + wanted + " but the document's type is " + value.getValueType(),
          Location.UNKNOWN);
    }
    return type.cast(value);
  }

  @Override
  public JsonValue readValue() {
    if (used) {
      throw new IllegalStateException("The reader has been used or closed");
    }
    used = true;
    try {
      return Conversions.view(Json.parse(input.source(), options));
    } catch (RuntimeException e) {
      throw input.translate(e);
    }
  }

  @Override
  public void close() {
    used = true;
    input.close();
  }
}
