package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonConfig;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;

/** Makes builders. */
final class BuilderFactory implements JsonBuilderFactory {
  private final Config config;
  private final DuplicateKeys duplicateKeys;

  BuilderFactory(@Nullable Map<String, ?> properties) {
    config = new Config(properties, JsonConfig.KEY_STRATEGY);
    duplicateKeys = config.duplicateKeys();
  }

  @Override
  public JsonObjectBuilder createObjectBuilder() {
    return new ObjectBuilder(new org.sluicejson.dom.JsonObject(), duplicateKeys);
  }

  @Override
  public JsonObjectBuilder createObjectBuilder(JsonObject object) {
    return objectBuilderOf(object);
  }

  @Override
  public JsonObjectBuilder createObjectBuilder(Map<String, Object> members) {
    return objectBuilderOf(members);
  }

  JsonObjectBuilder objectBuilderOf(Map<String, ?> members) {
    var shared = Conversions.tree(Objects.requireNonNull(members, "members")).asObject();
    return new ObjectBuilder(new org.sluicejson.dom.JsonObject(shared), duplicateKeys);
  }

  @Override
  public JsonArrayBuilder createArrayBuilder() {
    return new ArrayBuilder(new org.sluicejson.dom.JsonArray());
  }

  @Override
  public JsonArrayBuilder createArrayBuilder(JsonArray array) {
    return createArrayBuilder((Collection<?>) array);
  }

  @Override
  public JsonArrayBuilder createArrayBuilder(Collection<?> elements) {
    var shared = Conversions.tree(Objects.requireNonNull(elements, "elements")).asArray();
    return new ArrayBuilder(new org.sluicejson.dom.JsonArray(shared));
  }

  @Override
  public Map<String, ?> getConfigInUse() {
    return config.inUse();
  }
}
