package org.sluicejson.bind;

import java.io.UncheckedIOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonToken;

/** Shields a user's codec from nulls, and gives its exceptions a place. */
final class UserCodec extends Codec {
  private final JsonCodec<Object> codec;
  private final Class<?> type;
  private final Class<?> boxed;

  @SuppressWarnings("unchecked") // what it reads is checked, and it checks what it is given
  UserCodec(JsonCodec<?> codec, Class<?> type) {
    this.codec = (JsonCodec<Object>) codec;
    this.type = type;
    boxed = Types.boxed(type);
  }

  /** Applies a user's function to the value that the reader gave last. */
  static <S, T> T convert(Function<S, T> function, S value, JsonReader reader) {
    try {
      return function.apply(value);
    } catch (JsonDataException e) {
      throw Failures.within(reader.lastPath(), e);
    } catch (RuntimeException e) {
      throw Failures.threw("The conversion", e, reader.lastPath());
    }
  }

  @Override
  @Nullable Object read(Reading in) {
    JsonToken first = in.reader.peek();
    int patience = in.patience;
    if (first == JsonToken.BEGIN_OBJECT || first == JsonToken.BEGIN_ARRAY) {
      in.patience = 0; // if it fails, nobody knows how far inside the value it left the reader
    }
    Object value;
    try {
      value = codec.read(in.reader);
      in.patience = patience;
    } catch (JsonDataException e) {
      throw e.pointer().isPresent() ? e : Failures.within(in.reader.lastPath(), e);
    } catch (JsonParseException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw in.refuse(who(), e);
    }
    if (value == null ? type.isPrimitive() : !boxed.isInstance(value)) {
      String found = value == null ? "null" : "a " + value.getClass().getName();
      throw in.refuse(JsonError.INVALID_VALUE, who() + " returned " + found);
    }
    return value;
  }

  @Override
  @Nullable Object readNull(Reading in) {
    in.reader.nextNull();
    if (type.isPrimitive()) {
      throw in.refuse(JsonError.WRONG_KIND, "Expected a value for " + type + " but found null");
    }
    return HolderCodec.absent(type);
  }

  @Override
  void write(Writing out, Object value) {
    try {
      codec.write(out.writer, value);
    } catch (JsonException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Failures.threw(who(), e, null);
    }
  }

  private String who() {
    return "The codec of " + type.getName();
  }
}
