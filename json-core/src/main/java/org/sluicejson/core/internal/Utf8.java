package org.sluicejson.core.internal;

/** Checks, decodes and encodes single characters of UTF-8 (RFC 3629). */
public final class Utf8 {
  /** The character that stands for what could not be read. */
  public static final int REPLACEMENT = 0xFFFD;

  /** Multiplying three bytes by this repeats them. */
  static final long TWICE = 1 | 1 << 24;

  private Utf8() {}

  /**
   * Returns the length of the multi-byte character that starts the word, or 0 if none does:
   * overlong forms, surrogates and what lies beyond U+10FFFF are none.
   */
  public static int validLength(long word) {
    int bytes = (int) word;
    if ((bytes & 0xC0C0F0) == 0x8080E0) { // 1110xxxx 10xxxxxx 10xxxxxx
      int topFiveBits = bytes & 0x200F; // 00000 is overlong, and 11011 a surrogate
      return topFiveBits != 0 && topFiveBits != 0x200D ? 3 : 0;
    }
    if ((bytes & 0xC0E0) == 0x80C0) { // 110xxxxx 10xxxxxx
      return (bytes & 0x1E) != 0 ? 2 : 0;
    }
    if ((bytes & 0xC0C0C0F8) == 0x808080F0) { // 11110xxx 10xxxxxx 10xxxxxx 10xxxxxx
      int plane = (bytes & 0x07) << 2 | (bytes >> 12 & 0x03);
      return plane >= 1 && plane <= 16 ? 4 : 0;
    }
    return 0;
  }

  /** Returns whether a word starts with two valid characters of three bytes each. */
  public static boolean startsWithTwoThrees(long word) {
    long topFiveBits = word & 0x200F * TWICE; // as in validLength
    long notOverlong = topFiveBits + 0x7FFF * TWICE;
    long notSurrogate = (topFiveBits ^ 0x200D * TWICE) + 0x7FFF * TWICE;
    return (word & 0xC0C0F0 * TWICE) == 0x8080E0 * TWICE
        && (notOverlong & notSurrogate & 0x8000 * TWICE) == 0x8000 * TWICE;
  }

  /** Returns the character at {@code at} in valid UTF-8. */
  public static int decode(byte[] bytes, int at) {
    int lead = bytes[at];
    if (lead >= 0) {
      return lead;
    }
    int length = Integer.numberOfLeadingZeros(~lead << 24);
    int c = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      c = c << 6 | (bytes[at + i] & 0x3F);
    }
    return c;
  }

  /** Returns the number of bytes that a character takes. */
  public static int length(int c) {
    return c < 0x80 ? 1 : c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;
  }

  /** Writes a character, and returns the index after it. */
  public static int encode(int c, byte[] out, int at) {
    if (c < 0x80) {
      out[at] = (byte) c;
      return at + 1;
    }
    if (c < 0x800) {
      out[at] = (byte) (0xC0 | c >> 6);
      out[at + 1] = continuation(c);
      return at + 2;
    }
    if (c < 0x10000) {
      out[at] = (byte) (0xE0 | c >> 12);
      out[at + 1] = continuation(c >> 6);
      out[at + 2] = continuation(c);
      return at + 3;
    }
    out[at] = (byte) (0xF0 | c >> 18);
    out[at + 1] = continuation(c >> 12);
    out[at + 2] = continuation(c >> 6);
    out[at + 3] = continuation(c);
    return at + 4;
  }

  private static byte continuation(int bits) {
    return (byte) (0x80 | (bits & 0x3F));
  }

  /** Returns whether the byte lies inside a character, rather than at its start. */
  public static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns the end of a piece of at most {@code longest} bytes that splits no character. */
  public static int endOfPiece(byte[] bytes, int from, int to, int longest) {
    int end = from + Math.min(to - from, longest);
    while (end < to && isContinuation(bytes[end])) {
      end--;
    }
    return end;
  }

  /** Returns the end of a piece of at most {@code longest} chars that splits no pair. */
  public static int endOfPiece(String text, int from, int longest) {
    if (text.length() - from <= longest) {
      return text.length();
    }
    int end = from + longest;
    return Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end;
  }

  /** Returns whether a value of {@link String#codePointAt} is half of a surrogate pair. */
  public static boolean isSurrogate(int c) {
    return c >>> 11 == Character.MIN_SURROGATE >>> 11;
  }

  /** Returns whether valid UTF-8 spells the given text. */
  public static boolean equals(byte[] bytes, int from, int to, String text) {
    int index = 0;
    int at = from;
    while (at < to && index < text.length()) {
      int c = decode(bytes, at);
      if (c != text.codePointAt(index)) {
        return false;
      }
      at += length(c);
      index += Character.charCount(c);
    }
    return at == to && index == text.length();
  }

  /** Returns whether the text has no lone surrogate, so that UTF-8 can express it. */
  public static boolean canEncode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= Character.MIN_SURROGATE) {
        return isPairedFrom(text, i);
      }
    }
    return true;
  }

  /** Returns the text with U+FFFD in place of each lone surrogate. */
  public static String asWritten(String text) {
    if (canEncode(text)) {
      return text;
    }
    int[] characters = text.codePoints().map(c -> isSurrogate(c) ? REPLACEMENT : c).toArray();
    return new String(characters, 0, characters.length);
  }

  private static boolean isPairedFrom(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i)) && isSurrogate(text.codePointAt(i++))) {
        return false;
      }
    }
    return true;
  }
}
