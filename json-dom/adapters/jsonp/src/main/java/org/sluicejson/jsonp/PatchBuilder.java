package org.sluicejson.jsonp;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonPatch;
import jakarta.json.JsonPatch.Operation;
import jakarta.json.JsonPatchBuilder;
import jakarta.json.JsonValue;

/** Builds a JSON Patch, and is empty again afterwards. */
final class PatchBuilder implements JsonPatchBuilder {
  private final JsonArrayBuilder operations;

  PatchBuilder(JsonArrayBuilder operations) {
    this.operations = operations;
  }

  private static org.sluicejson.dom.JsonObject start(Operation operation, String path) {
    return new org.sluicejson.dom.JsonObject()
        .set("op", operation.operationName())
        .set("path", Conversions.tree(path));
  }

  private JsonPatchBuilder append(org.sluicejson.dom.JsonObject operation) {
    operations.add(new ObjectView(operation));
    return this;
  }

  private JsonPatchBuilder withValue(Operation operation, String path, Object value) {
    return append(start(operation, path).set("value", Conversions.tree(value)));
  }

  @Override
  public JsonPatchBuilder add(String path, JsonValue value) {
    return withValue(Operation.ADD, path, value);
  }

  @Override
  public JsonPatchBuilder add(String path, String value) {
    return withValue(Operation.ADD, path, value);
  }

  @Override
  public JsonPatchBuilder add(String path, int value) {
    return withValue(Operation.ADD, path, value);
  }

  @Override
  public JsonPatchBuilder add(String path, boolean value) {
    return withValue(Operation.ADD, path, value);
  }

  @Override
  public JsonPatchBuilder replace(String path, JsonValue value) {
    return withValue(Operation.REPLACE, path, value);
  }

  @Override
  public JsonPatchBuilder replace(String path, String value) {
    return withValue(Operation.REPLACE, path, value);
  }

  @Override
  public JsonPatchBuilder replace(String path, int value) {
    return withValue(Operation.REPLACE, path, value);
  }

  @Override
  public JsonPatchBuilder replace(String path, boolean value) {
    return withValue(Operation.REPLACE, path, value);
  }

  @Override
  public JsonPatchBuilder test(String path, JsonValue value) {
    return withValue(Operation.TEST, path, value);
  }

  @Override
  public JsonPatchBuilder test(String path, String value) {
    return withValue(Operation.TEST, path, value);
  }

  @Override
  public JsonPatchBuilder test(String path, int value) {
    return withValue(Operation.TEST, path, value);
  }

  @Override
  public JsonPatchBuilder test(String path, boolean value) {
    return withValue(Operation.TEST, path, value);
  }

  @Override
  public JsonPatchBuilder move(String path, String from) {
    return append(start(Operation.MOVE, path).set("from", Conversions.tree(from)));
  }

  @Override
  public JsonPatchBuilder copy(String path, String from) {
    return append(start(Operation.COPY, path).set("from", Conversions.tree(from)));
  }

  @Override
  public JsonPatchBuilder remove(String path) {
    return append(start(Operation.REMOVE, path));
  }

  @Override
  public JsonPatch build() {
    return new Patch(operations.build());
  }
}
