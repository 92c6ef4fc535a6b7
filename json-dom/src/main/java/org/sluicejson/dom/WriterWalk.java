package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonWriter;

/** Gives a tree to a {@link JsonWriter}, token by token and without recursion. */
final class WriterWalk {
  private WriterWalk() {}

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
