package org.sluicejson.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.read.KeyIndex;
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
  final KeyIndex index;

  private final List<String> keys;
  private final @Nullable PlainKey[] written;

  private JsonKeys(List<String> keys) {
    this.keys = keys;
    index = new KeyIndex(keys);
    written = new PlainKey[keys.size()];
    for (int i = 0; i < written.length; i++) {
      written[i] = PlainKey.of(keys.get(i));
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

  /** {@return the keys, in order} */
  public List<String> keys() {
    return keys;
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
