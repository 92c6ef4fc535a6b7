package org.sluicejson.core.internal;

import java.util.HexFormat;

/** Reads and writes single backslash escapes. */
public final class Escapes {
  /** From {@link #readUnicode}: the bytes end before the escape does. */
  public static final int INCOMPLETE = -1;

  /** From {@link #readUnicode}: one of the four digits is not hexadecimal. */
  public static final int BAD_DIGIT = -2;

  /** From {@link #readUnicode}: half of a surrogate pair. */
  public static final int LONE_SURROGATE = -3;

  /** The length of a backslash, a {@code u} and four digits. */
  public static final int UNICODE_LENGTH = 6;

  private static final String LETTERS = "\"\\bfnrt/";
  private static final String MEANINGS = "\"\\\b\f\n\r\t/";
  private static final String HEX_DIGITS = "0123456789abcdef";
  private static final byte[] MEANING_OF_LETTER = new byte[256];
  private static final byte[] LETTER_OF_MEANING = new byte[128];
  private static final byte[] VALUE_OF_DIGIT = new byte[256];

  static {
    for (int i = 0; i < LETTERS.length(); i++) {
      MEANING_OF_LETTER[LETTERS.charAt(i)] = (byte) MEANINGS.charAt(i);
      LETTER_OF_MEANING[MEANINGS.charAt(i)] = (byte) LETTERS.charAt(i);
    }
    for (int c = 0; c < VALUE_OF_DIGIT.length; c++) {
      VALUE_OF_DIGIT[c] = (byte) (HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1);
    }
  }

  private Escapes() {}

  /** Returns what a backslash and this letter stand for, or 0 if that is no short escape. */
  public static byte meaningOf(byte letter) {
    return MEANING_OF_LETTER[letter & 0xFF];
  }

  /**
   * Returns the character of the {@code u} escape or the surrogate pair whose backslash is at
   * {@code at}, or one of this class's negative constants. A fault is reported as soon as the bytes
   * show it.
   */
  public static int readUnicode(byte[] bytes, int at, int end) {
    int unit = readDigits(bytes, at + 2, end);
    if (!Utf8.isSurrogate(unit)) {
      return unit;
    }
    return Character.isHighSurrogate((char) unit)
        ? completePair((char) unit, bytes, at + UNICODE_LENGTH, end)
        : LONE_SURROGATE;
  }

  private static int completePair(char high, byte[] bytes, int at, int end) {
    if ((at < end && bytes[at] != '\\') || (at + 1 < end && bytes[at + 1] != 'u')) {
      return LONE_SURROGATE;
    }
    int low = readDigits(bytes, at + 2, end);
    if (low == INCOMPLETE) {
      return INCOMPLETE;
    }
    return low >= 0 && Character.isLowSurrogate((char) low)
        ? Character.toCodePoint(high, (char) low)
        : LONE_SURROGATE;
  }

  private static int readDigits(byte[] bytes, int at, int end) {
    if (end - at >= 4) {
      int unit = readUnit(bytes, at - 2);
      return unit < 0 ? BAD_DIGIT : unit;
    }
    for (int i = at; i < end; i++) {
      if (digit(bytes[i]) < 0) {
        return BAD_DIGIT;
      }
    }
    return INCOMPLETE;
  }

  /** Returns the char of the whole {@code u} escape at {@code at}; negative for a bad digit. */
  static int readUnit(byte[] bytes, int at) {
    return digit(bytes[at + 2]) << 12
        | digit(bytes[at + 3]) << 8
        | digit(bytes[at + 4]) << 4
        | digit(bytes[at + 5]);
  }

  /** Returns the char of the {@code u} escape that starts a word; negative if none does. */
  public static int unitOf(long word) {
    if ((char) word != ('\\' | 'u' << Byte.SIZE)) {
      return -1;
    }
    int digits = (int) (word >>> 16);
    return VALUE_OF_DIGIT[digits & 0xFF] << 12
        | VALUE_OF_DIGIT[digits >>> 8 & 0xFF] << 8
        | VALUE_OF_DIGIT[digits >>> 16 & 0xFF] << 4
        | VALUE_OF_DIGIT[digits >>> 24];
  }

  private static int digit(byte b) {
    return VALUE_OF_DIGIT[b & 0xFF];
  }

  /** Returns the length of a character's {@code u} escape, which may be a pair. */
  public static int unicodeLength(int c) {
    return Character.charCount(c) * UNICODE_LENGTH;
  }

  /** Returns whether JSON forbids the character to stand for itself in a string. */
  public static boolean isRequired(int c) {
    return c < ' ' || c == '"' || c == '\\';
  }

  /** Writes the shortest escape of a character, and returns the index after it. */
  public static int write(int c, byte[] out, int at) {
    if (c < 0x80 && LETTER_OF_MEANING[c] != 0) {
      out[at] = '\\';
      out[at + 1] = LETTER_OF_MEANING[c];
      return at + 2;
    }
    if (Character.isBmpCodePoint(c)) {
      return writeUnit(c, out, at);
    }
    int middle = writeUnit(Character.highSurrogate(c), out, at);
    return writeUnit(Character.lowSurrogate(c), out, middle);
  }

  private static int writeUnit(int unit, byte[] out, int at) {
    out[at] = '\\';
    out[at + 1] = 'u';
    for (int i = 0; i < 4; i++) {
      out[at + 2 + i] = (byte) HEX_DIGITS.charAt(unit >> (12 - 4 * i) & 0xF);
    }
    return at + UNICODE_LENGTH;
  }
}
