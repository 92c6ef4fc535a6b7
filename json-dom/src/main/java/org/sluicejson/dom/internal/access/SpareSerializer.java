package org.sluicejson.dom.internal.access;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;

/**
 * A serializer that passes from call to call, because setting it up would cost more than a small
 * message does. It holds on to no tree and no large buffer between calls.
 */
public final class SpareSerializer {
  private static final Spares<SpareSerializer> IDLE = Spares.forEachProcessor();

  // The library's own options have their own, so as not to displace the user's.
  private static final Spares<SpareSerializer> IDLE_EXACT = Spares.forEachProcessor();
  private static final Spares<SpareSerializer> IDLE_DISPLAY = Spares.forEachProcessor();

  private final Spare<SpareSerializer> self = new Spare<>(this);
  private final Spares<SpareSerializer> home;
  private WriteOptions writeOptions = WriteOptions.defaults();
  private @Nullable Serializer serializer;

  private SpareSerializer(Spares<SpareSerializer> home) {
    this.home = home;
  }

  public static byte[] toBytes(JsonValue value, WriteOptions options) {
    SpareSerializer spare = take(options);
    try {
      return spare.serializer(options).toBytes(value);
    } finally {
      spare.home.offer(spare.self);
    }
  }

  public static String toText(JsonValue value, WriteOptions options) {
    SpareSerializer spare = take(options);
    try {
      return spare.serializer(options).toText(value);
    } finally {
      spare.home.offer(spare.self);
    }
  }

  public static void write(JsonValue value, OutputStream stream, WriteOptions options) {
    SpareSerializer spare = take(options);
    try {
      spare.serializer(options).write(value, stream);
    } finally {
      spare.home.offer(spare.self);
    }
  }

  @SuppressWarnings("ReferenceEquality") // only the library has those instances
  private static SpareSerializer take(WriteOptions options) {
    Spares<SpareSerializer> home =
        options == Trusted.WRITE ? IDLE_EXACT : options == Trusted.DISPLAY ? IDLE_DISPLAY : IDLE;
    SpareSerializer idle = home.take();
    return idle != null ? idle : new SpareSerializer(home);
  }

  private Serializer serializer(WriteOptions options) {
    if (serializer == null || !options.equals(writeOptions)) {
      serializer = new Serializer(options);
      writeOptions = options;
    }
    return serializer;
  }
}
