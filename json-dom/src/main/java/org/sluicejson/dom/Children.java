package org.sluicejson.dom;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.internal.access.AccessErrors;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Document;

/**
 * How objects and arrays hold their children. A container is <em>packed</em> while it is a view of
 * a run of cells, and remembers each child that it has made, by its <em>slot</em>. Readers may race
 * to make one; the first wins, so all see the same object. The first change unpacks the level.
 *
 * <p>It is no superclass of the two, because javac would infer that hidden type for a user's {@code
 * List.of(object, array)}, and then refuse it.
 */
final class Children {
  /** In place of the index of its first cell, for a container that is not packed. */
  static final int UNPACKED = -1;

  static final @Nullable JsonValue[] NONE = {};

  private Children() {}

  /** Apart, so that a program that has no flat tree never waits for the handles. */
  private static final class Handles {
    static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(JsonValue[].class);
    static final VarHandle OF_OBJECT = childrenIn(JsonObject.class);
    static final VarHandle OF_ARRAY = childrenIn(JsonArray.class);

    private static VarHandle childrenIn(Class<?> container) {
      try {
        return MethodHandles.lookup().findVarHandle(container, "children", JsonValue[].class);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("A container has no children", e);
      }
    }
  }

  /** Returns the child in a slot, and remembers it. */
  static JsonValue get(JsonValue container, int slot) {
    JsonValue child = made(container, slot);
    return child != null ? child : makeAndRemember(container, slot);
  }

  /** Returns the child in a slot, to be read and dropped. */
  static JsonValue peek(JsonValue container, int slot) {
    JsonValue child = made(container, slot);
    return child != null ? child : make(container, slot);
  }

  /** Returns the child in a slot, if it has been made. */
  static @Nullable JsonValue made(JsonValue container, int slot) {
    @Nullable JsonValue[] children = childrenOf(container);
    VarHandle.acquireFence();
    if (slot >= children.length) {
      return null;
    }
    JsonValue child = children[slot];
    VarHandle.acquireFence();
    return child;
  }

  private static JsonValue makeAndRemember(JsonValue container, int slot) {
    if (childrenOf(container) == NONE) {
      publish(container, new JsonValue[sizeOf(container)]);
    }
    JsonValue child = make(container, slot);
    JsonValue earlier =
        (JsonValue)
            Handles.SLOT.compareAndExchange(childrenOf(container), slot, (JsonValue) null, child);
    return earlier != null ? earlier : child;
  }

  private static JsonValue make(JsonValue container, int slot) {
    Document document = documentOf(container);
    JsonValue child = CellReader.read(document, cellOf(container, slot));
    document.checkOpen();
    return child;
  }

  /** Makes all children at once if none has been made, which costs less than one by one. */
  static void prefetch(JsonValue container) {
    if (sizeOf(container) > 0 && childrenOf(container) == NONE) {
      publish(
          container,
          makeAll(
              documentOf(container),
              indexOf(container, 0),
              sizeOf(container),
              container instanceof JsonObject ? 2 : 1));
    }
  }

  /** Makes every child of a run whose values lie {@code stride} cells apart. */
  private static JsonValue[] makeAll(Document document, int firstValue, int count, int stride) {
    JsonValue[] children = new JsonValue[count];
    for (int i = 0; i < count; i++) {
      children[i] = CellReader.read(document, document.cells[firstValue + i * stride]);
    }
    document.checkOpen();
    return children;
  }

  /** Makes every child that is missing, so that the cells are needed no more. */
  static void complete(JsonValue container) {
    prefetch(container);
    for (int slot = 0, size = sizeOf(container); slot < size; slot++) {
      get(container, slot);
    }
  }

  // The typed getters. Each reads the usual case from the cell, and leaves the rest to a value.

  static String getString(JsonValue container, int slot) {
    if (!isPacked(container) || !Cell.isString(cellOf(container, slot))) {
      return peek(container, slot) instanceof JsonString string
          ? string.value
          : convert(container, slot, JsonValue::asString);
    }
    Document document = documentOf(container);
    String value = document.string(cellOf(container, slot));
    document.checkOpen();
    return value;
  }

  static int getInt(JsonValue container, int slot) {
    long value = shortInteger(container, slot);
    return value == (int) value ? (int) value : convert(container, slot, JsonValue::asInt);
  }

  static long getLong(JsonValue container, int slot) {
    long value = shortInteger(container, slot);
    return value != JsonNumber.NOT_SHORT ? value : convert(container, slot, JsonValue::asLong);
  }

  private static long shortInteger(JsonValue container, int slot) {
    if (isPacked(container)) {
      return documentOf(container).shortInteger(cellOf(container, slot));
    }
    return childrenOf(container)[slot] instanceof JsonNumber number
        ? number.shortInteger()
        : JsonNumber.NOT_SHORT;
  }

  static double getDouble(JsonValue container, int slot) {
    double value = Double.NaN;
    if (isPacked(container)) {
      value = documentOf(container).nearestDouble(cellOf(container, slot));
    } else if (childrenOf(container)[slot] instanceof JsonNumber number) {
      value = number.rounded();
    }
    return Double.isFinite(value) ? value : convert(container, slot, JsonValue::asDouble);
  }

  static boolean getBoolean(JsonValue container, int slot) {
    return peek(container, slot) instanceof JsonBoolean flag
        ? flag.value
        : convert(container, slot, JsonValue::asBoolean);
  }

  private static <T> T convert(JsonValue container, int slot, Function<JsonValue, T> conversion) {
    try {
      return conversion.apply(peek(container, slot));
    } catch (JsonDataException e) {
      throw AccessErrors.inChild(
          container instanceof JsonObject object
              ? "member " + Messages.quote(object.keyAt(slot))
              : "element " + slot,
          e);
    }
  }

  // What a superclass would hold. The JIT drops the tests wherever it knows the class.

  private static @Nullable JsonValue[] childrenOf(JsonValue container) {
    return container instanceof JsonObject object
        ? object.children
        : ((JsonArray) container).children;
  }

  private static void publish(JsonValue container, JsonValue[] children) {
    if (container instanceof JsonObject object) {
      Handles.OF_OBJECT.compareAndSet(object, NONE, children);
    } else {
      Handles.OF_ARRAY.compareAndSet((JsonArray) container, NONE, children);
    }
  }

  private static int sizeOf(JsonValue container) {
    return container instanceof JsonObject object ? object.size() : ((JsonArray) container).size();
  }

  private static boolean isPacked(JsonValue container) {
    return container instanceof JsonObject object
        ? object.isPacked()
        : ((JsonArray) container).isPacked();
  }

  private static Document documentOf(JsonValue container) {
    return container instanceof JsonObject object
        ? object.document()
        : ((JsonArray) container).document();
  }

  private static int indexOf(JsonValue container, int slot) {
    return container instanceof JsonObject object
        ? object.first + 2 * slot + 1
        : ((JsonArray) container).first + slot;
  }

  private static long cellOf(JsonValue container, int slot) {
    return documentOf(container).cells[indexOf(container, slot)];
  }
}
