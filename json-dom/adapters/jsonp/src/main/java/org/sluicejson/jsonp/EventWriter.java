package org.sluicejson.jsonp;

import jakarta.json.JsonValue;
import jakarta.json.stream.JsonGenerationException;
import jakarta.json.stream.JsonGenerator;
import java.io.Closeable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.sluicejson.core.JsonDataException;

/** The API's generator. The library's writer checks the order of the calls. */
final class EventWriter implements JsonGenerator {
  // Between these, the library spells a double as BigDecimal.valueOf does.
  private static final double LEAST_PLAIN = 1e-3;
  private static final double BEYOND_PLAIN = 1e7;

  private final org.sluicejson.core.JsonWriter writer;
  private final Closeable stream;
  private final OpenContainers open = new OpenContainers();
  private boolean started;
  private boolean closed;

  EventWriter(org.sluicejson.core.JsonWriter writer, Closeable stream) {
    this.writer = writer;
    this.stream = stream;
  }

  @Override
  public JsonGenerator writeStartObject() {
    emit(writer::beginObject);
    open.push(true);
    return this;
  }

  @Override
  public JsonGenerator writeStartArray() {
    emit(writer::beginArray);
    open.push(false);
    return this;
  }

  @Override
  public JsonGenerator writeEnd() {
    if (open.depth() == 0) {
      throw new JsonGenerationException("No array or object is open");
    }
    emit(open.inObject() ? writer::endObject : writer::endArray);
    open.pop();
    return this;
  }

  @Override
  public JsonGenerator writeKey(String name) {
    return emit(() -> writer.key(name));
  }

  @Override
  public JsonGenerator writeStartObject(String name) {
    return writeKey(name).writeStartObject();
  }

  @Override
  public JsonGenerator writeStartArray(String name) {
    return writeKey(name).writeStartArray();
  }

  @Override
  public JsonGenerator write(String name, JsonValue value) {
    return keyFor(name, value).write(value);
  }

  @Override
  public JsonGenerator write(String name, String value) {
    return keyFor(name, value).write(value);
  }

  @Override
  public JsonGenerator write(String name, BigInteger value) {
    return keyFor(name, value).write(value);
  }

  @Override
  public JsonGenerator write(String name, BigDecimal value) {
    return keyFor(name, value).write(value);
  }

  @Override
  public JsonGenerator write(String name, int value) {
    return writeKey(name).write(value);
  }

  @Override
  public JsonGenerator write(String name, long value) {
    return writeKey(name).write(value);
  }

  @Override
  public JsonGenerator write(String name, double value) {
    requireFinite(value);
    return writeKey(name).write(value);
  }

  @Override
  public JsonGenerator write(String name, boolean value) {
    return writeKey(name).write(value);
  }

  @Override
  public JsonGenerator writeNull(String name) {
    return writeKey(name).writeNull();
  }

  @Override
  public JsonGenerator write(JsonValue value) {
    return emit(() -> Conversions.tree(value).writeTo(writer));
  }

  @Override
  public JsonGenerator write(String value) {
    return emit(() -> writer.value(Objects.requireNonNull(value, "value")));
  }

  @Override
  public JsonGenerator write(BigDecimal value) {
    return emit(() -> writer.value(Objects.requireNonNull(value, "value")));
  }

  @Override
  public JsonGenerator write(BigInteger value) {
    return emit(() -> writer.value(Objects.requireNonNull(value, "value")));
  }

  @Override
  public JsonGenerator write(int value) {
    return write((long) value);
  }

  @Override
  public JsonGenerator write(long value) {
    return emit(() -> writer.value(value));
  }

  @Override
  public JsonGenerator write(double value) {
    requireFinite(value);
    double size = Math.abs(value);
    return size >= LEAST_PLAIN && size < BEYOND_PLAIN
        ? emit(() -> writer.value(value))
        : write(BigDecimal.valueOf(value));
  }

  @Override
  public JsonGenerator write(boolean value) {
    return emit(() -> writer.value(value));
  }

  @Override
  public JsonGenerator writeNull() {
    return emit(writer::nullValue);
  }

  @Override
  public void flush() {
    translating(writer::flush);
  }

  /** The stream stays open if the document is unfinished, as the API asks. */
  @Override
  public void close() {
    if (closed) {
      return;
    } else if (!started) {
      throw new JsonGenerationException("No value has been written");
    }
    translating(writer::close);
    closed = true;
    Errors.close(stream);
  }

  /** Checks the value first, so that a refusal leaves no key without one. */
  private JsonGenerator keyFor(String name, Object value) {
    Objects.requireNonNull(value, "value");
    return writeKey(name);
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new NumberFormatException("JSON has no number for " + value);
    }
  }

  private JsonGenerator emit(Runnable token) {
    translating(token);
    started = true;
    return this;
  }

  private static void translating(Runnable call) {
    try {
      call.run();
    } catch (IllegalStateException | JsonDataException e) {
      throw new JsonGenerationException(e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw Errors.of(e);
    }
  }
}
