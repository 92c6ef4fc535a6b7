package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.JsonWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.function.Consumer;
import org.sluicejson.Json;
import org.sluicejson.core.WriteOptions;

/** Writes one value as the whole output. */
final class TreeWriter implements JsonWriter {
  private final Closeable stream;
  private final Consumer<org.sluicejson.dom.JsonValue> serializer;
  private boolean used;

  private TreeWriter(Closeable stream, Consumer<org.sluicejson.dom.JsonValue> serializer) {
    this.stream = stream;
    this.serializer = serializer;
  }

  static TreeWriter of(OutputStream stream, WriteOptions options) {
    return new TreeWriter(stream, tree -> Json.serialize(tree, stream, options));
  }

  static TreeWriter of(Writer writer, WriteOptions options) {
    return new TreeWriter(
        writer,
        tree -> {
          try {
            writer.write(Json.serialize(tree, options));
            writer.flush();
          } catch (IOException e) {
            throw Errors.of(e);
          }
        });
  }

  @Override
  public void writeArray(JsonArray array) {
    write(array);
  }

  @Override
  public void writeObject(JsonObject object) {
    write(object);
  }

  @Override
  public void write(JsonStructure structure) {
    write((JsonValue) structure);
  }

  @Override
  public void write(JsonValue value) {
    if (used) {
      throw new IllegalStateException("The writer has been used or closed");
    }
    used = true;
    try {
      serializer.accept(Conversions.tree(value));
    } catch (RuntimeException e) {
      throw Errors.of(e);
    }
  }

  @Override
  public void close() {
    used = true;
    Errors.close(stream);
  }
}
