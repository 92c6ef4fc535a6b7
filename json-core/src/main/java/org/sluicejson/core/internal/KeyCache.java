package org.sluicejson.core.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns keys into strings, reusing those of recent keys, since documents repeat the same few. The
 * table is direct-mapped and shared without locks: a race or a collision costs only a new string.
 */
public final class KeyCache {
  private static final int BITS = 12;
  private static final int LONGEST_KEY = 64;
  private static final @Nullable EncodedKey[] RECENT = new EncodedKey[1 << BITS];

  /** A hash of each slot's last miss. Keys that are data never come again, and get no entry. */
  private static final short[] MISSED = new short[1 << BITS];

  /** Two common keys that share a slot then seldom cost an entry. */
  private static final int MISSES_PER_EVICTION = 7;

  private static int misses;

  private KeyCache() {}

  /** Returns the key that {@linkplain RawText raw text} stands for. */
  public static String decode(byte[] bytes, int from, int to, int traits) {
    long head = EncodedKey.head(bytes, from, to);
    long tail = EncodedKey.tail(bytes, from, to);
    int hash = EncodedKey.hash(head, tail, to - from, BITS + Short.SIZE);
    int slot = hash >>> Short.SIZE;
    EncodedKey recent = RECENT[slot];
    return recent != null && recent.matches(head, tail, bytes, from, to)
        ? recent.text
        : add(bytes, from, to, traits, slot, (short) hash);
  }

  private static String add(byte[] bytes, int from, int to, int traits, int slot, short hash) {
    String text = RawText.decode(bytes, from, to, traits);
    if (MISSED[slot] != hash) {
      MISSED[slot] = hash;
    } else if (to - from <= LONGEST_KEY
        && (RECENT[slot] == null || ++misses % MISSES_PER_EVICTION == 0)) {
      // Another thread may be overwriting the bytes, so an entry is made from one copy of them.
      byte[] copy = Arrays.copyOfRange(bytes, from, to);
      String spelled = RawText.decode(copy, 0, copy.length, RawText.ESCAPED | RawText.NON_ASCII);
      RECENT[slot] = new EncodedKey(spelled.equals(text) ? text : spelled, copy, 0, copy.length);
    }
    return text;
  }
}
