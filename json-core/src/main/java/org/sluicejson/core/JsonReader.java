package org.sluicejson.core;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.Place;
import org.sluicejson.core.internal.read.ReaderAccess;

/**
 * Reads JSON a token at a time, in bounded memory.
 *
 * <pre>{@code
 * try (JsonReader reader = JsonReader.of(file)) {
 *   reader.beginArray();
 *   while (reader.hasNext()) {
 *     sum += reader.nextLong();
 *   }
 *   reader.endArray();
 *   reader.endDocument();
 * }
 * }</pre>
 *
 * <p>Asking for what is not next throws a {@link JsonDataException} with the path, and consumes
 * nothing. Bad text throws a {@link JsonParseException}, and a failing stream an {@link
 * UncheckedIOException}, once the tokens before the fault have been read; both stick, but for a
 * timeout ({@link java.io.InterruptedIOException}), after which the same call goes on. The reader
 * waits only for input that the requested token needs. A key or a number must be shorter than 16
 * MiB, whatever the options allow. One thread at a time may use it.
 */
public final class JsonReader implements AutoCloseable {
  static {
    ReaderAccess.install(
        new ReaderAccess() {
          @Override
          public Cursor cursorOf(JsonReader reader) {
            return reader.cursor;
          }

          @Override
          public JsonReader readerOf(Cursor cursor) {
            return new JsonReader(cursor);
          }
        });
  }

  final Cursor cursor;

  /** A value that a reader can return to. Marks of the same value are equal. */
  public static final class Mark {
    private final Place place;

    private Mark(Place place) {
      this.place = place;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Mark mark && place.equals(mark.place);
    }

    @Override
    public int hashCode() {
      return place.hashCode();
    }
  }

  private JsonReader(Cursor cursor) {
    this.cursor = cursor;
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param text JSON text
   */
  public static JsonReader of(String text) {
    return of(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param bytes encoded JSON text
   */
  public static JsonReader of(byte[] bytes) {
    return of(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param stream gives encoded JSON text; the reader does not close it
   */
  public static JsonReader of(InputStream stream) {
    return of(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return a reader of strict JSON}
   *
   * @param file holds encoded JSON text; close the reader when done
   */
  public static JsonReader of(Path file) {
    return of(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return a reader of any source}
   *
   * @param source the text
   * @param options what to accept
   */
  public static JsonReader of(JsonSource source, ParseOptions options) {
    return new JsonReader(Cursor.open(source, options));
  }

  /** {@return what the reader accepts} */
  public ParseOptions options() {
    return cursor.options();
  }

  /** {@return what is next, without consuming it} */
  public JsonToken peek() {
    return cursor.peek();
  }

  /** {@return whether the current array, object or document has more to read} */
  public boolean hasNext() {
    return cursor.hasNext();
  }

  /** Enters an object. */
  public void beginObject() {
    cursor.beginObject();
  }

  /** Leaves an object whose members have all been read. */
  public void endObject() {
    cursor.endObject();
  }

  /** Enters an array. */
  public void beginArray() {
    cursor.beginArray();
  }

  /** Leaves an array whose elements have all been read. */
  public void endArray() {
    cursor.endArray();
  }

  /**
   * Checks that the root value has been read and, outside a sequence, that only white space and
   * comments follow it.
   */
  public void endDocument() {
    cursor.endDocument();
  }

  /**
   * Reads the input as a sequence, such as JSON Lines: call it before each document, and then read
   * or skip that document.
   *
   * @return whether a document follows
   * @throws IllegalStateException if the reader is inside a container
   */
  public boolean hasNextDocument() {
    return cursor.hasNextDocument();
  }

  /** {@return the next key} */
  public String nextKey() {
    return cursor.nextKey();
  }

  /**
   * Reads the next key without making a string of it.
   *
   * @param keys the keys of interest
   * @return its index among them, or -1 for another key, which {@link #lastKey()} can name
   */
  public int nextKey(JsonKeys keys) {
    return cursor.nextKey(keys.index);
  }

  /**
   * {@return the key that was read last in the current object}
   *
   * @throws IllegalStateException if there is none
   */
  public String lastKey() {
    return cursor.lastKey();
  }

  /** {@return the next string} */
  public String nextString() {
    return cursor.nextString();
  }

  /**
   * Reads the next string in pieces, so that one of any size needs little memory. A failure of
   * {@code out} sticks, since part of the string is then lost.
   *
   * @param out takes the pieces, none of which splits a character
   */
  public void nextString(Appendable out) {
    cursor.nextString(Objects.requireNonNull(out, "out"));
  }

  /** {@return the next boolean} */
  public boolean nextBoolean() {
    return cursor.nextBoolean();
  }

  /** Reads the next value, which is {@code null}. */
  public void nextNull() {
    cursor.nextNull();
  }

  /** {@return the next number, which must be exactly an int, as 2 and 2.0 are} */
  public int nextInt() {
    return cursor.nextInt();
  }

  /** {@return the next number, which must be exactly a long, as 2 and 2.0 are} */
  public long nextLong() {
    return cursor.nextLong();
  }

  /** {@return the next number, which must be an integer from 0 to 2^64 - 1, as unsigned bits} */
  public long nextUnsignedLong() {
    return cursor.nextUnsignedLong();
  }

  /** {@return the next number, which must be an integer} */
  public BigInteger nextBigInteger() {
    return cursor.nextBigInteger();
  }

  /** {@return the next number, exactly and with its scale} */
  public BigDecimal nextBigDecimal() {
    return cursor.nextBigDecimal();
  }

  /** {@return the double nearest to the next number, which must not overflow} */
  public double nextDouble() {
    return cursor.nextDouble();
  }

  /** {@return the float nearest to the next number, which must not overflow} */
  public float nextFloat() {
    return cursor.nextFloat();
  }

  /** {@return the next number, as it was written} */
  public String nextNumberText() {
    return cursor.nextNumberText();
  }

  /** Skips the next value, however large, but still checks it. */
  public void skipValue() {
    cursor.skipValue();
  }

  /**
   * Checks and reads the next value, and returns its text as it stands in the input, with the white
   * space, comments and escapes inside it. All of it is held in memory.
   *
   * @return JSON text, in the dialect that the options accept
   */
  public String nextRawValue() {
    return cursor.nextRawValue();
  }

  /**
   * Marks the next value, so that it can be read more than once: to find a member that tells its
   * type, for example. The value is held in memory until the reader leaves it. A mark or a {@link
   * #skipValue()} inside a marked value does not read a container again.
   *
   * @return the mark, for {@link #rewind}
   */
  public Mark mark() {
    return new Mark(cursor.marks().mark());
  }

  /**
   * Returns to the start of a marked value, from inside it or straight after it.
   *
   * @param mark what {@link #mark()} gave
   * @throws IllegalStateException if the reader has gone on, even by a {@link #peek()}
   */
  public void rewind(Mark mark) {
    cursor.marks().rewind(mark.place);
  }

  /** {@return the path of the next value; in an object, that of the key read last} */
  public JsonPointer path() {
    return cursor.path();
  }

  /** {@return the path of the value read last, for an error that shows only once it is read} */
  public JsonPointer lastPath() {
    return cursor.lastPath();
  }

  /**
   * {@return the place reached, or that of a {@link JsonParseException}} That is straight after the
   * value or bracket read last, or at the start of the next token once {@link #peek()} or {@link
   * #hasNext()} has found it. After a key it is the start of the value, and only then may this call
   * wait for input.
   */
  public JsonLocation location() {
    return cursor.settledLocation();
  }

  /**
   * {@return a copy of the bytes that the reader has taken from its source but not passed} Straight
   * after a document, these and what is left in the stream are all that follows it. Of an array,
   * they are the whole rest. It does not wait, and does not move the reader.
   *
   * @throws IllegalStateException unless the source is bytes of UTF-8
   */
  public byte[] unreadBytes() {
    return cursor.unreadBytes();
  }

  /**
   * Closes the file that the reader opened, if any. A stream that it was given stays open. Only
   * {@link #endDocument()} checks the rest of the input.
   */
  @Override
  public void close() {
    cursor.close();
  }
}
