package org.sluicejson.bind.internal.object;

import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.read.KeyWords;

/**
 * Learns the order in which the input has one type's keys, unknown ones too, and then has a handle
 * composed that expects them so. Threads may race on the counts, which are only hints.
 */
final class KeyOrder {
  /** Input cannot make a handle longer than the members and this many further keys. */
  private static final int MOST_UNKNOWN = 48;

  /** The order is learned anew after this many surprises, and each time after many times more. */
  static final int FIRST_PATIENCE = 4096;

  static final int GROWTH_OF_PATIENCE = 16;

  private final Function<List<String>, MethodHandle> composer;
  final int mostKeys;
  private final List<String> keys = new ArrayList<>();
  private int lessons;
  private long patience = FIRST_PATIENCE;
  private int surprises;

  /** What reads an object, once the order is known. */
  @Nullable MethodHandle composed;

  KeyOrder(int members, Function<List<String>, MethodHandle> composer) {
    this.composer = composer;
    mostKeys = members + MOST_UNKNOWN;
  }

  /**
   * Fits the keys of one object among those so far, so that one which is at times missing keeps its
   * place.
   */
  synchronized void learn(List<String> seen) {
    int next = 0;
    for (String key : seen) {
      int place = keys.indexOf(key);
      if (place < 0 && keys.size() < mostKeys && KeyWords.of(key) != null) {
        keys.add(next++, key);
      }
      next = Math.max(next, place + 1);
    }
    if (++lessons == Assembler.HOT) {
      composed = composer.apply(keys);
    }
  }

  /** Notes an object that had a key which was not expected there. */
  void noteSurprise() {
    if (patience < Integer.MAX_VALUE && ++surprises >= patience) {
      relearn();
    }
  }

  private synchronized void relearn() {
    if (surprises < patience) {
      return; // another thread was surprised at the same time, and came first
    }
    patience *= GROWTH_OF_PATIENCE;
    surprises = 0;
    lessons = 0;
    keys.clear();
    composed = null;
  }
}
