package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonPatch;
import jakarta.json.JsonStructure;

/**
 * A JSON Patch. Its operations are checked when it is applied, which is where the API has errors.
 */
record Patch(JsonArray operations) implements JsonPatch {
  @Override
  public <T extends JsonStructure> T apply(T target) {
    return Errors.translating(
        () -> {
          var patch = org.sluicejson.edit.JsonPatch.of(Conversions.tree(operations));
          return Conversions.<T>document(patch.apply(Conversions.tree(target)));
        });
  }

  @Override
  public JsonArray toJsonArray() {
    return operations;
  }

  @Override
  public String toString() {
    return operations.toString();
  }
}
