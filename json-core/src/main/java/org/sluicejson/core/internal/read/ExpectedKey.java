package org.sluicejson.core.internal.read;

import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;

/** A key prepared as the words of {@code "key":}, to be compared straight against a window. */
public final class ExpectedKey {
  private static final int IN_FIELDS = 2 * Long.BYTES;

  /** The key's place in its {@link KeyIndex}. */
  public final int index;

  /** The length with quotes and colon, or the greatest int if the key is not plain ASCII. */
  final int length;

  /** The key that came next last time. It is a hint, so threads may race on it. */
  ExpectedKey next = this;

  private final long head;
  private final long headMask;
  private final long second;
  private final long secondMask;
  private final byte[] spelled;

  ExpectedKey(int index, byte[] key) {
    this.index = index;
    int size = key.length + 3;
    spelled = new byte[Math.max(size, IN_FIELDS)];
    System.arraycopy(key, 0, spelled, 1, key.length);
    spelled[0] = '"';
    spelled[size - 2] = '"';
    spelled[size - 1] = ':';
    boolean plain = RawText.skipPlain(key, 0, key.length) == key.length;
    length = plain && size <= CursorBuffers.SLACK - Long.BYTES ? size : Integer.MAX_VALUE;
    head = Swar.word(spelled, 0);
    headMask = mask(size);
    second = Swar.word(spelled, Long.BYTES);
    secondMask = mask(size - Long.BYTES);
  }

  private static long mask(int bytes) {
    return bytes >= Long.BYTES ? -1 : Swar.firstBytes(-1, Math.max(bytes, 0));
  }

  /** Returns whether a key that has a {@link #length} stands at an index. */
  boolean standsAt(byte[] window, int at) {
    long difference =
        ((Swar.word(window, at) ^ head) & headMask)
            | ((Swar.word(window, at + Long.BYTES) ^ second) & secondMask);
    return difference == 0 && (length <= IN_FIELDS || restStandsAt(window, at));
  }

  private boolean restStandsAt(byte[] window, int at) {
    int last = length - Long.BYTES;
    for (int i = IN_FIELDS; i < last; i += Long.BYTES) {
      if (Swar.word(window, at + i) != Swar.word(spelled, i)) {
        return false;
      }
    }
    return Swar.word(window, at + last) == Swar.word(spelled, last);
  }
}
