package org.sluicejson.jsonp;

import jakarta.json.JsonException;
import jakarta.json.JsonPointer;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON Pointer. A change copies only the containers on its path. */
final class Pointer implements JsonPointer {
  private final org.sluicejson.core.JsonPointer path;

  Pointer(String text) {
    // The library also reads URI fragments, which the API does not.
    if (text.startsWith("#")) {
      throw new JsonException("A JSON Pointer must be empty or start with '/'");
    }
    // The TCK wants a tilde that escapes nothing to be accepted.
    String escaped = text.indexOf('~') < 0 ? text : text.replaceAll("~(?![01])", "~0");
    path = Errors.translating(() -> org.sluicejson.core.JsonPointer.parse(escaped));
  }

  @Override
  public boolean containsValue(JsonStructure target) {
    return Conversions.tree(target).findPointer(path).isPresent();
  }

  @Override
  public JsonValue getValue(JsonStructure target) {
    return Errors.translating(() -> Conversions.view(Conversions.tree(target).atPointer(path)));
  }

  @Override
  public <T extends JsonStructure> T add(T target, JsonValue value) {
    var added = Conversions.tree(value);
    if (path.isRoot()) {
      return Conversions.<T>document(added);
    }
    return change(
        target,
        root -> {
          var parent = root.atPointer(path.parent());
          if (parent.isNull()) {
            root.atPointer(path); // throws, where setAtPointer would replace the null
          }
          if (parent instanceof org.sluicejson.dom.JsonArray array
              && root.findPointer(path).isPresent()) {
            array.add(Integer.parseInt(path.tokens().get(path.tokens().size() - 1)), added);
          } else {
            root.setAtPointer(path, added);
          }
        });
  }

  @Override
  public <T extends JsonStructure> T remove(T target) {
    return change(target, root -> root.removeAtPointer(path));
  }

  @Override
  public <T extends JsonStructure> T replace(T target, JsonValue value) {
    return change(
        target,
        root -> {
          root.atPointer(path); // throws if nothing is there
          root.setAtPointer(path, Conversions.tree(value));
        });
  }

  private <T extends JsonStructure> T change(
      T target, Consumer<org.sluicejson.dom.JsonValue> edit) {
    return Errors.translating(
        () -> {
          var root = withOwnPath(Conversions.tree(target));
          edit.accept(root);
          return Conversions.<T>document(root);
        });
  }

  /** Returns a copy that shares all but the containers above this pointer's value. */
  private org.sluicejson.dom.JsonValue withOwnPath(org.sluicejson.dom.JsonValue tree) {
    var root = shallowCopy(tree);
    var parent = root;
    List<String> tokens = path.tokens();
    for (int i = 0; i < tokens.size() - 1; i++) {
      var step = org.sluicejson.core.JsonPointer.of(tokens.subList(i, i + 1));
      var child = parent.findPointer(step).map(Pointer::shallowCopy);
      if (child.isEmpty()) {
        break; // the edit will fail, and say where
      }
      parent.setAtPointer(step, child.get());
      parent = child.get();
    }
    return root;
  }

  private static org.sluicejson.dom.JsonValue shallowCopy(org.sluicejson.dom.JsonValue tree) {
    return switch (tree.kind()) {
      case OBJECT -> new org.sluicejson.dom.JsonObject(tree.asObject());
      case ARRAY -> new org.sluicejson.dom.JsonArray(tree.asArray());
      default -> tree;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pointer pointer && path.equals(pointer.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
