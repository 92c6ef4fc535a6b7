package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonToken;

/** {@code char} and its box. */
final class CharCodec extends TextCodec {
  private final boolean primitive;
  private final boolean readsCodes;

  CharCodec(boolean primitive, Settings settings) {
    super("one UTF-16 character", settings.likeJackson() && !primitive);
    this.primitive = primitive;
    readsCodes = settings.likeJackson();
  }

  @Override
  public @Nullable Object read(Reading in) {
    return readsCodes && in.cursor.peek() == JsonToken.NUMBER
        ? (Object) (char) in.cursor.nextInteger(Character.MIN_VALUE, Character.MAX_VALUE, "char")
        : super.read(in);
  }

  @Override
  protected Object parse(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException();
    }
    return text.charAt(0);
  }

  @Override
  protected String format(Object value) {
    return value.toString();
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    if (primitive) {
      throw in.refuseNull("a string");
    }
    return null;
  }

  @Override
  public Object zero() {
    return '\0';
  }
}
