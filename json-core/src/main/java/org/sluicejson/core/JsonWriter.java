package org.sluicejson.core;

import java.io.Flushable;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.write.Output;
import org.sluicejson.core.internal.write.PlainKey;
import org.sluicejson.core.internal.write.TokenWriter;
import org.sluicejson.core.internal.write.WriteState.Piecewise;
import org.sluicejson.core.internal.write.WriterAccess;

/**
 * Writes JSON as UTF-8 without a tree, in constant memory unless keys are sorted.
 *
 * <pre>{@code
 * try (JsonWriter writer = JsonWriter.of(stream, WriteOptions.pretty())) {
 *   writer.beginObject().key("id").value(7).key("tags").beginArray().endArray().endObject();
 * }
 * }</pre>
 *
 * <p>A call that would make the output invalid throws {@link IllegalStateException} and writes
 * nothing. Keys are checked for repeats only in canonical JSON. After a failure in the middle of a
 * token, which is an {@link UncheckedIOException} or a lone surrogate, the writer refuses to go on.
 *
 * <p>As the {@link JsonHandler} of a parser it reformats text: numbers keep their spelling, and
 * comments are dropped. One thread at a time may use it.
 */
public final class JsonWriter implements JsonHandler, Flushable, AutoCloseable {
  static {
    WriterAccess.install(
        new WriterAccess() {
          @Override
          public TokenWriter tokensOf(JsonWriter writer) {
            return writer.out;
          }

          @Override
          public JsonWriter writerOf(TokenWriter tokens) {
            return new JsonWriter(tokens);
          }
        });
  }

  private final TokenWriter out;

  private JsonWriter(TokenWriter out) {
    this.out = out;
  }

  private JsonWriter(
      WriteOptions options, Output.@Nullable Drain drain, @Nullable Flushable target) {
    out = new TokenWriter(options, drain, target);
  }

  /**
   * {@return a writer of compact JSON to a stream}
   *
   * @param stream takes the bytes; it needs no buffering
   */
  public static JsonWriter of(OutputStream stream) {
    return of(stream, WriteOptions.defaults());
  }

  /**
   * {@return a writer to a stream}
   *
   * @param stream takes the bytes; it needs no buffering
   * @param options how to write
   */
  public static JsonWriter of(OutputStream stream, WriteOptions options) {
    Objects.requireNonNull(stream, "stream");
    return new JsonWriter(options, (bytes, length) -> stream.write(bytes, 0, length), stream);
  }

  /**
   * {@return a writer of compact JSON to a character stream}
   *
   * @param writer takes the text; it needs no buffering
   */
  public static JsonWriter of(Writer writer) {
    return of(writer, WriteOptions.defaults());
  }

  /**
   * {@return a writer to a character stream}
   *
   * @param writer takes the text; it needs no buffering
   * @param options how to write
   */
  public static JsonWriter of(Writer writer, WriteOptions options) {
    Objects.requireNonNull(writer, "writer");
    return new JsonWriter(
        options,
        (bytes, length) -> writer.write(new String(bytes, 0, length, StandardCharsets.UTF_8)),
        writer);
  }

  /** {@return a writer of compact JSON for {@link #toBytes()} or {@link #toText()}} */
  public static JsonWriter inMemory() {
    return inMemory(WriteOptions.defaults());
  }

  /**
   * {@return a writer for {@link #toBytes()} or {@link #toText()}}
   *
   * @param options how to write
   */
  public static JsonWriter inMemory(WriteOptions options) {
    return new JsonWriter(options, null, null);
  }

  /**
   * Opens an object.
   *
   * @return this writer
   */
  public JsonWriter beginObject() {
    out.begin(true);
    return this;
  }

  /**
   * Closes an object.
   *
   * @return this writer
   */
  public JsonWriter endObject() {
    out.end(true);
    return this;
  }

  /**
   * Opens an array.
   *
   * @return this writer
   */
  public JsonWriter beginArray() {
    out.begin(false);
    return this;
  }

  /**
   * Closes an array.
   *
   * @return this writer
   */
  public JsonWriter endArray() {
    out.end(false);
    return this;
  }

  /**
   * Writes the key of the next member.
   *
   * @param key the key
   * @return this writer
   */
  public JsonWriter key(String key) {
    out.key(key);
    return this;
  }

  /**
   * Writes a prepared key, which is faster.
   *
   * @param keys the prepared keys
   * @param index which of them
   * @return this writer
   */
  public JsonWriter key(JsonKeys keys, int index) {
    PlainKey plain = keys.written(index);
    if (plain == null) {
      return key(keys.keys().get(index));
    }
    out.key(plain);
    return this;
  }

  /**
   * Writes a string.
   *
   * @param value the string, or null for {@code null}
   * @return this writer
   */
  public JsonWriter value(@Nullable String value) {
    if (value == null) {
      return nullValue();
    }
    out.string(value);
    return this;
  }

  /**
   * Writes a string of one character.
   *
   * @param value the character
   * @return this writer
   */
  public JsonWriter value(char value) {
    return value(String.valueOf(value));
  }

  /**
   * Writes a boolean.
   *
   * @param value the boolean
   * @return this writer
   */
  public JsonWriter value(boolean value) {
    out.value().literal(Literal.of(value));
    return this;
  }

  /**
   * Writes an integer.
   *
   * @param value the integer
   * @return this writer
   */
  public JsonWriter value(long value) {
    out.value().number(value);
    return this;
  }

  /**
   * Writes a double with the fewest digits that read back as it.
   *
   * @param value the double; {@link WriteOptions#nonFinite()} rules on NaN and the infinities
   * @return this writer
   */
  public JsonWriter value(double value) {
    out.number(value);
    return this;
  }

  /**
   * Writes a float with the fewest digits that read back as it.
   *
   * @param value the float; {@link WriteOptions#nonFinite()} rules on NaN and the infinities
   * @return this writer
   */
  public JsonWriter value(float value) {
    out.number(value);
    return this;
  }

  /**
   * Writes an integer of any size.
   *
   * @param value the integer, or null for {@code null}
   * @return this writer
   */
  public JsonWriter value(@Nullable BigInteger value) {
    return value == null ? nullValue() : numberText(value.toString());
  }

  /**
   * Writes a decimal exactly, with its scale.
   *
   * @param value the decimal, or null for {@code null}
   * @return this writer
   */
  public JsonWriter value(@Nullable BigDecimal value) {
    return value == null ? nullValue() : numberText(value.toString());
  }

  /**
   * Copies the next value of a reader, in constant memory. Numbers keep their spelling.
   *
   * @param reader stands before a value
   * @return this writer
   */
  public JsonWriter copyValue(JsonReader reader) {
    ValueCopier.copy(reader, out);
    return this;
  }

  /**
   * Writes an unsigned integer.
   *
   * @param bits the integer, from 0 to 2<sup>64</sup> - 1
   * @return this writer
   */
  public JsonWriter unsignedValue(long bits) {
    return bits >= 0 ? value(bits) : numberText(Long.toUnsignedString(bits));
  }

  /**
   * Writes a number as it is spelled.
   *
   * @param text a JSON number; other text is an {@link IllegalArgumentException}
   * @return this writer
   */
  public JsonWriter numberText(String text) {
    if (!Decimal.isNumber(text)) {
      throw new IllegalArgumentException("The text is not a JSON number");
    }
    out.number(text);
    return this;
  }

  /**
   * Writes {@code null}.
   *
   * @return this writer
   */
  public JsonWriter nullValue() {
    out.value().literal(Literal.NULL);
    return this;
  }

  /**
   * Opens a string that is given in pieces, so that one of any size needs little memory.
   *
   * @return this writer
   */
  public JsonWriter beginString() {
    out.beginString();
    return this;
  }

  /**
   * Writes a piece of the open string.
   *
   * @param piece the text; it may end between the halves of a surrogate pair
   * @return this writer
   */
  public JsonWriter stringPart(String piece) {
    out.stringPart(piece);
    return this;
  }

  /**
   * Closes a string that was given in pieces.
   *
   * @return this writer
   */
  public JsonWriter endString() {
    out.endString();
    return this;
  }

  /**
   * Ends a complete document with a line separator, and lets another follow. With compact output
   * that makes JSON Lines.
   *
   * @return this writer
   */
  public JsonWriter endDocument() {
    out.endDocument();
    return this;
  }

  /**
   * {@return the output of an in-memory writer} That empties the writer, which can then be used
   * again.
   *
   * @throws IllegalStateException if a document is unfinished, or the writer has a stream
   */
  public byte[] toBytes() {
    return out.takeBytes();
  }

  /**
   * {@return the output of an in-memory writer} That empties the writer, which can then be used
   * again.
   *
   * @throws IllegalStateException if a document is unfinished, or the writer has a stream
   */
  public String toText() {
    return out.takeText();
  }

  /** Sends on what has been written, and flushes the stream. */
  @Override
  public void flush() {
    out.flush();
  }

  /**
   * Flushes, and refuses further output. The stream stays open.
   *
   * @throws IllegalStateException if a document is unfinished
   */
  @Override
  public void close() {
    out.close();
  }

  @Override
  public void onDocumentBegin() {
    out.separateDocuments();
  }

  @Override
  public void onDocumentEnd() {
    out.drain();
  }

  @Override
  public void onObjectBegin() {
    beginObject();
  }

  @Override
  public void onObjectEnd(long size) {
    endObject();
  }

  @Override
  public void onArrayBegin() {
    beginArray();
  }

  @Override
  public void onArrayEnd(long size) {
    endArray();
  }

  @Override
  public void onKeyPart(JsonText text) {
    text(Piecewise.KEY, text, false);
  }

  @Override
  public void onKey(JsonText text) {
    text(Piecewise.KEY, text, true);
  }

  @Override
  public void onStringPart(JsonText text) {
    text(Piecewise.STRING, text, false);
  }

  @Override
  public void onString(JsonText text) {
    text(Piecewise.STRING, text, true);
  }

  @Override
  public void onInt64(long value, JsonText text) {
    number(text);
  }

  @Override
  public void onUint64(long value, JsonText text) {
    number(text);
  }

  @Override
  public void onDouble(double value, JsonText text) {
    number(text);
  }

  @Override
  public void onNumber(JsonText text) {
    number(text);
  }

  @Override
  public void onBoolean(boolean value) {
    value(value);
  }

  @Override
  public void onNull() {
    nullValue();
  }

  private void text(Piecewise token, JsonText text, boolean last) {
    out.text(token, text.array(), text.offset(), text.offset() + text.length(), last);
  }

  private void number(JsonText text) {
    if (!text.endsNumber()) {
      throw new IllegalArgumentException("The text is not the final text of a number");
    }
    int to = text.offset() + text.length();
    out.number(text.array(), to - (int) text.totalLength(), to);
  }
}
