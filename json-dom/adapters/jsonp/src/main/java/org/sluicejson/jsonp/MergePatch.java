package org.sluicejson.jsonp;

import jakarta.json.JsonMergePatch;
import jakarta.json.JsonValue;

/** A JSON Merge Patch. */
record MergePatch(JsonValue patch) implements JsonMergePatch {
  @Override
  public JsonValue apply(JsonValue target) {
    var merge = org.sluicejson.edit.JsonMergePatch.of(Conversions.tree(patch));
    return Conversions.view(merge.apply(Conversions.tree(target)));
  }

  @Override
  public JsonValue toJsonValue() {
    return patch;
  }

  @Override
  public String toString() {
    return patch.toString();
  }
}
