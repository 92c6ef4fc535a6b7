package org.sluicejson.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.Trusted;

/** Compares, hashes and copies whole containers, without recursion. */
final class Trees {
  private Trees() {}

  static boolean equal(JsonValue a, JsonValue b) {
    if (!alike(a, b)) {
      return false;
    }
    OpenContainer cursor = a.isSameAs(b) ? null : enter(a, b, null);
    while (cursor != null) {
      if (!cursor.advance()) {
        cursor = cursor.parent;
        continue;
      }
      JsonValue child = cursor.value();
      JsonValue other = counterpart(cursor);
      if (other == null || !alike(child, other)) {
        return false;
      } else if (child.isContainer() && !child.isSameAs(other)) {
        cursor = enter(child, other, cursor);
      }
    }
    return true;
  }

  /** Compares scalars in full, and containers by kind and size. */
  private static boolean alike(JsonValue a, JsonValue b) {
    if (a instanceof JsonObject object) {
      return b instanceof JsonObject other && object.size() == other.size();
    } else if (a instanceof JsonArray array) {
      return b instanceof JsonArray other && array.size() == other.size();
    }
    return a.equals(b);
  }

  private static @Nullable JsonValue counterpart(OpenContainer cursor) {
    JsonValue other = Objects.requireNonNull(cursor.partner);
    if (other instanceof JsonObject object) {
      int slot = object.slotOf(cursor.key(), cursor.slot());
      return slot < 0 ? null : Children.peek(object, slot);
    }
    return Children.peek(other, cursor.slot());
  }

  private static OpenContainer enter(
      JsonValue container, JsonValue partner, @Nullable OpenContainer parent) {
    OpenContainer cursor = new OpenContainer(container, parent);
    cursor.partner = partner;
    return cursor;
  }

  /** Returns the hash that {@link java.util.Map} and {@link java.util.List} prescribe. */
  static int hash(JsonValue container) {
    OpenContainer cursor = enterToHash(container, null);
    while (true) {
      if (!cursor.advance()) {
        if (cursor.parent == null) {
          return cursor.hash;
        }
        addHash(cursor.parent, cursor.hash);
        cursor = cursor.parent;
        continue;
      }
      JsonValue child = cursor.value();
      if (child.isContainer()) {
        cursor = enterToHash(child, cursor);
      } else {
        addHash(cursor, child.hashCode());
      }
    }
  }

  private static OpenContainer enterToHash(JsonValue container, @Nullable OpenContainer parent) {
    OpenContainer cursor = new OpenContainer(container, parent);
    cursor.hash = cursor.inObject() ? 0 : 1;
    return cursor;
  }

  private static void addHash(OpenContainer cursor, int child) {
    cursor.hash =
        cursor.inObject()
            ? cursor.hash + (cursor.key().hashCode() ^ child)
            : 31 * cursor.hash + child;
  }

  /** Copies a container. What is still flat is copied as text, and so stays flat. */
  static JsonValue copy(JsonValue container) {
    FlatCopier flat = new FlatCopier();
    if (container.isUntouched()) {
      return flat.copy(container);
    }
    JsonValue root = emptyLike(container);
    for (OpenContainer cursor = enter(container, root, null); cursor != null; ) {
      if (!cursor.advance()) {
        cursor = cursor.parent;
        continue;
      }
      JsonValue child = cursor.value();
      boolean descend = child.isContainer() && !child.isUntouched();
      JsonValue copy = descend ? emptyLike(child) : child.isContainer() ? flat.copy(child) : child;
      if (cursor.partner instanceof JsonObject object) {
        object.put(cursor.key(), copy);
      } else {
        Objects.requireNonNull(cursor.partner).asArray().add(copy);
      }
      if (descend) {
        cursor = enter(child, copy, cursor);
      }
    }
    return root;
  }

  private static JsonValue emptyLike(JsonValue container) {
    return container instanceof JsonObject ? new JsonObject() : new JsonArray();
  }

  private static final class FlatCopier {
    private @Nullable StreamParser parser;
    private @Nullable Serializer serializer;

    JsonValue copy(JsonValue container) {
      if (parser == null || serializer == null) {
        parser = new StreamParser(Trusted.PARSE);
        serializer = new Serializer(Trusted.WRITE);
      }
      return parser.parse(JsonSource.of(serializer.toBytes(container)));
    }
  }
}
