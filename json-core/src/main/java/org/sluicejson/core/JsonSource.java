package org.sluicejson.core;

import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import org.sluicejson.core.internal.read.Source;

/**
 * JSON text, wherever it lies. Every method that reads a whole input takes one.
 *
 * <pre>{@code
 * JsonReader reader = JsonReader.of(JsonSource.of(path), options);
 * }</pre>
 *
 * <p>Bytes may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Streams are read in
 * small chunks, and a failure to read is an {@link java.io.UncheckedIOException}. The library
 * closes the files that it opens, and never a stream that it was given. Nothing is copied up front,
 * so an array or a buffer must not change while it is being read.
 */
@SuppressWarnings("exports") // the one implementation is no part of the API
public sealed interface JsonSource permits Source {
  /**
   * {@return a source of the text}
   *
   * @param text JSON text
   */
  static JsonSource of(String text) {
    return new Source(text, 0, 0);
  }

  /**
   * {@return a source of the bytes}
   *
   * @param bytes encoded JSON text
   */
  static JsonSource of(byte[] bytes) {
    return new Source(bytes, 0, bytes.length);
  }

  /**
   * {@return a source of a slice, whose locations count from its own start}
   *
   * @param bytes holds encoded JSON text
   * @param offset the index of the first byte
   * @param length the number of bytes
   */
  static JsonSource of(byte[] bytes, int offset, int length) {
    return new Source(bytes, Objects.checkFromIndexSize(offset, length, bytes.length), length);
  }

  /**
   * {@return a source of the buffer's remaining bytes, which reading consumes}
   *
   * @param buffer holds encoded JSON text
   */
  static JsonSource of(ByteBuffer buffer) {
    return new Source(buffer, 0, 0);
  }

  /**
   * {@return a source of the rest of the stream}
   *
   * @param stream gives encoded JSON text; it needs no buffering
   */
  static JsonSource of(InputStream stream) {
    return new Source(stream, 0, 0);
  }

  /**
   * {@return a source of the rest of the reader}
   *
   * @param reader gives JSON text; it needs no buffering
   */
  static JsonSource of(Reader reader) {
    return new Source(reader, 0, 0);
  }

  /**
   * {@return a source of the file, which is opened each time it is read}
   *
   * @param file holds encoded JSON text
   */
  static JsonSource of(Path file) {
    return new Source(file, 0, 0);
  }
}
