package org.sluicejson.dom;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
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
 * to make one; the first wins, so all see the same object. The first change unpacks the level. So
 * does making its last child, outside an arena, so that a tree that has been read in full lets go
 * of its cells. A reader therefore asks for the document once, and finds either that or all of the
 * children.
 *
 * <p>It is no superclass of the two, because javac would infer that hidden type for a user's {@code
 * List.of(object, array)}, and then refuse it.
 */
final class Children {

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
    Document document = container.packedIn();
    JsonValue child = made(container, slot);
    return child != null ? child : make(container, Objects.requireNonNull(document), slot);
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
    Document document = container.packedIn();
    if (document == null) {
      return Objects.requireNonNull(made(container, slot));
    }
    int size = sizeOf(container);
    if (childrenOf(container) == NONE) {
      publish(container, new JsonValue[size]);
    }
    @Nullable JsonValue[] children = childrenOf(container);
    JsonValue child = make(container, document, slot);
    JsonValue earlier =
        (JsonValue) Handles.SLOT.compareAndExchange(children, slot, (JsonValue) null, child);
    if (slot == size - 1 && document.ownsMemory() && !Arrays.asList(children).contains(null)) {
      leave(container, document);
    }
    return earlier != null ? earlier : child;
  }

  private static JsonValue make(JsonValue container, Document document, int slot) {
    JsonValue child = CellReader.read(document, document.cells[indexOf(container, slot)]);
    document.checkOpen();
    return child;
  }

  /** Makes all children for a reader who will want them, which costs less than one by one. */
  static void prefetch(JsonValue container) {
    Document document = container.packedIn();
    if (document == null) {
      return;
    } else if (document.ownsMemory()) {
      unpack(container, document);
    } else {
      makeAllIfNone(container, document);
    }
  }

  /** Unpacks a container that is about to change, given what it holds. */
  static void beforeChange(JsonValue container, @Nullable Document held) {
    if (held != null) {
      held.checkOpen();
      if (held.hasCells()) {
        unpack(container, held);
      }
      held.markEdited();
    }
  }

  /** Makes the children that are missing, and lets go of the cells. */
  private static void unpack(JsonValue container, Document document) {
    if (!makeAllIfNone(container, document)) {
      for (int slot = 0, size = sizeOf(container); slot < size; slot++) {
        get(container, slot);
      }
    }
    leave(container, document);
  }

  private static boolean makeAllIfNone(JsonValue container, Document document) {
    int size = sizeOf(container);
    return size > 0
        && childrenOf(container) == NONE
        && publish(
            container,
            makeAll(
                document, indexOf(container, 0), size, container instanceof JsonObject ? 2 : 1));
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

  static boolean areUntouched(JsonValue container, Document document) {
    return childrenOf(container) == NONE || !document.isEdited();
  }

  // The typed getters. Each reads the usual case from the cell, and leaves the rest to a value.

  static String getString(JsonValue container, int slot) {
    Document document = container.packedIn();
    if (document == null || !Cell.isString(document.cells[indexOf(container, slot)])) {
      return peek(container, slot) instanceof JsonString string
          ? string.value
          : convert(container, slot, JsonValue::asString);
    }
    String value = document.string(document.cells[indexOf(container, slot)]);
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
    Document document = container.packedIn();
    if (document != null) {
      return document.shortInteger(document.cells[indexOf(container, slot)]);
    }
    return childrenOf(container)[slot] instanceof JsonNumber number
        ? number.shortInteger()
        : JsonNumber.NOT_SHORT;
  }

  static double getDouble(JsonValue container, int slot) {
    Document document = container.packedIn();
    double value = Double.NaN;
    if (document != null) {
      value = document.nearestDouble(document.cells[indexOf(container, slot)]);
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

  private static boolean publish(JsonValue container, JsonValue[] children) {
    return container instanceof JsonObject object
        ? Handles.OF_OBJECT.compareAndSet(object, NONE, children)
        : Handles.OF_ARRAY.compareAndSet((JsonArray) container, NONE, children);
  }

  private static void leave(JsonValue container, Document document) {
    if (container instanceof JsonObject object) {
      object.table();
      VarHandle.releaseFence();
      object.document = document.husk();
    } else {
      VarHandle.releaseFence();
      ((JsonArray) container).document = document.husk();
    }
  }

  /** Returns a container's document if that has cells, given what the container holds. */
  static @Nullable Document withCells(@Nullable Document held) {
    VarHandle.acquireFence();
    return held != null && held.hasCells() ? held : null;
  }

  private static int sizeOf(JsonValue container) {
    return container instanceof JsonObject object ? object.size() : ((JsonArray) container).size();
  }

  private static int indexOf(JsonValue container, int slot) {
    return container instanceof JsonObject object
        ? object.first + 2 * slot + 1
        : ((JsonArray) container).first + slot;
  }
}
