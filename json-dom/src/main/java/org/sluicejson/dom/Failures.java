package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.Messages;

/** Words a failed access: what was asked for, and what was there. */
final class Failures {
  private Failures() {}

  static JsonDataException wrongKind(String wanted, JsonValue found, @Nullable JsonPointer where) {
    return new JsonDataException(
        JsonError.WRONG_KIND, "Expected " + wanted + " but found " + found.kind().words, where);
  }

  static JsonDataException noMember(JsonObject object, String key, @Nullable JsonPointer where) {
    String reason =
        "No member " + Messages.quote(key) + " in an object of " + count(object.size(), "member");
    return new JsonDataException(JsonError.NOT_FOUND, reason, where);
  }

  static JsonDataException noElement(JsonArray array, String index, @Nullable JsonPointer where) {
    String reason = "No element " + index + " in an array of " + count(array.size(), "element");
    return new JsonDataException(JsonError.NOT_FOUND, reason, where);
  }

  /** Adds to a child's failure which child it was. */
  static JsonDataException inChild(String child, JsonDataException failure) {
    return new JsonDataException(failure.error(), failure.reason() + " in " + child);
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
