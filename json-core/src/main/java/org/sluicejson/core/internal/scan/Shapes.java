package org.sluicejson.core.internal.scan;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.EncodedKey;

/**
 * The {@linkplain Shape shapes} that have been met, by number. Like a buffer, the table grows to a
 * bound and is then reused, so once warm it allocates nothing whatever keys come. One thread at a
 * time may use it.
 */
public final class Shapes {
  /** The number that stands for no shape. */
  public static final int NONE = 0;

  /** The bits of a shape's number. */
  static final int NUMBER_BITS = 10;

  /** No shape has more keys. */
  public static final int MOST_KEYS = 63;

  /** No shape is learned from a deeper object. */
  private static final int DEEPEST = 64;

  private static final int CAPACITY = 1 << NUMBER_BITS;
  private static final int FIRST_CAPACITY = 16;

  /** The keys that go by before any is learned, which a short-lived program would not repay. */
  private static final int FIRST_WAIT = 128;

  /** The keys that a full table misses before it is emptied, so that learning costs little. */
  private static final int WAIT_WHEN_FULL = 16 * CAPACITY;

  /** Only keys made to collide would lie further from their home in the index. */
  private static final int LONGEST_PROBE = 16;

  private static final int NO_SLOT = -1;

  private static final AtomicLong EPOCHS = new AtomicLong();

  // Shared by all tables that have learned nothing, and so never changed.
  private static final Shape[] NO_SHAPES = {new Shape(NONE)};
  private static final short[] NO_INDEX = {NONE};

  private Shape[] table = NO_SHAPES;

  /** Finds a number by parent and key. It is open-addressed, and at most a quarter full. */
  private short[] index = NO_INDEX;

  private int count = 1;

  /** The keys so far that were not where a shape foretold them. */
  private long misses;

  /** The count of misses at which a full table is emptied. */
  private long emptyAt;

  /** Names the time until the table is emptied. No other table has the same one. */
  private long epoch = EPOCHS.incrementAndGet();

  /** Creates an empty table. */
  public Shapes() {}

  /** Returns whether every shape keeps to limits on a key's length and an object's size. */
  public static boolean fitWithin(int keyLength, long members) {
    return keyLength >= Shape.LONGEST_KEY && members > MOST_KEYS;
  }

  /** Returns what stands for the same keys for ever, in the whole JVM. */
  public static long id(long epoch, int number) {
    return epoch << NUMBER_BITS | number;
  }

  /** Returns a shape, or for {@link #NONE} what stands around a root. */
  public Shape get(int number) {
    return table[number];
  }

  long epoch() {
    return epoch;
  }

  /** Notes a key that no shape foretold. */
  public void countMiss() {
    misses++;
  }

  /** Empties the table if it has been full for long enough, and returns whether it has done so. */
  public boolean endEpoch() {
    if (count < CAPACITY || misses < emptyAt) {
      return false;
    }
    Arrays.fill(index, (short) NONE);
    table[NONE].inner = null;
    table[NONE].formerInner = null;
    count = 1;
    epoch = EPOCHS.incrementAndGet();
    return true;
  }

  /**
   * Returns the shape of an object's first key, and from now on expects it in the same place.
   * Returns null if there is none and it cannot be learned.
   *
   * @param outer the shape whose last member holds the object
   * @param from the index of the key's opening quote
   */
  public @Nullable Shape begin(int outer, int depth, byte[] window, int from, int to) {
    Shape found = depth <= DEEPEST ? child(firstKeyParent(depth), window, from, to) : null;
    if (found != null) {
      table[outer].expectInner(found);
    }
    return found;
  }

  /** Does as {@link #begin} for a later key, which follows the given shape. */
  public @Nullable Shape extend(int parent, byte[] window, int from, int to) {
    Shape found = parent != NONE ? child(parent, window, from, to) : null;
    if (found != null) {
      table[parent].expectNext(found);
    }
    return found;
  }

  void forgetLeadIn(int number) {
    if (number != NONE) {
      table[number].erase();
    }
  }

  /** Returns what stands for the parent of an object's first key. */
  static int firstKeyParent(int depth) {
    return -depth;
  }

  /** Returns the known shape that adds a key, given with its quotes, to a parent. */
  @Nullable Shape find(int parent, byte[] bytes, int from, int to) {
    int slot = slotFor(parent, hash(bytes, from, to), bytes, from, to);
    return slot == NO_SLOT || index[slot] == NONE ? null : table[index[slot]];
  }

  /** Does as {@link #find}, but learns the shape if it can. */
  private @Nullable Shape child(int parent, byte[] window, int from, int to) {
    if (to - from > Shape.LONGEST_KEY || misses < FIRST_WAIT) {
      return null;
    }
    int hash = hash(window, from, to);
    int slot = slotFor(parent, hash, window, from, to);
    if (slot == NO_SLOT) {
      return null;
    } else if (index[slot] != NONE) {
      return table[index[slot]];
    }
    return count == CAPACITY ? null : learn(parent, hash, window, from, to);
  }

  private static int hash(byte[] bytes, int from, int to) {
    long head = EncodedKey.head(bytes, from + 1, to - 1);
    return EncodedKey.hash(head, EncodedKey.tail(bytes, from + 1, to - 1), to - from, 31);
  }

  /** Returns the slot of the index that holds a shape, or else a free one that could. */
  private int slotFor(int parent, int hash, byte[] bytes, int from, int to) {
    int slot = home(parent, hash);
    for (int probe = 0; probe < LONGEST_PROBE; probe++, slot = nextSlot(slot)) {
      Shape shape = table[index[slot]];
      if (index[slot] == NONE || (shape.parent == parent && shape.hasKey(bytes, from, to))) {
        return slot;
      }
    }
    return NO_SLOT;
  }

  private @Nullable Shape learn(int parent, int hash, byte[] window, int from, int to) {
    int commas = 0;
    for (int earlier = parent; earlier > NONE; earlier = table[earlier].parent) {
      if (table[earlier].keyHash == hash || ++commas == MOST_KEYS) {
        return null;
      }
    }
    if (count == table.length) {
      grow();
    }
    Shape shape = table[count++];
    shape.define(parent, commas, hash, window, from, to);
    enter(shape);
    if (count == CAPACITY) {
      emptyAt = misses + WAIT_WHEN_FULL;
    }
    return shape;
  }

  private void grow() {
    Shape[] grown = new Shape[Math.max(2 * count, FIRST_CAPACITY)];
    index = new short[4 * grown.length];
    for (int number = 0; number < grown.length; number++) {
      grown[number] = number < count && table != NO_SHAPES ? table[number] : new Shape(number);
    }
    table = grown;
    for (int number = 1; number < count; number++) {
      enter(table[number]);
    }
  }

  private void enter(Shape shape) {
    int slot = home(shape.parent, shape.keyHash);
    while (index[slot] != NONE) {
      slot = nextSlot(slot);
    }
    index[slot] = (short) shape.number;
  }

  private int home(int parent, int keyHash) {
    return ((keyHash >>> 16) + 37 * parent) & (index.length - 1);
  }

  private int nextSlot(int slot) {
    return (slot + 1) & (index.length - 1);
  }

  /** Returns the keys of a shape, in their order. */
  public String[] keysOf(Shape shape) {
    String[] keys = new String[shape.size()];
    Shape prefix = shape;
    for (int slot = keys.length - 1; slot >= 0; slot--) {
      keys[slot] = prefix.key();
      prefix = table[Math.max(prefix.parent, NONE)];
    }
    return keys;
  }
}
