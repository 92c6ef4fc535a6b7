package org.sluicejson.bench.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gson without HTML escaping, and writing null members. It works on characters only, so bytes are
 * decoded and encoded whole, by the JDK's intrinsics.
 */
public final class GsonLibrary implements Library<JsonElement> {
  public static final String NAME = "Gson";

  /** Made on first use: parsing needs none, and must not pay for it in a cold JVM. */
  private static final class Writing {
    static final Gson GSON = new GsonBuilder().disableHtmlEscaping().serializeNulls().create();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public JsonElement parse(byte[] json) {
    return parse(new String(json, UTF_8));
  }

  @Override
  public JsonElement parse(String json) {
    return JsonParser.parseString(json);
  }

  @Override
  public JsonElement parseAndRead(byte[] json, Digest digest) {
    JsonElement tree = parse(json);
    read(tree, digest);
    return tree;
  }

  private static void read(JsonElement node, Digest digest) {
    if (node instanceof JsonPrimitive scalar) {
      if (scalar.isString()) {
        digest.text(scalar.getAsString());
      } else if (scalar.isNumber()) {
        digest.number(scalar.getAsDouble());
      } else {
        digest.bool(scalar.getAsBoolean());
      }
    } else if (node instanceof JsonObject object) {
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        digest.text(member.getKey());
        read(member.getValue(), digest);
      }
    } else if (node instanceof JsonArray array) {
      for (JsonElement element : array) {
        read(element, digest);
      }
    }
  }

  @Override
  public byte[] toBytes(JsonElement tree) {
    return toText(tree).getBytes(UTF_8);
  }

  @Override
  public String toText(JsonElement tree) {
    StringBuilder text = new StringBuilder();
    Writing.GSON.toJson(tree, text);
    return text.toString();
  }

  @Override
  public JsonElement build(Object plain) {
    return Writing.GSON.toJsonTree(plain);
  }

  @Override
  public @Nullable JsonElement member(JsonElement object, String key) {
    return object.getAsJsonObject().get(key);
  }

  @Override
  public JsonElement element(JsonElement array, int index) {
    return array.getAsJsonArray().get(index);
  }

  @Override
  public void pull(byte[] json, Digest digest) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(new String(json, UTF_8)));
    while (true) {
      switch (reader.peek()) {
        case BEGIN_OBJECT -> reader.beginObject();
        case END_OBJECT -> reader.endObject();
        case BEGIN_ARRAY -> reader.beginArray();
        case END_ARRAY -> reader.endArray();
        case NAME -> digest.text(reader.nextName());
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
  public byte[] write(Token[] tokens) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    for (Token token : tokens) {
      switch (token.kind()) {
        case BEGIN_OBJECT -> writer.beginObject();
        case END_OBJECT -> writer.endObject();
        case BEGIN_ARRAY -> writer.beginArray();
        case END_ARRAY -> writer.endArray();
        case KEY -> writer.name(token.text());
        case STRING -> writer.value(token.text());
        case INTEGER -> writer.value(token.integer());
        case DECIMAL -> writer.value(token.decimal());
        case TRUE -> writer.value(true);
        case FALSE -> writer.value(false);
        case NULL -> writer.nullValue();
      }
    }
    return text.toString().getBytes(UTF_8);
  }
}
