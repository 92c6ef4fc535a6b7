package org.sluicejson.dom.internal.store;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Utf8;

/**
 * An object's keys by slot, in order, with an index to find them. A removed key leaves a gap, so
 * that removal takes constant time; the object closes the gaps now and then.
 */
public final class KeyTable {
  /** The table of no keys, which is shared and so never changed. */
  public static final KeyTable EMPTY = new KeyTable(new String[0], 0);

  /** A table that is still being filled is not indexed while it has room for only this many. */
  private static final int UNINDEXED = 4;

  /** No key lies further from its home in the index. Only keys made to collide would. */
  private static final int LONGEST_PROBE = 64;

  /** Up to this many keys get a sparser index, so that most lie at their home. */
  private static final int SPARSE = 64;

  private static final int SPREAD = 0x9E3779B9; // 2^32 divided by the golden ratio

  /** Null in a gap. */
  public @Nullable String[] keys;

  /** The first slot in use, so that removing from the front does not slow iteration. */
  public int start;

  /** The slot after the last that has been used. */
  public int end;

  /** Made at the first search, open-addressed and at most half full: a slot plus 1, or 0. */
  private int @Nullable [] index;

  /** Takes over when keys collide, since it turns a chain of them into a tree. */
  private @Nullable Map<String, Integer> fallback;

  /** A bit for each slot, modulo 64, that has taken on a string. */
  private long adopted;

  /** Takes over an array whose first {@code count} keys are distinct. */
  public KeyTable(@Nullable String[] keys, int count) {
    this.keys = keys;
    end = count;
  }

  /** Returns the slot of a key, or -1. */
  public int find(String key) {
    int[] index = this.index;
    VarHandle.acquireFence();
    if (index == null) {
      return findUnindexed(key);
    }
    int at = home(key, index);
    for (int probe = 0; probe < LONGEST_PROBE && index[at] != 0; probe++) {
      int slot = index[at] - 1;
      if (holds(slot, key)) {
        return slot;
      }
      at = (at + 1) & (index.length - 1);
    }
    return -1;
  }

  /** Returns the slot of this very string, or -1 if it takes {@link #find} to tell. */
  @SuppressWarnings("ReferenceEquality")
  public int findConstant(String key) {
    int[] index = this.index;
    VarHandle.acquireFence();
    if (index == null) {
      return -1;
    }
    int home = home(key, index);
    int slot = index[home] - 1;
    if (slot >= 0 && keys[slot] != key) {
      slot = index[(home + 1) & (index.length - 1)] - 1;
    }
    return slot >= 0 && keys[slot] == key ? slot : -1;
  }

  private int findUnindexed(String key) {
    Map<String, Integer> map = fallback;
    VarHandle.acquireFence();
    if (map != null) {
      return map.getOrDefault(key, -1);
    } else if (end <= 1 || (keys.length <= UNINDEXED && end < keys.length)) {
      return search(key);
    }
    // Readers may race to do this, so each fills an index of its own before it shows that.
    KeyTable indexed = new KeyTable(keys, end);
    indexed.index =
        new int
            [Integer.highestOneBit(Math.max(keys.length - 1, 1))
                << (keys.length <= SPARSE ? 3 : 2)];
    indexed.enterAll();
    VarHandle.releaseFence();
    fallback = indexed.fallback;
    index = indexed.index;
    return indexed.find(key);
  }

  /** Returns whether the keys all differ, as they must for any other use. It leaves no index. */
  public boolean areDistinct() {
    if (end > SPARSE) {
      return new HashSet<>(Arrays.asList(keys).subList(0, end)).size() == end;
    }
    long seen = 0;
    long seenToo = 0;
    for (int slot = 0; slot < end; slot++) {
      // A key that sets a new bit in either word differs from all before it.
      String key = Objects.requireNonNull(keys[slot]);
      int hash =
          key.isEmpty()
              ? 0
              : (key.length() + 31 * (key.charAt(0) + 31 * key.charAt(key.length() - 1))) * SPREAD;
      long bit = 1L << (hash >>> 26);
      long bitToo = 1L << (hash >>> 20);
      if ((seen & bit) != 0 && (seenToo & bitToo) != 0 && Arrays.asList(keys).indexOf(key) < slot) {
        return false;
      }
      seen |= bit;
      seenToo |= bitToo;
    }
    return true;
  }

  private int search(String key) {
    for (int slot = start; slot < end; slot++) {
      if (holds(slot, key)) {
        return slot;
      }
    }
    return -1;
  }

  /**
   * Programs ask with constants, so a slot takes on the first equal string that it is asked with,
   * and then matches by identity. Readers may race on that: either string will do.
   */
  @SuppressWarnings("ReferenceEquality")
  private boolean holds(int slot, String key) {
    if (keys[slot] == key) {
      return true;
    } else if (!key.equals(keys[slot])) {
      return false;
    } else if ((adopted & (1L << slot)) == 0) {
      adopted |= 1L << slot;
      keys[slot] = key;
    }
    return true;
  }

  private static int home(String key, int[] index) {
    return (key.hashCode() * SPREAD) >>> Integer.numberOfLeadingZeros(index.length - 1);
  }

  /** Appends a new key, for which there is room. */
  public void add(String key) {
    keys[end] = key;
    enter(key, end++);
  }

  public void remove(int slot) {
    if (fallback != null) {
      fallback.remove(keys[slot]);
    }
    keys[slot] = null;
    while (start < end && keys[start] == null) {
      start++;
    }
  }

  public int[] slotsInKeyOrder() {
    return IntStream.range(start, end)
        .filter(slot -> keys[slot] != null)
        .boxed()
        .sorted(Comparator.comparing(slot -> Utf8.asWritten(Objects.requireNonNull(keys[slot]))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void enterAll() {
    int[] filling = index;
    for (int slot = start; slot < end && index == filling; slot++) {
      String key = keys[slot];
      if (key != null) {
        enter(key, slot);
      }
    }
  }

  private void enter(String key, int slot) {
    if (fallback != null) {
      fallback.put(key, slot);
    } else if (index != null && !enterInIndex(key, slot, index)) {
      index = null;
      fallback = new HashMap<>();
      enterAll();
    }
  }

  private boolean enterInIndex(String key, int slot, int[] index) {
    int at = home(key, index);
    for (int probe = 0; probe < LONGEST_PROBE; probe++) {
      if (index[at] == 0 || keys[index[at] - 1] == null) {
        index[at] = slot + 1;
        return true;
      }
      at = (at + 1) & (index.length - 1);
    }
    return false;
  }
}
