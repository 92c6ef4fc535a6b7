package org.sluicejson.bind.internal.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sluicejson.core.internal.Swar.EACH_BYTE;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.internal.Swar;

/** A {@link UUID}, straight from and to the bytes of its one spelling. */
final class UuidCodec extends TextCodec {
  private static final int LENGTH = 36;

  /** The value of each byte as a hexadecimal digit, or -1. */
  private static final byte[] VALUES = new byte[256];

  static {
    for (int c = 0; c < VALUES.length; c++) {
      VALUES[c] = (byte) (c < 128 ? Character.digit(c, 16) : -1);
    }
  }

  UuidCodec(Settings settings) {
    super("a UUID", settings.likeJackson());
  }

  /** {@link UUID#fromString} would take {@code 1-2-3-4-5}, and drop surplus digits. */
  @Override
  protected Object parse(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return Objects.requireNonNull(parse(bytes, 0, bytes.length));
  }

  @Override
  protected @Nullable Object parse(byte[] bytes, int from, int to) {
    if (to - from != LENGTH
        || bytes[from + 8] != '-'
        || bytes[from + 13] != '-'
        || bytes[from + 18] != '-'
        || bytes[from + 23] != '-') {
      return null;
    }
    long first = (long) four(bytes, from) << 16 | four(bytes, from + 4);
    long second = (long) four(bytes, from + 9) << 16 | four(bytes, from + 14);
    long third = (long) four(bytes, from + 19) << 16 | four(bytes, from + 24);
    long fourth = (long) four(bytes, from + 28) << 16 | four(bytes, from + 32);
    return (first | second | third | fourth) < 0
        ? null
        : new UUID(first << 32 | second, third << 32 | fourth);
  }

  /** Returns the value of four digits, which is negative if one is none. */
  private static int four(byte[] bytes, int at) {
    return VALUES[bytes[at] & 0xFF] << 12
        | VALUES[bytes[at + 1] & 0xFF] << 8
        | VALUES[bytes[at + 2] & 0xFF] << 4
        | VALUES[bytes[at + 3] & 0xFF];
  }

  @Override
  protected String format(Object value) {
    return value.toString();
  }

  @Override
  public void write(Writing out, Object value) {
    long high = ((UUID) value).getMostSignificantBits();
    long low = ((UUID) value).getLeastSignificantBits();
    int at = out.emitter.beginPlainString(LENGTH);
    byte[] bytes = out.emitter.buffer();
    long second = eightDigits(high);
    long third = eightDigits(low >>> 32);
    Swar.putWord(bytes, at, eightDigits(high >>> 32));
    Swar.putWord(bytes, at + 8, '-' | second << 8);
    Swar.putWord(bytes, at + 13, '-' | second >>> 32 << 8);
    Swar.putWord(bytes, at + 18, '-' | third << 8);
    Swar.putWord(bytes, at + 23, '-' | third >>> 32 << 8);
    Swar.putWord(bytes, at + 28, eightDigits(low));
    out.emitter.endPlainString(at + LENGTH);
  }

  /** Returns the low 32 bits as a word of hexadecimal digits. */
  private static long eightDigits(long bits) {
    long halves = (bits & 0xFFFF_0000L) << 16 | (bits & 0xFFFF);
    long pairs = (halves << 8 | halves) & 0x00FF * Swar.EACH_CHAR;
    long digits = Long.reverseBytes((pairs << 4 | pairs) & 0x0F * EACH_BYTE);
    long letters = (digits + 6 * EACH_BYTE) >>> 4 & EACH_BYTE;
    return digits + '0' * EACH_BYTE + letters * ('a' - '0' - 10);
  }

  @Override
  public boolean isEmpty(Object value) {
    return value.equals(new UUID(0, 0));
  }
}
