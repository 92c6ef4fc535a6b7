package org.sluicejson.dom;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.ReaderAccess;
import org.sluicejson.core.internal.read.ShortInput;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.Shapes;
import org.sluicejson.dom.internal.store.KeyTable;

/**
 * Builds a tree of Java objects at once, on a cursor. A small message would never earn back what a
 * flat tree costs: a copy, and later a compare-and-set for each child.
 */
final class ValueReader {
  /** The most bytes of a document, or chars of a string, that is not parsed to a flat tree. */
  private static final int LONGEST_SMALL = 8 << 10;

  private static final int DEEPEST_RECURSION = 48;
  private static final int FIRST_CAPACITY = 4;
  private static final int FIRST_UNSHAPED_CAPACITY = 16;
  private static final Spares<ValueReader> IDLE = Spares.forEachProcessor();

  private final Spare<ValueReader> self = new Spare<>(this);
  private final Shapes shapes = new Shapes();

  private final ShortInput input = new ShortInput(LONGEST_SMALL);

  private boolean usesShapes;

  private ValueReader() {}

  /** Parses a document if it is small, and otherwise hands the source on. */
  static JsonValue parse(JsonSource source, StreamParser parser) {
    ValueReader reader = borrow();
    JsonSource larger;
    try {
      larger = reader.input.load(source, parser.options);
      if (larger == null) {
        return reader.readDocument(reader.input.cursor());
      }
    } finally {
      IDLE.offer(reader.self);
    }
    return parser.parseFlat(larger);
  }

  /** Reads a reader's next value. If the input times out, nothing has been read. */
  static JsonValue read(JsonReader from) {
    Cursor in = ReaderAccess.get().cursorOf(from);
    JsonToken token = in.expectValue();
    return isContainer(token) ? readContainer(in) : readScalar(in, token);
  }

  private static JsonValue readContainer(Cursor in) {
    ValueReader reader = borrow();
    try {
      return in.marks().readWhole(() -> reader.readRoot(in));
    } finally {
      IDLE.offer(reader.self);
    }
  }

  private static ValueReader borrow() {
    ValueReader idle = IDLE.take();
    return idle != null ? idle : new ValueReader();
  }

  private JsonValue readDocument(Cursor in) {
    try {
      JsonValue root = readRoot(in);
      in.endDocument();
      return root;
    } catch (Throwable e) {
      input.dropCursor();
      throw e;
    }
  }

  private JsonValue readRoot(Cursor in) {
    shapes.endEpoch();
    usesShapes = in.allowsShapes();
    return readValue(in, shapes.get(Shapes.NONE));
  }

  /** Reads a value that stands in the last member of the given shape. */
  private JsonValue readValue(Cursor in, Shape outer) {
    int first = in.valueByte();
    if (first == '"') {
      return readString(in);
    } else if (first >= '0' && first <= '9') {
      return readNumber(in);
    } else if (first != '{' && first != '[') {
      JsonToken token = in.glance(); // passes any comment
      return isContainer(token) ? readValue(in, outer) : readScalar(in, token);
    } else if (in.depth() >= DEEPEST_RECURSION) {
      return readDeep(in);
    }
    return first == '{' ? readObject(in, outer) : readArray(in, outer);
  }

  private static boolean isContainer(JsonToken token) {
    return token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY;
  }

  private static JsonValue readScalar(Cursor in, JsonToken token) {
    if (token == JsonToken.BOOLEAN) {
      return JsonBoolean.of(in.nextBoolean());
    } else if (token == JsonToken.NUMBER) {
      return readNumber(in);
    }
    return in.takeNull() ? JsonNull.INSTANCE : new JsonString(in.nextString());
  }

  private static JsonString readString(Cursor in) {
    String text = in.nextString(); // made first, so that storing it needs no collector's barrier
    return new JsonString(text);
  }

  private static JsonNumber readNumber(Cursor in) {
    long digits = in.nextDigits();
    return digits != JsonNumber.NOT_SHORT
        ? new JsonNumber(digits, in.scale())
        : JsonNumber.ofOwnText(in.nextNumberBytes());
  }

  private JsonArray readArray(Cursor in, Shape outer) {
    if (in.takeEmptyArray()) {
      return new JsonArray();
    }
    in.beginArray();
    @Nullable JsonValue[] elements = new JsonValue[FIRST_CAPACITY];
    int size = 0;
    while (in.hasNext()) {
      elements = append(elements, size++, readValue(in, outer));
    }
    in.endArray();
    return new JsonArray(elements, size);
  }

  private static @Nullable JsonValue[] append(
      @Nullable JsonValue[] values, int size, JsonValue value) {
    @Nullable JsonValue[] roomy = values;
    if (size == values.length) {
      roomy = new JsonValue[size + Math.max(size / 2, FIRST_CAPACITY)];
      System.arraycopy(values, 0, roomy, 0, size);
    }
    roomy[size] = value;
    return roomy;
  }

  /** The keys of a shape all differ, and all objects of that shape share one table of them. */
  private JsonObject readObject(Cursor in, Shape outer) {
    in.beginObject();
    Shape first = usesShapes ? nextShape(in, outer, outer.inner, outer.formerInner) : null;
    if (first == null) {
      return readRest(in, KeyTable.EMPTY, Children.NONE);
    }
    @Nullable JsonValue[] values = new JsonValue[first.likelySize];
    int size = 0;
    Shape shape = first;
    while (true) {
      values = append(values, size++, readValue(in, shape));
      Shape next = nextShape(in, shape, shape.next, shape.formerNext);
      if (next == null) {
        first.likelySize = size;
        return readRest(in, keysOf(shape), values);
      }
      shape = next;
    }
  }

  private @Nullable Shape nextShape(
      Cursor in, Shape last, @Nullable Shape guess, @Nullable Shape secondGuess) {
    if (in.takeLeadIn(guess)) {
      return guess;
    } else if (in.isAtBrace()) {
      return null;
    }
    return in.takeLeadIn(secondGuess) ? secondGuess : in.nextKey(shapes, last);
  }

  private KeyTable keysOf(Shape shape) {
    if (shape.made == null) {
      shape.made = new KeyTable(shapes.keysOf(shape), shape.size());
    }
    return (KeyTable) shape.made;
  }

  /** Reads the members that have no shape, if there are any, and the end. */
  private JsonObject readRest(Cursor in, KeyTable keys, @Nullable JsonValue[] values) {
    return in.takeEndOfObject() ? new JsonObject(keys, values) : readUnshaped(in, keys, values);
  }

  private JsonObject readUnshaped(Cursor in, KeyTable known, @Nullable JsonValue[] knownValues) {
    int size = known.end;
    @Nullable String[] keys = known.keys;
    @Nullable JsonValue[] values = knownValues;
    do {
      if (size == keys.length) {
        keys = Arrays.copyOf(keys, Math.max(2 * size, FIRST_UNSHAPED_CAPACITY));
        values = Arrays.copyOf(values, keys.length);
      }
      keys[size] = in.nextKey();
      values[size++] = readValue(in, shapes.get(Shapes.NONE));
    } while (!in.takeEndOfObject());
    KeyTable table = new KeyTable(Arrays.copyOf(keys, size), size);
    if (table.areDistinct()) {
      return new JsonObject(table, Arrays.copyOf(values, size));
    }
    JsonObject object = new JsonObject();
    for (int slot = 0; slot < size; slot++) {
      put(object, Objects.requireNonNull(keys[slot]), Objects.requireNonNull(values[slot]), in);
    }
    return object;
  }

  private static void put(JsonObject object, String key, JsonValue value, Cursor in) {
    JsonValue earlier = object.put(key, value);
    if (earlier != null && in.options().duplicateKeys() == DuplicateKeys.FIRST_WINS) {
      object.put(key, earlier);
    }
  }

  /** Reads a container without recursion. */
  private static JsonValue readDeep(Cursor in) {
    JsonValue root = begin(in);
    Deque<JsonValue> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      if (!in.hasNext()) {
        end(in, open.pop());
        continue;
      }
      String key = open.element() instanceof JsonObject ? in.nextKey() : null;
      JsonValue child = begin(in);
      if (key != null) {
        put(open.element().asObject(), key, child, in);
      } else {
        open.element().asArray().add(child);
      }
      if (child.isContainer()) {
        open.push(child);
      }
    }
    return root;
  }

  /** Reads a scalar, or enters a container and returns it empty. */
  private static JsonValue begin(Cursor in) {
    JsonToken token = in.peek();
    if (token == JsonToken.BEGIN_OBJECT) {
      in.beginObject();
      return new JsonObject();
    } else if (token == JsonToken.BEGIN_ARRAY) {
      in.beginArray();
      return new JsonArray();
    }
    return readScalar(in, token);
  }

  private static void end(Cursor in, JsonValue container) {
    if (container instanceof JsonObject) {
      in.endObject();
    } else {
      in.endArray();
    }
  }
}
