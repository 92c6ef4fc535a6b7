package org.sluicejson.dom;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;

/**
 * How objects and arrays hold their children. A container is <em>packed</em> while it is a view of
 * a run of cells, and remembers each child that it has made, by its <em>slot</em>. Readers may race
 * to make one; the first wins, so all see the same object. The first change unpacks the level.
 */
final class Children {
  /** In place of the index of its first cell, for a container that is not packed. */
  static final int UNPACKED = -1;

  static final @Nullable JsonValue[] NONE = {};

  private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(JsonValue[].class);

  private Children() {}

  /** Returns the handle with which readers publish a container's array of children. */
  static VarHandle field(MethodHandles.Lookup container) {
    try {
      return container.findVarHandle(container.lookupClass(), "children", JsonValue[].class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A container has no children", e);
    }
  }

  /** Returns the child in a slot, if it has been made. */
  static @Nullable JsonValue made(@Nullable JsonValue[] children, int slot) {
    VarHandle.acquireFence(); // for the read of the array itself
    if (slot >= children.length) {
      return null;
    }
    JsonValue child = children[slot];
    VarHandle.acquireFence();
    return child;
  }

  /** Makes the child for a cell, and returns it, or the one that another thread made first. */
  static JsonValue remember(@Nullable JsonValue[] children, int slot, Document document, int cell) {
    JsonValue child = make(document, cell);
    JsonValue earlier =
        (JsonValue) SLOTS.compareAndExchange(children, slot, (JsonValue) null, child);
    return earlier != null ? earlier : child;
  }

  static JsonValue make(Document document, int cell) {
    JsonValue child = document.value(document.cells[cell]);
    document.checkOpen();
    return child;
  }

  /** Makes every child of a run whose values lie {@code stride} cells apart. */
  static JsonValue[] makeAll(Document document, int firstValue, int count, int stride) {
    JsonValue[] children = new JsonValue[count];
    for (int i = 0; i < count; i++) {
      children[i] = document.value(document.cells[firstValue + i * stride]);
    }
    document.checkOpen();
    return children;
  }

  // The typed getters. Each reads the usual case from the cell, and leaves the rest to a value.

  static long getLong(Document document, int cell) {
    long value = shortInteger(document, cell);
    return value != Digits.NOT_SHORT ? value : make(document, cell).asLong();
  }

  static int getInt(Document document, int cell) {
    long value = shortInteger(document, cell);
    return value == (int) value ? (int) value : make(document, cell).asInt();
  }

  private static long shortInteger(Document document, int cell) {
    try {
      return JsonNumber.shortInteger(document.text, document.cells[cell]);
    } finally {
      document.checkOpen();
    }
  }

  static double getDouble(Document document, int cell) {
    long number = document.cells[cell];
    if (Cell.isNumber(number)) {
      double value;
      try {
        value = DoubleParser.parse(document.text, Cell.offset(number), Cell.end(number));
      } finally {
        document.checkOpen();
      }
      if (Double.isFinite(value)) {
        return value;
      }
    }
    return make(document, cell).asDouble();
  }

  static String getString(Document document, int cell) {
    if (!Cell.isString(document.cells[cell])) {
      return make(document, cell).asString();
    }
    String value = document.string(document.cells[cell]);
    document.checkOpen();
    return value;
  }
}
