package org.sluicejson.dom.internal.build;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Memory;

/**
 * Applies the rule for repeated keys to an object's run of cells. Equal keys have equal text,
 * because it is normalized. The text must have a word of room after each key.
 */
final class Deduplicator {
  /** More keys than this seldom all set different bits. */
  private static final int MOST_SKETCHED = 10;

  // Secret, so that input cannot be made to collide.
  private static final long SEED;
  private static final long MULTIPLIER;

  static {
    SplittableRandom random = new SplittableRandom();
    SEED = random.nextLong();
    MULTIPLIER = random.nextLong() | 1;
  }

  private Deduplicator() {}

  /** Removes repeats, closing up the run, and returns the number of members left. */
  static int resolve(Memory memory, int first, int members, DuplicateKeys rule) {
    if (members <= MOST_SKETCHED && differPlainly(memory.text, memory.cells, first, members)) {
      return members;
    }
    // Sparse while that is cheap, for fewer probes.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(members) + (members < 1024 ? 2 : 1);
    int[] slots = emptySlots(memory, 1 << bits);
    byte[] text = memory.text;
    long[] cells = memory.cells;
    int kept = first;
    for (int at = first; at < first + 2 * members; at += 2) {
      long key = cells[at];
      int slot = (int) (hash(text, Cell.textFrom(key), Cell.textTo(key)) >>> -bits);
      while (slots[slot] != 0 && !sameKey(text, key, cells[slots[slot] - 1])) {
        slot = (slot + 1) & ((1 << bits) - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = kept + 1;
        cells[kept++] = key;
        cells[kept++] = cells[at + 1];
      } else if (rule == DuplicateKeys.LAST_WINS) {
        cells[slots[slot]] = cells[at + 1];
      } else if (rule == DuplicateKeys.REJECT) {
        throw repeated(text, key);
      }
    }
    return (kept - first) / 2;
  }

  /**
   * Each key sets one of 64 bits, by its length and its ends. As many bits prove that all differ.
   */
  private static boolean differPlainly(byte[] text, long[] cells, int first, int members) {
    long bits = 0;
    for (int at = first, end = first + 2 * members; at != end; at += 2) {
      long key = cells[at];
      bits |= 1L << (Cell.length(key) + 4 * text[Cell.textFrom(key)] + text[Cell.textTo(key) - 1]);
    }
    return Long.bitCount(bits) == members;
  }

  /** A slot holds the index of a member's value, which is never 0. */
  private static int[] emptySlots(Memory memory, int count) {
    if (memory.hashSlots.length < count) {
      memory.hashSlots = new int[count];
    } else {
      Arrays.fill(memory.hashSlots, 0, count, 0);
    }
    return memory.hashSlots;
  }

  private static long hash(byte[] text, int from, int to) {
    long hash = SEED;
    int at = from;
    for (; to - at >= Long.BYTES; at += Long.BYTES) {
      hash = fold(hash ^ Swar.word(text, at));
    }
    return (hash ^ Swar.firstBytes(Swar.word(text, at), to - at)) * MULTIPLIER;
  }

  /** Mixes both halves of a product, so that no difference passes through predictably. */
  private static long fold(long word) {
    return Math.multiplyHigh(word, MULTIPLIER) ^ (word * MULTIPLIER);
  }

  private static boolean sameKey(byte[] text, long a, long b) {
    return Cell.length(a) == Cell.length(b)
        && Arrays.equals(text, Cell.offset(a), Cell.end(a), text, Cell.offset(b), Cell.end(b));
  }

  private static JsonDataException repeated(byte[] text, long key) {
    String name = RawText.decode(text, Cell.textFrom(key), Cell.textTo(key), Cell.traits(key));
    return new JsonDataException(JsonError.DUPLICATE_KEY, "Duplicate key " + Messages.quote(name));
  }
}
