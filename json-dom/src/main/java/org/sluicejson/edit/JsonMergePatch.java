package org.sluicejson.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/**
 * A JSON Merge Patch (RFC 7396): a document that looks like its target and holds what changes.
 * Objects are merged, a {@code null} member removes, and any other value replaces.
 *
 * <pre>{@code
 * JsonMergePatch patch = JsonMergePatch.of(Json.parse("{\"port\": 8443, \"debug\": null}"));
 * JsonValue production = patch.apply(defaults);
 * }</pre>
 *
 * <p>A patch is immutable and safe to share between threads. It shares no object or array with what
 * it is given or with what it returns. Its methods take near-linear time, and none recurses.
 */
public final class JsonMergePatch {
  private final JsonValue patch;

  private record Merge(JsonObject patch, JsonObject target) {}

  private record Comparison(
      Map<String, Labelled> from, Map<String, Labelled> to, JsonObject patch, Trail trail) {}

  private JsonMergePatch(JsonValue patch) {
    this.patch = patch;
  }

  /**
   * Reads a patch.
   *
   * @param patch any value
   * @return the patch
   */
  public static JsonMergePatch of(JsonValue patch) {
    return new JsonMergePatch(patch.deepCopy());
  }

  /**
   * Finds the smallest merge patch between two documents.
   *
   * @param from the document to start from
   * @param to the document to arrive at
   * @return a patch whose {@code apply(from)} equals {@code to}
   * @throws JsonDataException with {@link JsonError#INVALID_PATCH} and the member's pointer, if a
   *     member would have to become {@code null}, which a merge patch cannot say
   */
  public static JsonMergePatch diff(JsonValue from, JsonValue to) {
    if (!(to instanceof JsonObject)) {
      return of(to);
    }
    Labeller labeller = new Labeller();
    JsonObject patch = new JsonObject();
    Deque<Comparison> pending = new ArrayDeque<>();
    pending.add(
        new Comparison(
            labeller.label(from).members, labeller.label(to).members, patch, Trail.ROOT));
    while (!pending.isEmpty()) {
      compare(pending.remove(), pending);
    }
    return new JsonMergePatch(patch);
  }

  private static void compare(Comparison level, Deque<Comparison> pending) {
    for (String key : level.from.keySet()) {
      if (!level.to.containsKey(key)) {
        level.patch.put(key, JsonNull.INSTANCE);
      }
    }
    for (Map.Entry<String, Labelled> member : level.to.entrySet()) {
      String key = member.getKey();
      Labelled old = level.from.get(key);
      Labelled wanted = member.getValue();
      if (old != null && old.label == wanted.label) {
        continue;
      }
      if (wanted.value instanceof JsonObject) {
        JsonObject inner = new JsonObject();
        level.patch.put(key, inner);
        Map<String, Labelled> oldMembers = old == null ? Map.of() : old.members;
        pending.add(new Comparison(oldMembers, wanted.members, inner, level.trail.down(key)));
      } else if (wanted.value.isNull()) {
        throw new JsonDataException(
            JsonError.INVALID_PATCH,
            "A merge patch cannot set a member to null, which would remove it; a JSON Patch can",
            level.trail.down(key).toPointer());
      } else {
        level.patch.put(key, wanted.value.deepCopy());
      }
    }
  }

  /**
   * Merges the patch into a copy of a document.
   *
   * @param document stays as it is
   * @return the patched copy
   */
  public JsonValue apply(JsonValue document) {
    if (!(patch instanceof JsonObject members)) {
      return patch.deepCopy();
    }
    JsonObject result =
        document instanceof JsonObject object ? object.deepCopy() : new JsonObject();
    Deque<Merge> pending = new ArrayDeque<>();
    pending.add(new Merge(members, result));
    while (!pending.isEmpty()) {
      merge(pending.remove(), pending);
    }
    return result;
  }

  private static void merge(Merge level, Deque<Merge> pending) {
    level.patch.forEach(
        (key, value) -> {
          if (value instanceof JsonObject members) {
            JsonObject inner =
                level.target.get(key) instanceof JsonObject old ? old : new JsonObject();
            level.target.put(key, inner);
            pending.add(new Merge(members, inner));
          } else if (value.isNull()) {
            level.target.remove(key);
          } else {
            level.target.put(key, value.deepCopy());
          }
        });
  }

  /** {@return a new copy of the patch as a document} */
  public JsonValue toValue() {
    return patch.deepCopy();
  }

  /** Patches are equal when their documents are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonMergePatch that && patch.equals(that.patch);
  }

  @Override
  public int hashCode() {
    return patch.hashCode();
  }

  /** {@return the patch as compact JSON} */
  @Override
  public String toString() {
    return patch.toString();
  }
}
