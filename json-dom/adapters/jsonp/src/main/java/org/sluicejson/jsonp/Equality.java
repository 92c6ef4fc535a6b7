package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The equality and the hash codes that {@link Map} and {@link List} define, without recursion. The
 * tree's own would not do, since the API tells {@code 1} from {@code 1.0}.
 */
final class Equality {
  private record Pair(JsonValue ours, @Nullable Object other) {}

  private Equality() {}

  static boolean equal(JsonStructure structure, @Nullable Object other) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(structure, other));
    while (!pending.isEmpty()) {
      if (!matchesAtTop(pending.pop(), pending)) {
        return false;
      }
    }
    return true;
  }

  private static boolean matchesAtTop(Pair pair, Deque<Pair> children) {
    if (pair.ours instanceof JsonObject object) {
      if (!(pair.other instanceof Map<?, ?> map) || map.size() != object.size()) {
        return false;
      }
      // The other map is not searched, since it might refuse a string as its key.
      for (Map.Entry<?, ?> member : map.entrySet()) {
        JsonValue ours = object.get(member.getKey());
        if (ours == null) {
          return false;
        }
        children.push(new Pair(ours, member.getValue()));
      }
    } else if (pair.ours instanceof JsonArray array) {
      if (!(pair.other instanceof List<?> list) || list.size() != array.size()) {
        return false;
      }
      Iterator<JsonValue> ours = array.iterator();
      list.forEach(element -> children.push(new Pair(ours.next(), element)));
    } else {
      return pair.ours.equals(pair.other);
    }
    return true;
  }

  static int hash(JsonStructure structure) {
    PartialHash level = new PartialHash(structure, null);
    while (true) {
      JsonValue child = level.nextChild();
      if (child instanceof JsonStructure inner) {
        level = new PartialHash(inner, level);
      } else if (child != null) {
        level.add(child.hashCode());
      } else if (level.parent != null) {
        level.parent.add(level.hash);
        level = level.parent;
      } else {
        return level.hash;
      }
    }
  }

  /** The hash code of a container's children so far. */
  private static final class PartialHash {
    final @Nullable PartialHash parent;
    int hash;
    private final Iterator<JsonValue> values;
    private final @Nullable Iterator<String> keys;

    PartialHash(JsonStructure structure, @Nullable PartialHash parent) {
      this.parent = parent;
      if (structure instanceof JsonObject object) {
        values = object.values().iterator();
        keys = object.keySet().iterator();
      } else {
        values = structure.asJsonArray().iterator();
        keys = null;
        hash = 1;
      }
    }

    @Nullable JsonValue nextChild() {
      return values.hasNext() ? values.next() : null;
    }

    void add(int child) {
      hash = keys == null ? 31 * hash + child : hash + (keys.next().hashCode() ^ child);
    }
  }
}
