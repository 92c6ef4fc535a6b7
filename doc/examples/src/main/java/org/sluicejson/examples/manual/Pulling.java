package org.sluicejson.examples.manual;

import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonValue;

/** The code of the manual's pages on pull reading and on writing. */
final class Pulling {
  private Pulling() {}

  // start: keys
  static final JsonKeys KEYS = JsonKeys.of("price", "customer");

  static BigDecimal total(Path orders, Consumer<JsonValue> customers) {
    BigDecimal total = BigDecimal.ZERO;
    try (JsonReader reader = JsonReader.of(orders)) {
      reader.beginArray();
      while (reader.hasNext()) {
        reader.beginObject();
        while (reader.hasNext()) {
          switch (reader.nextKey(KEYS)) {
            case 0 -> total = total.add(reader.nextBigDecimal());
            case 1 -> customers.accept(JsonValue.read(reader)); // a tree of this value alone
            default -> reader.skipValue();
          }
        }
        reader.endObject();
      }
      reader.endArray();
      reader.endDocument();
    }
    return total;
  }

  // end: keys

  static void write(OutputStream output) {
    // start: write
    try (JsonWriter writer = JsonWriter.of(output)) {
      writer.beginObject().key("id").value(7).key("price").numberText("1.10");
      writer.key("tags").beginArray().value("new").endArray().endObject();
    } // {"id":7,"price":1.10,"tags":["new"]}
    // end: write
  }

  static void reformat(InputStream input, OutputStream output) {
    // start: reformat
    try (JsonWriter writer = JsonWriter.of(output, WriteOptions.pretty())) {
      new BasicParser(writer).parse(JsonSource.of(input));
    }
    // end: reformat
  }
}
