package org.sluicejson.bind.internal.scalar;

import java.util.Base64;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.core.JsonToken;

/** Bytes as Base64. Either alphabet is read, with or without padding and line breaks. */
final class Base64Codec extends TextCodec {
  /** What reads an array of numbers, if the preset allows one. */
  private final @Nullable Codec numbers;

  Base64Codec(@Nullable Codec numbers) {
    super("Base64", false);
    this.numbers = numbers;
  }

  @Override
  public @Nullable Object read(Reading in) {
    return numbers != null && in.cursor.peek() == JsonToken.BEGIN_ARRAY
        ? numbers.read(in)
        : super.read(in);
  }

  @Override
  protected Object parse(String text) {
    return decode(text);
  }

  static byte[] decode(String text) {
    String joined = text.indexOf('\n') < 0 ? text : text.replace("\r\n", "").replace("\n", "");
    boolean urlSafe = joined.indexOf('-') >= 0 || joined.indexOf('_') >= 0;
    return (urlSafe ? Base64.getUrlDecoder() : Base64.getDecoder()).decode(joined);
  }

  @Override
  protected String format(Object value) {
    return Base64.getEncoder().encodeToString((byte[]) value);
  }

  @Override
  public Object zero() {
    return new byte[0];
  }
}
