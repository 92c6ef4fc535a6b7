package org.sluicejson.bind.internal.call;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.dom.JsonString;

/**
 * The conversion of one type. Unlike a {@link JsonCodec}, it works within the state of a call,
 * which bounds the depth. Codecs find those of their parts on first use, so types may be recursive.
 */
public abstract class Codec {
  /** How many slots the last call that began with this codec needed. A hint, open to races. */
  int slotsNeeded;

  /** Reads a value that is not null. */
  public abstract @Nullable Object read(Reading in);

  /** Writes a value. */
  public abstract void write(Writing out, Object value);

  /** Returns whether it reads a scalar of its own kind as the cursor does, so may be bypassed. */
  public boolean readsPlainly() {
    return false;
  }

  /** Returns whether it writes a scalar as the emitter does, and so may be bypassed. */
  public boolean writesPlainly() {
    return false;
  }

  /** Returns whether it also reads values of other kinds than it writes. */
  public boolean coerces() {
    return false;
  }

  /** Returns what the null that was just read stands for. */
  public @Nullable Object fromNull(Reading in) {
    return null;
  }

  public final @Nullable Object readNullable(Reading in) {
    return in.cursor.takeNull() ? fromNull(in) : read(in);
  }

  /** Reads a value over the current one, keeping what the input does not name if that can be. */
  public @Nullable Object merge(Reading in, Object current) {
    return read(in);
  }

  /** Sets the members of an existing instance. */
  public void fill(Reading in, Object target) {
    throw Refusals.of(
        target.getClass().getName() + " cannot be filled: it is not bound as a class with fields");
  }

  /** Writes a value whose declared type knows nothing of the variants that its class is among. */
  public void writeUndeclared(Writing out, Object value) {
    write(out, value);
  }

  /** Returns whether a value that is no empty string or container still counts as empty. */
  public boolean isEmpty(Object value) {
    return false;
  }

  /**
   * Returns whether Gson makes null of a value, which an object then leaves out as it does null.
   */
  public boolean writesAsNull(Object value) {
    return false;
  }

  public final void writeNullable(Writing out, @Nullable Object value) {
    if (value == null) {
      out.nullValue();
    } else {
      write(out, value);
    }
  }

  /**
   * Begins to write a value in steps, with the same result as {@link #write}. Returns what is left
   * of it, or null if it has been written whole.
   */
  public @Nullable Remainder begin(Writing out, Object value) {
    write(out, value);
    return null;
  }

  /** Begins what {@link #writeUndeclared} writes. */
  public @Nullable Remainder beginUndeclared(Writing out, Object value) {
    return begin(out, value);
  }

  public final @Nullable Remainder beginNullable(Writing out, @Nullable Object value) {
    if (value == null) {
      out.nullValue();
      return null;
    }
    return begin(out, value);
  }

  /** Writes an element of an array. */
  public void writeElement(Writing out, long index, @Nullable Object value) {
    if (value == null) {
      out.nullValue();
      return;
    }
    try {
      write(out, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(Long.toString(index), value, e);
    }
  }

  /** Returns a new zero or empty value, if the type has one. */
  public @Nullable Object zero() {
    return null;
  }

  /** Converts the key of a map, as the string that it is, or else as the scalar that it spells. */
  public @Nullable Object fromKey(String key, Reading in) {
    try {
      return Reading.ofText(this, JsonString.of(key).toString());
    } catch (JsonDataException e) {
      boolean scalar = Decimal.isNumber(key) || key.equals("true") || key.equals("false");
      if (e.error() == JsonError.WRONG_KIND && scalar) {
        return readScalar(key, ParseOptions.defaults().maxNumberLength());
      }
      throw e;
    }
  }

  /** Reads a scalar that escaped the parser's limit by coming as a key or a string. */
  protected final @Nullable Object readScalar(String scalar, int longest) {
    if (scalar.length() > longest) {
      throw new JsonDataException(
          JsonError.NUMBER_TOO_LONG,
          "The number is longer than ParseOptions.maxNumberLength, which is " + longest);
    }
    return Reading.ofText(this, scalar);
  }

  /** Converts a value to the key of a map. */
  public String toKey(Object value) {
    Cursor written =
        Cursor.open(Writing.aside(this, value, WriteOptions.defaults()), Trusted.PARSE);
    try {
      return switch (written.peek()) {
        case STRING -> written.nextString();
        case NUMBER -> written.nextNumberText();
        case BOOLEAN -> Boolean.toString(written.nextBoolean());
        default ->
            throw Refusals.of(
                value.getClass().getName() + " cannot be a key: it is not a string or a number");
      };
    } finally {
      written.release();
    }
  }
}
