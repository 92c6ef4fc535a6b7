package org.sluicejson.bench.library;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONArray;
import com.alibaba.fastjson2.JSONFactory;
import com.alibaba.fastjson2.JSONObject;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** fastjson2 on its defaults, but writing null members, which it would otherwise drop. */
public final class Fastjson2Library implements Library<Object> {
  public static final String NAME = "fastjson2";

  /** Spares a detour through {@code BigDecimal} where every number is wanted as a double. */
  private final JSONReader.Context decimalsAsDoubles =
      JSONFactory.createReadContext(JSONReader.Feature.UseDoubleForDecimals);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Object parse(byte[] json) {
    return JSON.parse(json);
  }

  @Override
  public Object parse(String json) {
    return JSON.parse(json);
  }

  @Override
  public Object parseAndRead(byte[] json, Digest digest) {
    Object tree = JSON.parse(json, decimalsAsDoubles);
    read(tree, digest);
    return tree;
  }

  private static void read(Object node, Digest digest) {
    if (node instanceof String text) {
      digest.text(text);
    } else if (node instanceof Number number) {
      digest.number(number.doubleValue());
    } else if (node instanceof JSONObject object) {
      for (Map.Entry<String, Object> member : object.entrySet()) {
        digest.text(member.getKey());
        read(member.getValue(), digest);
      }
    } else if (node instanceof JSONArray array) {
      for (Object element : array) {
        read(element, digest);
      }
    } else if (node instanceof Boolean value) {
      digest.bool(value);
    }
  }

  @Override
  public byte[] toBytes(Object tree) {
    return JSON.toJSONBytes(tree, JSONWriter.Feature.WriteNulls);
  }

  @Override
  public String toText(Object tree) {
    return JSON.toJSONString(tree, JSONWriter.Feature.WriteNulls);
  }

  @Override
  public Object build(Object plain) {
    if (plain instanceof Map<?, ?> members) {
      JSONObject object = new JSONObject();
      members.forEach((key, value) -> object.put((String) key, build(value)));
      return object;
    } else if (plain instanceof List<?> elements) {
      JSONArray array = new JSONArray();
      elements.forEach(element -> array.add(build(element)));
      return array;
    } else if (plain instanceof Number number && !Token.isInteger(number)) {
      return number.doubleValue();
    }
    return plain;
  }

  @Override
  public @Nullable Object member(Object object, String key) {
    return ((JSONObject) object).get(key);
  }

  @Override
  public Object element(Object array, int index) {
    return ((JSONArray) array).get(index);
  }

  @Override
  public void pull(byte[] json, Digest digest) {
    try (JSONReader reader = JSONReader.of(json)) {
      pullValue(reader, digest);
    }
  }

  private static void pullValue(JSONReader reader, Digest digest) {
    switch (reader.current()) {
      case '{' -> {
        reader.nextIfObjectStart();
        while (!reader.nextIfObjectEnd()) {
          digest.text(reader.readFieldName());
          pullValue(reader, digest);
        }
      }
      case '[' -> {
        reader.nextIfArrayStart();
        while (!reader.nextIfArrayEnd()) {
          pullValue(reader, digest);
        }
      }
      case '"' -> digest.text(reader.readString());
      case 't', 'f' -> digest.bool(reader.readBoolValue());
      case 'n' -> reader.readNull();
      default -> digest.number(reader.readDoubleValue());
    }
  }

  @Override
  public byte[] write(Token[] tokens) {
    try (JSONWriter writer = JSONWriter.ofUTF8()) {
      for (Token token : tokens) {
        if (token.followsElement()) {
          writer.writeComma();
        }
        switch (token.kind()) {
          case BEGIN_OBJECT -> writer.startObject();
          case END_OBJECT -> writer.endObject();
          case BEGIN_ARRAY -> writer.startArray();
          case END_ARRAY -> writer.endArray();
          case KEY -> {
            writer.writeName(token.text());
            writer.writeColon();
          }
          case STRING -> writer.writeString(token.text());
          case INTEGER -> writer.writeInt64(token.integer());
          case DECIMAL -> writer.writeDouble(token.decimal());
          case TRUE -> writer.writeBool(true);
          case FALSE -> writer.writeBool(false);
          case NULL -> writer.writeNull();
        }
      }
      return writer.getBytes();
    }
  }
}
