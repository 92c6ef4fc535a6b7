package org.sluicejson.dom.internal.access;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonKind;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Words a failed access: what was asked for, and what was there. */
public final class AccessErrors {
  private AccessErrors() {}

  public static JsonDataException wrongKind(
      String wanted, JsonValue found, @Nullable JsonPointer where) {
    return new JsonDataException(
        JsonError.WRONG_KIND, "Expected " + wanted + " but found " + describe(found.kind()), where);
  }

  public static JsonDataException noMember(
      JsonObject object, String key, @Nullable JsonPointer where) {
    String reason =
        "No member " + Messages.quote(key) + " in an object of " + count(object.size(), "member");
    return new JsonDataException(JsonError.NOT_FOUND, reason, where);
  }

  public static JsonDataException noElement(
      JsonArray array, String index, @Nullable JsonPointer where) {
    String reason = "No element " + index + " in an array of " + count(array.size(), "element");
    return new JsonDataException(JsonError.NOT_FOUND, reason, where);
  }

  /** Adds to a child's failure which child it was. */
  public static JsonDataException inChild(String child, JsonDataException failure) {
    return new JsonDataException(failure.error(), failure.reason() + " in " + child);
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns how a message names a kind of value. */
  public static String describe(JsonKind kind) {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "an array";
      case STRING -> "a string";
      case NUMBER -> "a number";
      case BOOLEAN -> "a boolean";
      case NULL -> "null";
    };
  }
}
