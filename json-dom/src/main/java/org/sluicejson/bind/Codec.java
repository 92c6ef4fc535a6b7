package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.dom.JsonString;

/**
 * The conversion of one type. Unlike a {@link JsonCodec}, it works within the state of a call,
 * which bounds the depth. Codecs find those of their parts on first use, so types may be recursive.
 */
abstract class Codec {
  /** Reads a value that is not null. */
  abstract @Nullable Object read(Reading in);

  /** Writes a value. */
  abstract void write(Writing out, Object value);

  /** Reads the null that is next. */
  @Nullable Object readNull(Reading in) {
    in.reader.nextNull();
    return null;
  }

  final @Nullable Object readNullable(Reading in) {
    return in.reader.peek() == JsonToken.NULL ? readNull(in) : read(in);
  }

  final void writeNullable(Writing out, @Nullable Object value) {
    if (value == null) {
      out.writer.nullValue();
    } else {
      write(out, value);
    }
  }

  /** Returns a new zero or empty value, if the type has one. */
  @Nullable Object zero() {
    return null;
  }

  /** Converts the key of a map, as the string that it is, or else as the scalar that it spells. */
  @Nullable Object fromKey(String key, Reading in) {
    try {
      return read(new Reading(JsonString.of(key).reader()));
    } catch (JsonDataException e) {
      boolean scalar = Decimal.isNumber(key) || key.equals("true") || key.equals("false");
      if (e.error() == JsonError.WRONG_KIND && scalar) {
        return NumberCodec.readText(this, key, ParseOptions.defaults().maxNumberLength());
      }
      throw e;
    }
  }

  /** Converts a value to the key of a map. */
  String toKey(Object value) {
    JsonWriter writer = JsonWriter.inMemory();
    write(new Writing(writer), value);
    JsonReader reader = JsonReader.of(JsonSource.of(writer.toBytes()), Trusted.PARSE);
    return switch (reader.peek()) {
      case STRING -> reader.nextString();
      case NUMBER -> reader.nextNumberText();
      case BOOLEAN -> Boolean.toString(reader.nextBoolean());
      default ->
          throw Failures.unsupported(
              value.getClass().getName() + " cannot be a key: it is not a string or a number");
    };
  }
}
