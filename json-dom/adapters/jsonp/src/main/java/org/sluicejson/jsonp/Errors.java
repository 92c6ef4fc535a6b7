package org.sluicejson.jsonp;

import jakarta.json.JsonException;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** Turns the library's exceptions into the API's, whose cause they become. */
final class Errors {
  private Errors() {}

  static JsonException of(IOException failure) {
    return new JsonException("Reading or writing JSON failed: " + failure, failure);
  }

  /** Returns any exception that is not the library's as it is. */
  static RuntimeException of(RuntimeException failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return of(unchecked.getCause());
    }
    return failure instanceof org.sluicejson.core.JsonException
        ? new JsonException(failure.getMessage(), failure)
        : failure;
  }

  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw of(e);
    }
  }

  static void close(Closeable stream) {
    try {
      stream.close();
    } catch (IOException e) {
      throw of(e);
    }
  }
}
