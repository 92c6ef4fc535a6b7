package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Bytes;

/**
 * A copy of part of the chunk, which costs little in the first-level cache. In return it has a zero
 * after its end, which stops every scan without a test of the index, and room to load whole words
 * beyond that.
 */
final class Window {
  private static final int SLACK = Phrase.LONGEST;

  /** The window doubles up to this size, and beyond it grows to what a sink asks for. */
  private static final int USUAL = 8 << 10;

  byte[] bytes = Bytes.NONE;

  /** The index in the chunk of the first byte. */
  int base;

  /** The index in the chunk after the last byte. */
  int end;

  void load(byte[] chunk, int from, int length) {
    if (bytes.length - SLACK <= length) {
      bytes = new byte[Math.max(length, Math.min(2 * bytes.length, USUAL)) + 1 + SLACK];
    }
    System.arraycopy(chunk, from, bytes, 0, length);
    bytes[length] = 0;
    base = from;
    end = from + length;
  }

  /** Makes sure that the next use loads the window again. */
  void forget() {
    end = 0;
  }
}
