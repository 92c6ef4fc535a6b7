package org.sluicejson.bind.internal.call;

import java.io.UncheckedIOException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

/** Shields a user's codec from nulls, and gives its exceptions a place. */
public final class UserCodec extends Codec {
  private final JsonCodec<Object> codec;
  private final BiConsumer<JsonWriter, Object> writer;
  private final Class<?> type;
  private final Class<?> boxed;

  @SuppressWarnings("unchecked") // what it reads is checked, and it checks what it is given
  public UserCodec(JsonCodec<?> codec, Class<?> type) {
    this.codec = (JsonCodec<Object>) codec;
    writer = this.codec::write;
    this.type = type;
    boxed = Types.boxed(type);
  }

  /** Applies a user's function to the value that the reader gave last. */
  public static <S, T> T convert(Function<S, T> function, S value, JsonReader reader) {
    try {
      return function.apply(value);
    } catch (JsonDataException e) {
      throw BindErrors.within(reader.lastPath(), e);
    } catch (RuntimeException e) {
      throw Refusals.threw("The conversion", e, reader.lastPath());
    }
  }

  @Override
  public @Nullable Object read(Reading in) {
    Object lender = in.cursor.lender;
    in.cursor.lender = in;
    Object value;
    try {
      value = codec.read(in.reader());
    } catch (JsonDataException e) {
      throw e.pointer().isPresent() ? e : BindErrors.within(in.cursor.lastPath(), e);
    } catch (JsonParseException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw in.refuse(who(), e);
    } finally {
      in.cursor.lender = lender;
    }
    if (value == null ? type.isPrimitive() : !boxed.isInstance(value)) {
      String found = value == null ? "null" : "a " + value.getClass().getName();
      throw in.refuse(JsonError.INVALID_VALUE, who() + " returned " + found);
    }
    return value;
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    if (type.isPrimitive()) {
      throw in.refuseNull("a value for " + type);
    }
    return Optionals.absent(type);
  }

  @Override
  public void write(Writing out, Object value) {
    write(out, value, false);
  }

  @Override
  public void writeElement(Writing out, long index, @Nullable Object value) {
    if (value == null) {
      out.nullValue();
      return;
    }
    try {
      write(out, value, true);
    } catch (JsonDataException e) {
      throw WriteFailure.at(Long.toString(index), value, e);
    }
  }

  private void write(Writing out, Object value, boolean inArray) {
    boolean whole;
    try {
      whole = out.lend(writer, value, inArray);
    } catch (JsonException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Refusals.threw(who(), e, null);
    }
    if (!whole) {
      throw new IllegalStateException(who() + " did not write a whole value");
    }
  }

  private String who() {
    return "The codec of " + type.getName();
  }
}
