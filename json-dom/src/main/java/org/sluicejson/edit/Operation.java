package org.sluicejson.edit;

import java.util.List;
import java.util.Locale;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.internal.access.AccessErrors;

/**
 * One operation of a JSON Patch, and its form in JSON.
 *
 * @param from the root, for a kind that has no source
 * @param value a private copy that is never changed; JSON's null, for a kind that has no value
 */
record Operation(Kind kind, JsonPointer path, JsonPointer from, JsonValue value) {
  enum Kind {
    ADD,
    REMOVE,
    REPLACE,
    MOVE,
    COPY,
    TEST;

    final String word = name().toLowerCase(Locale.ROOT);

    boolean hasSource() {
      return this == MOVE || this == COPY;
    }

    boolean hasValue() {
      return this == ADD || this == REPLACE || this == TEST;
    }
  }

  static Operation read(JsonValue operation, int index) {
    if (!(operation instanceof JsonObject object)) {
      throw malformed(index, "must be an object, not " + describe(operation));
    }
    Kind kind = kind(object, index);
    JsonPointer path = pointer(object, "path", index);
    JsonPointer from = kind.hasSource() ? pointer(object, "from", index) : JsonPointer.root();
    JsonValue value = kind.hasValue() ? member(object, "value", index) : JsonNull.INSTANCE;
    if (kind == Kind.MOVE && isInside(path.tokens(), from.tokens())) {
      throw malformed(index, "moves a value into one of its own children");
    }
    return new Operation(kind, path, from, value.deepCopy());
  }

  private static boolean isInside(List<String> inner, List<String> outer) {
    return inner.size() > outer.size() && inner.subList(0, outer.size()).equals(outer);
  }

  private static Kind kind(JsonObject operation, int index) {
    String word = string(operation, "op", index);
    for (Kind kind : Kind.values()) {
      if (kind.word.equals(word)) {
        return kind;
      }
    }
    throw malformed(index, "needs an \"op\" of add, remove, replace, move, copy or test");
  }

  private static JsonPointer pointer(JsonObject operation, String key, int index) {
    String text = string(operation, key, index);
    String problem = "needs a JSON Pointer as its \"" + key + "\": ";
    // JsonPointer also reads URI fragments, which the RFC does not allow here.
    if (!text.isEmpty() && !text.startsWith("/")) {
      throw malformed(index, problem + "it must be empty or start with '/'");
    }
    try {
      return JsonPointer.parse(text);
    } catch (JsonDataException e) {
      throw malformed(index, problem + e.reason());
    }
  }

  private static String string(JsonObject operation, String key, int index) {
    JsonValue value = member(operation, key, index);
    if (!(value instanceof JsonString)) {
      throw malformed(index, "needs a string as its \"" + key + "\", not " + describe(value));
    }
    return value.asString();
  }

  private static JsonValue member(JsonObject operation, String key, int index) {
    return operation.find(key).orElseThrow(() -> malformed(index, "has no \"" + key + "\""));
  }

  private static JsonDataException malformed(int index, String predicate) {
    return new JsonDataException(
        JsonError.INVALID_PATCH,
        "Operation " + index + " " + predicate,
        JsonPointer.root().append(index));
  }

  /** Names a value's kind for a message, which must not show the value itself. */
  static String describe(JsonValue value) {
    return AccessErrors.describe(value.kind());
  }

  String summary() {
    String source = kind.hasSource() ? " " + Messages.quote(from.toString()) + " to" : "";
    return kind.word + source + " " + Messages.quote(path.toString());
  }

  JsonObject toValue() {
    JsonObject object = new JsonObject().set("op", kind.word);
    if (kind.hasSource()) {
      object.set("from", from.toString());
    }
    object.set("path", path.toString());
    return kind.hasValue() ? object.set("value", value.deepCopy()) : object;
  }
}
