package org.sluicejson;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;

/**
 * A serializer that the one-liners reuse, because setting it up would cost more than a small
 * message does. It holds on to no tree and no large buffer between calls.
 */
final class SpareSerializer {
  private static final Spares<SpareSerializer> IDLE = Spares.forEachProcessor();

  private final Spare<SpareSerializer> self = new Spare<>(this);
  private WriteOptions writeOptions = WriteOptions.defaults();
  private @Nullable Serializer serializer;

  private SpareSerializer() {}

  static byte[] toBytes(JsonValue value, WriteOptions options) {
    SpareSerializer spare = take();
    try {
      return spare.serializer(options).toBytes(value);
    } finally {
      IDLE.offer(spare.self);
    }
  }

  static String toText(JsonValue value, WriteOptions options) {
    SpareSerializer spare = take();
    try {
      return spare.serializer(options).toText(value);
    } finally {
      IDLE.offer(spare.self);
    }
  }

  static void write(JsonValue value, OutputStream stream, WriteOptions options) {
    SpareSerializer spare = take();
    try {
      spare.serializer(options).write(value, stream);
    } finally {
      IDLE.offer(spare.self);
    }
  }

  private static SpareSerializer take() {
    SpareSerializer idle = IDLE.take();
    return idle != null ? idle : new SpareSerializer();
  }

  private Serializer serializer(WriteOptions options) {
    if (serializer == null || !options.equals(writeOptions)) {
      serializer = new Serializer(options);
      writeOptions = options;
    }
    return serializer;
  }
}
