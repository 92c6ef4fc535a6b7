package org.sluicejson.core.internal.write;

import org.jspecify.annotations.Nullable;

/**
 * Short keys as they were last written, with their quotes and colons. Programs write the same few
 * {@code String} objects again and again, so a key is known by its identity.
 */
final class WrittenKeys {
  /** The most bytes of a written key, and how many are copied whatever its length. */
  static final int WIDTH = 32;

  private static final int SLOTS = 512;

  private final @Nullable String[] keys = new String[SLOTS];
  private final byte[] lengths = new byte[SLOTS];
  private final byte[] written = new byte[SLOTS * WIDTH];

  /** Writes the key if it is known, and returns its length in bytes, or else 0. */
  @SuppressWarnings("ReferenceEquality") // an equal key is merely written afresh
  int copy(String key, byte[] out, int at) {
    int slot = slot(key);
    if (keys[slot] != key) {
      return 0;
    }
    System.arraycopy(written, slot * WIDTH, out, at, WIDTH);
    return lengths[slot];
  }

  /** Notes how a key was written, if that is short. */
  void remember(String key, byte[] bytes, int from, int to) {
    if (to - from <= WIDTH) {
      int slot = slot(key);
      keys[slot] = key;
      lengths[slot] = (byte) (to - from);
      System.arraycopy(bytes, from, written, slot * WIDTH, to - from);
    }
  }

  private static int slot(String key) {
    int hash = key.hashCode();
    return (hash ^ hash >>> 9) & (SLOTS - 1);
  }
}
