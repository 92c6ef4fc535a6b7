package org.sluicejson.jsonp;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.sluicejson.core.DuplicateKeys;

/** Builds an object, and is empty again afterwards. */
final class ObjectBuilder implements JsonObjectBuilder {
  private final DuplicateKeys duplicateKeys;
  private org.sluicejson.dom.JsonObject members;

  ObjectBuilder(org.sluicejson.dom.JsonObject members, DuplicateKeys duplicateKeys) {
    this.members = members;
    this.duplicateKeys = duplicateKeys;
  }

  private JsonObjectBuilder put(String name, Object value) {
    var tree = Conversions.tree(value);
    if (duplicateKeys == DuplicateKeys.LAST_WINS || !members.containsKey(name)) {
      members.put(name, tree);
    } else if (duplicateKeys == DuplicateKeys.REJECT) {
      throw new JsonException("Duplicate key " + new StringView(name));
    }
    return this;
  }

  @Override
  public JsonObjectBuilder add(String name, JsonValue value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, String value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, BigInteger value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, BigDecimal value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, int value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, long value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, double value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, boolean value) {
    return put(name, value);
  }

  @Override
  public JsonObjectBuilder add(String name, JsonObjectBuilder builder) {
    return put(name, builder);
  }

  @Override
  public JsonObjectBuilder add(String name, JsonArrayBuilder builder) {
    return put(name, builder);
  }

  @Override
  public JsonObjectBuilder addNull(String name) {
    return put(name, JsonValue.NULL);
  }

  @Override
  public JsonObjectBuilder addAll(JsonObjectBuilder builder) {
    builder.build().forEach(this::put);
    return this;
  }

  @Override
  public JsonObjectBuilder remove(String name) {
    members.remove(Objects.requireNonNull(name, "name"));
    return this;
  }

  @Override
  public JsonObject build() {
    JsonObject object = new ObjectView(members);
    members = new org.sluicejson.dom.JsonObject();
    return object;
  }
}
