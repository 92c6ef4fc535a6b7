package org.sluicejson.jsonp;

import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Supplier;

/** Our provider, and Parsson, the compatible implementation, which tells what is right. */
final class Providers {
  static final JsonProvider OURS = new SluiceJsonProvider();
  static final JsonProvider PARSSON = new org.eclipse.parsson.JsonProviderImpl();

  private Providers() {}

  static JsonValue read(JsonProvider provider, String text) {
    try (JsonReader reader = provider.createReader(new StringReader(text))) {
      return reader.readValue();
    }
  }

  static JsonValue read(String text) {
    return read(OURS, text);
  }

  /** Returns the result of some work, or else the class of what it threw. */
  static Object outcome(Supplier<?> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  /** Returns a reader that gives a few chars at a time. */
  static Reader trickle(String text, int most) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        return super.read(into, offset, Math.min(length, most));
      }
    };
  }
}
