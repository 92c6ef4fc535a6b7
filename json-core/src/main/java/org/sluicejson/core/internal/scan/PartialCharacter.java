package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/** Gathers one character a byte at a time, for where a chunk cuts it or it is not UTF-8. */
final class PartialCharacter {
  private static final long LOWEST_CONTINUATIONS = 0x80808080L;
  private static final long HIGHEST_CONTINUATIONS = 0xBFBFBFBFL;

  private final byte[] bytes = new byte[Long.BYTES];
  private int length;
  private boolean settled = true;
  private boolean valid;

  /** Starts on a new character. */
  void begin() {
    length = 0;
    settled = false;
  }

  void clear() {
    settled = true;
  }

  /** Returns whether a character has begun and needs more bytes. */
  boolean isOpen() {
    return !settled;
  }

  /**
   * Takes bytes until the character is whole or cannot be, and returns the index after them. A bad
   * sequence is the longest start of a good one, or else one byte, as Unicode recommends.
   */
  int take(byte[] chunk, int from, int end) {
    int pos = from;
    while (pos < end && !settled) {
      bytes[length] = chunk[pos];
      long start = Swar.firstBytes(Swar.word(bytes, 0), length + 1);
      int expected = bytes[0] >= 0 ? 1 : lengthIfContinued(start, length + 1);
      if (expected > 0 || length == 0) {
        length++;
        pos++;
      }
      valid = expected > 0;
      settled = expected <= length;
    }
    return pos;
  }

  private static int lengthIfContinued(long start, int count) {
    return Math.max(
        Utf8.validLength(start | (LOWEST_CONTINUATIONS << (8 * count))),
        Utf8.validLength(start | (HIGHEST_CONTINUATIONS << (8 * count))));
  }

  boolean isValid() {
    return settled && valid;
  }

  int length() {
    return length;
  }

  int firstByte() {
    return bytes[0] & 0xFF;
  }

  int codePoint() {
    return Utf8.decode(bytes, 0);
  }
}
