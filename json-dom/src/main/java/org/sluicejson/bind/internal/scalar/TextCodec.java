package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.read.Cursor;

/** A type that is a string in JSON. */
public abstract class TextCodec extends Codec {
  private final String expected;

  /** Whether an empty string stands for null, as it does for Jackson. */
  private final boolean emptyIsNull;

  protected TextCodec(String expected, boolean emptyIsNull) {
    this.expected = expected;
    this.emptyIsNull = emptyIsNull;
  }

  /** Returns the value of a string, or throws anything unchecked. */
  protected abstract Object parse(String text);

  protected abstract String format(Object value);

  /** Returns the value of plain ASCII in its usual spelling, or null to leave it to the string. */
  protected @Nullable Object parse(byte[] bytes, int from, int to) {
    return null;
  }

  /** Returns what to add to the message about a string that cannot be read. */
  protected String advice() {
    return "";
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    int length = cursor.peekPlainText();
    Object value =
        length <= 0 ? null : parse(cursor.bytes(), cursor.textStart(), cursor.textStart() + length);
    if (value != null) {
      cursor.passText(length);
      return value;
    }
    String text = cursor.nextString();
    return emptyIsNull && text.isEmpty() ? null : fromKey(text, in);
  }

  @Override
  public final Object fromKey(String text, Reading in) {
    try {
      return parse(text);
    } catch (RuntimeException e) {
      // Not kept as the cause: the JDK's message quotes the string.
      throw in.refuse(
          JsonError.INVALID_VALUE, "Expected " + expected + " but found another string" + advice());
    }
  }

  @Override
  public void write(Writing out, Object value) {
    out.emitter.string(format(value));
  }

  @Override
  public String toKey(Object value) {
    return format(value);
  }
}
