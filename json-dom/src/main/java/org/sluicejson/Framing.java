package org.sluicejson;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.RecordSeparator;
import org.sluicejson.core.internal.write.WriterAccess;
import org.sluicejson.dom.JsonValue;

/** Writes one tree after another, and holds none of them back. */
final class Framing {
  private Framing() {}

  static void writeLines(
      Stream<? extends JsonValue> values, OutputStream stream, WriteOptions options) {
    try (JsonWriter writer = JsonWriter.of(stream, options)) {
      values.forEachOrdered(value -> writeLine(value, writer));
    }
  }

  static void writeRecords(
      Stream<? extends JsonValue> values, OutputStream stream, WriteOptions options) {
    try (JsonWriter writer = JsonWriter.of(stream, options.lineSeparator("\n"))) {
      values.forEachOrdered(
          value -> {
            beginRecord(stream);
            writeLine(value, writer);
          });
    }
  }

  private static void beginRecord(OutputStream stream) {
    try {
      stream.write(RecordSeparator.BYTE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** It does not flush, so that a stream which buffers on purpose still can. */
  private static void writeLine(JsonValue value, JsonWriter writer) {
    value.writeTo(writer);
    WriterAccess.get().tokensOf(writer.endDocument()).drain();
  }
}
