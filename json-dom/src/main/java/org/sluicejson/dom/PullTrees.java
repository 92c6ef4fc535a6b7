package org.sluicejson.dom;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.internal.read.ReaderAccess;

/** Carries trees to and from the pull interfaces. */
final class PullTrees {
  private final JsonReader reader;
  private final ValueStack stack;

  /** The children so far of each open container; level 0 is outside them all. */
  private int[] sizes = new int[8];

  private int depth;

  private PullTrees(JsonReader reader) {
    this.reader = reader;
    stack = new ValueStack(reader.options().duplicateKeys());
  }

  static JsonValue read(JsonReader reader) {
    return switch (reader.peek()) {
      case BEGIN_OBJECT, BEGIN_ARRAY ->
          ReaderAccess.get()
              .cursorOf(reader)
              .marks()
              .readWhole(new PullTrees(reader)::readContainer);
      case STRING -> JsonString.of(reader.nextString());
      case NUMBER -> JsonNumber.ofTrustedText(reader.nextNumberText());
      case BOOLEAN -> JsonBoolean.of(reader.nextBoolean());
      default -> {
        reader.skipValue(); // refuses all but null
        yield JsonNull.INSTANCE;
      }
    };
  }

  private JsonValue readContainer() {
    do {
      JsonToken token = reader.peek();
      if (token == JsonToken.KEY) {
        stack.pushKey(reader.nextKey());
      } else if (token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY) {
        open(token == JsonToken.BEGIN_OBJECT);
      } else {
        completeValue(token);
        sizes[depth]++;
      }
    } while (depth > 0);
    return stack.release();
  }

  private void open(boolean object) {
    if (object) {
      reader.beginObject();
    } else {
      reader.beginArray();
    }
    if (++depth == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * depth);
    }
    sizes[depth] = 0;
  }

  private void completeValue(JsonToken token) {
    switch (token) {
      case END_OBJECT -> {
        reader.endObject();
        stack.pushObject(sizes[depth--]);
      }
      case END_ARRAY -> {
        reader.endArray();
        stack.pushArray(sizes[depth--]);
      }
      case STRING -> stack.pushString(reader.nextString());
      case NUMBER -> stack.pushTrustedNumber(reader.nextNumberText());
      case BOOLEAN -> stack.pushBoolean(reader.nextBoolean());
      default -> {
        reader.nextNull();
        stack.pushNull();
      }
    }
  }

  static void write(JsonValue root, JsonWriter writer) {
    OpenContainer cursor = write(root, null, writer);
    while (cursor != null) {
      if (cursor.advance()) {
        if (cursor.inObject()) {
          writer.key(cursor.key());
        }
        cursor = write(cursor.value(), cursor, writer);
        continue;
      }
      if (cursor.inObject()) {
        writer.endObject();
      } else {
        writer.endArray();
      }
      cursor = cursor.parent;
    }
  }

  /** Writes a scalar or opens a container, and returns the cursor to go on with. */
  private static @Nullable OpenContainer write(
      JsonValue value, @Nullable OpenContainer cursor, JsonWriter writer) {
    switch (value.kind()) {
      case OBJECT -> writer.beginObject();
      case ARRAY -> writer.beginArray();
      case STRING -> writer.value(value.asString());
      case NUMBER -> value.asNumber().write(writer);
      case BOOLEAN -> writer.value(value.asBoolean());
      case NULL -> writer.nullValue();
    }
    return value.isContainer() ? new OpenContainer(value, cursor) : cursor;
  }
}
