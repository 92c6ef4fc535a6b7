package org.sluicejson.dom.internal.store;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;

/**
 * The arrays that trees are built in, and how they grow. Cells that wait for their container to
 * close are stacked at the start of {@link #cells}, and finished runs fill it from the end.
 */
public final class Memory {
  /** The cells that are always free, so that a key and its value can be pushed untested. */
  public static final int SPARE_CELLS = 2;

  public static final int[] NO_SLOTS = {};

  private static final int UNLIMITED = -1;
  private static final int FIRST_TEXT = 512;
  private static final int FIRST_CELLS = 64;

  // Scratch space is borrowed: small pieces for each processor, and a few large ones for the JVM.
  private static final int LARGEST_SMALL = 128 << 10;

  private static final int LARGEST_SPARE = 8 << 20;
  private static final Spares<Memory> SMALL_SPARES = Spares.forEachProcessor();
  private static final Spares<Memory> LARGE_SPARES = new Spares<>(4);

  public byte[] text;
  public long[] cells;

  /** Scratch space for finding repeated keys. */
  public int[] hashSlots = NO_SLOTS;

  // What the finished documents of an arena take.
  public int textLength;
  public int cellCount;

  private final int budget;

  // Null unless this is borrowed.
  private @Nullable Spares<Memory> lender;
  private @Nullable Spare<Memory> self;

  private Memory(int textCapacity, int cellCapacity, int budget) {
    text = new byte[textCapacity];
    cells = new long[cellCapacity];
    this.budget = budget;
  }

  public static Memory growing() {
    return new Memory(FIRST_TEXT, FIRST_CELLS, UNLIMITED);
  }

  public static Memory fixed(int bytes) {
    int cells = bytes / 2 / Long.BYTES;
    return new Memory(bytes - cells * Long.BYTES + Bytes.COPY_SLACK, cells + SPARE_CELLS, bytes);
  }

  public long size() {
    return text.length + (long) Long.BYTES * cells.length + (long) Integer.BYTES * hashSlots.length;
  }

  public void clear() {
    textLength = 0;
    cellCount = 0;
  }

  /** Returns memory that has just the given room. */
  public static Memory exactly(int textLength, int cellCount) {
    return new Memory(textLength + Bytes.COPY_SLACK, cellCount + SPARE_CELLS, UNLIMITED);
  }

  public boolean holds(int textLength, int cellCount) {
    return textLength + Bytes.COPY_SLACK <= text.length && cellCount + SPARE_CELLS <= cells.length;
  }

  /** Returns borrowed memory that suits the given content: this, if it does. */
  public Memory orBorrowed(long textNeeded, long cellsNeeded) {
    boolean small = 2 * (textNeeded + Long.BYTES * cellsNeeded) <= LARGEST_SMALL;
    if (lender == LARGE_SPARES || (small && lender != null)) {
      return this;
    }
    Spares<Memory> spares = small ? SMALL_SPARES : LARGE_SPARES;
    Memory spare = spares.take();
    if (spare == null) {
      spare = growing();
      spare.lender = spares;
      spare.self = new Spare<>(spare);
    }
    return spare;
  }

  public boolean isBorrowed() {
    return lender != null;
  }

  public boolean mayGrowTo(long textNeeded) {
    return budget == UNLIMITED && textNeeded <= Cell.MAX;
  }

  /** Lets another builder have this memory, if it is borrowed. */
  public void giveBack() {
    if (lender != null && self != null && size() <= LARGEST_SPARE) {
      lender.offer(self);
    }
  }

  /**
   * Replaces the arrays, if need be, by empty ones with the given room. The text has {@link
   * Bytes#COPY_SLACK} more, and the cells {@link #SPARE_CELLS} more.
   */
  public void provide(long textNeeded, long cellsNeeded) {
    if (textNeeded > Cell.MAX || cellsNeeded > Cell.MAX) {
      throw new JsonDataException(
          JsonError.DOCUMENT_TOO_LARGE, "The document is larger than the 1 GiB that a tree holds");
    }
    if (budget != UNLIMITED) {
      repartition(textNeeded, cellsNeeded);
      return;
    }
    if (textNeeded + Bytes.COPY_SLACK > text.length) {
      text = new byte[grown(text.length, textNeeded) + Bytes.COPY_SLACK];
    }
    if (cellsNeeded + SPARE_CELLS > cells.length) {
      cells = new long[grown(cells.length, cellsNeeded) + SPARE_CELLS];
    }
  }

  private static int grown(int capacity, long needed) {
    return (int) Math.min(Math.max(capacity + capacity / 2L, needed), Cell.MAX);
  }

  /** Throws if the given content is more than a fixed arena takes, and returns the bytes left. */
  public long checkFits(long textNeeded, long cellsNeeded) {
    long free = budget - textNeeded - Long.BYTES * cellsNeeded;
    if (free < 0 && budget != UNLIMITED) {
      throw new JsonDataException(
          JsonError.ARENA_FULL, "The document does not fit the arena's " + budget + " bytes");
    }
    return free;
  }

  /**
   * Moves the border between text and cells, so that each has half of what is free. Finished trees
   * keep the arrays that they were built in, though, so once there are any, the side that is short
   * gets all that it could ever need, and is replaced for the last time.
   */
  private void repartition(long textNeeded, long cellsNeeded) {
    long free = checkFits(textNeeded, cellsNeeded);
    if (cellCount == 0) {
      int cellCapacity = (int) (cellsNeeded + free / 2 / Long.BYTES);
      cells = new long[cellCapacity + SPARE_CELLS];
      text = new byte[budget - cellCapacity * Long.BYTES + Bytes.COPY_SLACK];
      return;
    }
    if (textNeeded + Bytes.COPY_SLACK > text.length) {
      text = new byte[budget - cellCount * Long.BYTES + Bytes.COPY_SLACK];
    }
    if (cellsNeeded + SPARE_CELLS > cells.length) {
      cells = new long[(budget - textLength) / Long.BYTES + SPARE_CELLS];
    }
  }
}
