package org.sluicejson;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;
import org.sluicejson.dom.StreamParser;

/**
 * A parser and a serializer that the one-liners reuse, because setting them up would cost more than
 * a small message does. Neither holds on to a tree or a large buffer between calls.
 */
final class Workers {
  private static final Spares<Workers> IDLE = Spares.forEachProcessor();

  private final Spare<Workers> self = new Spare<>(this);
  private WriteOptions writeOptions = WriteOptions.defaults();
  private @Nullable Serializer serializer;

  private Workers() {}

  static JsonValue parse(JsonSource source, ParseOptions options) {
    return new StreamParser(options).parse(source);
  }

  static byte[] toBytes(JsonValue value, WriteOptions options) {
    Workers workers = take();
    try {
      return workers.serializer(options).toBytes(value);
    } finally {
      IDLE.offer(workers.self);
    }
  }

  static String toText(JsonValue value, WriteOptions options) {
    Workers workers = take();
    try {
      return workers.serializer(options).toText(value);
    } finally {
      IDLE.offer(workers.self);
    }
  }

  static void write(JsonValue value, OutputStream stream, WriteOptions options) {
    Workers workers = take();
    try {
      workers.serializer(options).write(value, stream);
    } finally {
      IDLE.offer(workers.self);
    }
  }

  private static Workers take() {
    Workers idle = IDLE.take();
    return idle != null ? idle : new Workers();
  }

  private Serializer serializer(WriteOptions options) {
    if (serializer == null || !options.equals(writeOptions)) {
      serializer = new Serializer(options);
      writeOptions = options;
    }
    return serializer;
  }
}
