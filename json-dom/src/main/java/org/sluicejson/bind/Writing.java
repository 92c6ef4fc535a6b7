package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonWriter;

/** The state of one call that writes. Its methods call codecs directly, to spare the stack. */
final class Writing {
  final JsonWriter writer;
  int depth;

  Writing(JsonWriter writer) {
    this.writer = writer;
  }

  /** Writes a value, and gives every failure a place. */
  static void write(Codec codec, JsonWriter writer, @Nullable Object value) {
    try {
      codec.writeNullable(new Writing(writer), value);
    } catch (WriteFailure e) {
      throw e.toException(value);
    } catch (StackOverflowError e) {
      throw Failures.stackExhausted();
    }
  }

  void beginObject() {
    descend();
    writer.beginObject();
  }

  void endObject() {
    writer.endObject();
    depth--;
  }

  void beginArray() {
    descend();
    writer.beginArray();
  }

  void endArray() {
    writer.endArray();
    depth--;
  }

  void descend() {
    if (++depth > Failures.MAX_DEPTH) {
      throw Failures.tooDeep(null);
    }
  }

  /** Writes the value of a member whose key has been written. */
  void member(String key, Codec codec, @Nullable Object value) {
    if (value == null) {
      writer.nullValue();
      return;
    }
    try {
      codec.write(this, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(key, value, e);
    }
  }

  /** Writes an element. */
  void element(long index, Codec codec, @Nullable Object value) {
    if (value == null) {
      writer.nullValue();
      return;
    }
    try {
      codec.write(this, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(Long.toString(index), value, e);
    }
  }
}
