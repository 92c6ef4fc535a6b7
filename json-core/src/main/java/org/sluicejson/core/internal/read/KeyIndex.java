package org.sluicejson.core.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.EncodedKey;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;

/** Finds the place of a text in a fixed list, from its bytes. Threads may share it. */
public final class KeyIndex {
  private final Map<String, Integer> indexes = new HashMap<>();

  // An open-addressed table, at most a quarter full, and the index of each slot's key.
  private final int bits;
  private final @Nullable EncodedKey[] slots;
  private final int[] indexOfSlot;

  /** Creates the index of distinct keys. */
  public KeyIndex(List<String> keys) {

    bits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.size()) + 2;
    slots = new EncodedKey[1 << bits];
    indexOfSlot = new int[slots.length];
    for (String key : keys) {
      add(key, indexes.size());
    }
  }

  private void add(String key, int index) {
    if (indexes.put(key, index) != null) {
      throw new IllegalArgumentException("The key " + Messages.quote(key) + " is given twice");
    } else if (!Utf8.canEncode(key)) {
      throw new IllegalArgumentException(
          "The key " + Messages.quote(key) + " has a lone surrogate");
    }
    byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
    EncodedKey encoded = new EncodedKey(key, bytes, 0, bytes.length);
    int slot = encoded.hash(bits);
    while (slots[slot] != null) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = encoded;
    indexOfSlot[slot] = index;
  }

  /** Returns the place of a text, or -1. */
  public int indexOf(String key) {
    return indexes.getOrDefault(key, -1);
  }

  /** Returns the place of {@linkplain RawText raw text}, or -1. */
  int indexOf(byte[] bytes, int from, int to, int traits) {
    if ((traits & RawText.ESCAPED) != 0) {
      return indexOf(RawText.decode(bytes, from, to, traits));
    }
    long head = EncodedKey.head(bytes, from, to);
    long tail = EncodedKey.tail(bytes, from, to);
    int slot = EncodedKey.hash(head, tail, to - from, bits);
    for (EncodedKey key; (key = slots[slot]) != null; slot = (slot + 1) & (slots.length - 1)) {
      if (key.matches(head, tail, bytes, from, to)) {
        return indexOfSlot[slot];
      }
    }
    return -1;
  }
}
