package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/**
 * Steps through one container's children, leaving a packed container as it was. Cursors link to
 * their parents, so a walk of any depth needs no recursion.
 */
final class OpenContainer {
  final JsonValue container;
  final @Nullable OpenContainer parent;
  private final int depth;

  /** The container at the last depth that was a power of two. */
  private final JsonValue landmark;

  private int slot = -1;

  // Room for what a walk gathers at this level.
  int hash;
  @Nullable JsonValue partner;

  /**
   * Enters a container. An endless descent repeats itself, so it comes back to a landmark before
   * long: that is Brent's way to find a cycle without remembering the whole path.
   */
  OpenContainer(JsonValue container, @Nullable OpenContainer parent) {
    if (parent != null && container.isSameAs(parent.landmark)) {
      throw cycle();
    }
    this.container = container;
    this.parent = parent;
    depth = parent == null ? 1 : parent.depth + 1;
    landmark = parent == null || Integer.bitCount(depth) == 1 ? container : parent.landmark;
  }

  static JsonDataException cycle() {
    return new JsonDataException(JsonError.CYCLE, "An object or array contains itself");
  }

  boolean inObject() {
    return container instanceof JsonObject;
  }

  /** Moves to the next child, and returns whether there is one. */
  boolean advance() {
    if (container instanceof JsonObject object) {
      slot = object.nextSlot(slot + 1);
      return slot >= 0;
    }
    return ++slot < container.asArray().size();
  }

  int slot() {
    return slot;
  }

  String key() {
    return container.asObject().keyAt(slot);
  }

  JsonValue value() {
    return Children.peek(container, slot);
  }
}
