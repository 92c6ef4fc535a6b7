package org.sluicejson.core;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.EncodedKey;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.write.PlainKey;

/**
 * Keys that are encoded once, so that a reader matches them and a writer writes them without
 * handling strings. Immutable; keep it in a constant.
 *
 * <pre>{@code
 * static final JsonKeys KEYS = JsonKeys.of("id", "name");
 *
 * switch (reader.nextKey(KEYS)) {
 *   case 0 -> id = reader.nextLong();
 *   case 1 -> name = reader.nextString();
 *   default -> reader.skipValue();
 * }
 * }</pre>
 */
public final class JsonKeys {
  private static final AtomicLong IDS = new AtomicLong();

  /** Lets a reader remember its matches without keeping the keys alive. */
  final long id = IDS.incrementAndGet();

  private final List<String> keys;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final @Nullable PlainKey[] written;

  // An open-addressed table, at most a quarter full, and the index of each slot's key.
  private final int bits;
  private final @Nullable EncodedKey[] slots;
  private final int[] indexOfSlot;

  private JsonKeys(List<String> keys) {
    this.keys = keys;
    written = new PlainKey[keys.size()];
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.size()) + 2;
    slots = new EncodedKey[1 << bits];
    indexOfSlot = new int[slots.length];
    for (String key : keys) {
      add(key, indexes.size());
    }
  }

  /**
   * {@return the given keys, numbered from 0}
   *
   * @param keys distinct keys, without lone surrogates
   */
  public static JsonKeys of(String... keys) {
    return of(Arrays.asList(keys));
  }

  /**
   * {@return the given keys, numbered from 0}
   *
   * @param keys distinct keys, without lone surrogates
   */
  public static JsonKeys of(List<String> keys) {
    return new JsonKeys(List.copyOf(keys));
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
    written[index] = PlainKey.of(key);
  }

  /** {@return the keys, in order} */
  public List<String> keys() {
    return keys;
  }

  /** Returns the index of the key that raw text stands for, or -1. */
  int indexOf(byte[] bytes, int from, int to, int traits) {
    if ((traits & RawText.ESCAPED) != 0) {
      return indexes.getOrDefault(RawText.decode(bytes, from, to, traits), -1);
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

  /** Returns the key as it is written under any options, or null if that depends on them. */
  @Nullable PlainKey written(int index) {
    return written[index];
  }

  @Override
  public String toString() {
    return keys.toString();
  }
}
