package org.sluicejson.dom;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.scan.TextForm;
import org.sluicejson.core.internal.scan.TokenSink;

/**
 * The memory of a tree that is being built. Each value's cell waits on a stack until its container
 * closes, and then moves once, with its siblings, into a run. It is the {@link TreeBuilder}'s
 * superclass so that the hot loop reaches all of its state through one register.
 */
abstract class CellStack extends TokenSink {
  private static final long[] NO_CELLS = {};

  private final DuplicateKeys duplicateKeys;

  /** Scratch space for trees without an arena. */
  private @Nullable Memory own;

  private @Nullable JsonArena arena;
  private long generation;

  private boolean open;
  private @Nullable Memory memory;

  // The memory's arrays, and how far they are used.
  byte[] text = Bytes.NONE;
  long[] cells = NO_CELLS;
  int textLength;
  private int cellCount;

  /** The newest waiting cell; older ones lie above it, and at least one free cell below. */
  private int top;

  private boolean verbatim;
  private long firstEpoch;

  CellStack(DuplicateKeys duplicateKeys) {
    super(TextForm.NORMAL);
    this.duplicateKeys = duplicateKeys;
  }

  /** Starts a document in the arena, or else in scratch space. */
  void open(@Nullable JsonArena arena) {
    abandon();
    if (arena != null) {
      generation = arena.generation();
      use(arena.claim(this));
      this.arena = arena;
    } else if (memory == null) {
      own = own != null ? own : Memory.growing();
      use(own);
    }
    textLength = Objects.requireNonNull(memory).textLength;
    cellCount = memory.cellCount;
    top = cells.length;
    verbatim = true;
    firstEpoch = shapeEpoch;
    open = true;
  }

  private void use(Memory memory) {
    this.memory = memory;
    text = memory.text;
    cells = memory.cells;
  }

  /**
   * Ends the document, and lets go of the arena or of borrowed scratch space. Its own stays in
   * place, since for a small message the collector's barriers on these stores would count.
   */
  void abandon() {
    open = false;
    if (memory != null && memory != own) {
      if (arena == null) {
        memory.giveBack();
      }
      arena = null;
      memory = null;
      text = Bytes.NONE;
      cells = NO_CELLS;
    }
  }

  boolean isOpen() {
    return open;
  }

  boolean holdsValue() {
    return top < cells.length;
  }

  /** Must come before tokens, and {@link #endWriting} after, in case the arena is closed. */
  void beginWriting() {
    if (arena != null) {
      arena.beginWriting(this, generation);
    } else if (!open) {
      throw new IllegalStateException("The last document is over; call reset() to start another");
    }
  }

  void endWriting() {
    if (arena != null) {
      arena.endWriting(generation);
    }
  }

  /** Returns the one value on the stack, and ends the document. */
  JsonValue release() {
    beginWriting();
    JsonValue root;
    try {
      root = document().value(cells[top]);
    } finally {
      endWriting();
    }
    abandon();
    return root;
  }

  private Document document() {
    long epoch = shapeEpoch == firstEpoch ? shapeEpoch : Document.NO_EPOCH;
    if (arena != null) {
      Memory kept = Objects.requireNonNull(memory);
      kept.textLength = textLength;
      kept.cellCount = cellCount;
    } else if (Cell.isContainer(cells[top])) { // a scalar copies what it needs
      return new Document(
          Arrays.copyOf(text, textLength),
          Arrays.copyOf(cells, cellCount),
          verbatim,
          epoch,
          null,
          0);
    }
    return new Document(text, cells, verbatim, epoch, arena, generation);
  }

  /** Notes that the text is not the document's compact form. */
  void notVerbatim() {
    verbatim = false;
  }

  /**
   * Moves the newest waiting cells to the end of the finished ones, and returns where they start.
   */
  int moveRun(boolean object, int size) {
    int first = cellCount;
    int run = object ? 2 * size : size;
    if (top - first <= run + 1) {
      moveOverlappingRun(run);
    } else {
      copyRun(cells, top, first, run);
    }
    cellCount = first + run;
    top += run;
    return first;
  }

  /**
   * Copies the newest waiting cells to a run, oldest first, and one more if they are odd. The JIT
   * does not unroll a loop of this form, which for the usual few cells would cost more than it
   * saves.
   */
  private static void copyRun(long[] cells, int top, int first, int count) {
    int from = top + count;
    int end = first + ((count + 1) & ~1);
    for (int to = first; to != end; to += 2, from -= 2) {
      cells[to] = cells[from - 1];
      cells[to + 1] = cells[from - 2];
    }
  }

  private void moveOverlappingRun(int count) {
    for (int low = top, high = top + count - 1; low < high; low++, high--) {
      long cell = cells[low];
      cells[low] = cells[high];
      cells[high] = cell;
    }
    System.arraycopy(cells, top, cells, cellCount, count);
  }

  int removeRepeats(int first, int members) {
    int kept = Deduplicator.resolve(Objects.requireNonNull(memory), first, members, duplicateKeys);
    cellCount = first + 2 * kept;
    verbatim &= kept == members;
    return kept;
  }

  /** A call to grow would weigh on the hot loop, so this ends the loop when the room is used up. */
  void pushInRoom(long cell) {
    cells[--top] = cell;
    if (top == cellCount) {
      stop = true;
    }
  }

  void push(long cell) {
    cells[--top] = cell;
    keepRoom();
  }

  void keepRoom() {
    if (top == cellCount) {
      grow(0);
    }
  }

  /** Makes room for more text and the slack after it, and returns where it goes. */
  int reserveText(int length) {
    if (text.length - Bytes.COPY_SLACK - textLength < length) {
      grow(length);
    }
    return textLength;
  }

  private void grow(int moreText) {
    int waiting = cells.length - top;
    long textNeeded = (long) textLength + moreText;
    long cellsNeeded = (long) cellCount + waiting;
    Memory grown = Objects.requireNonNull(memory);
    if (grown == own) {
      grown = grown.orBorrowed(textNeeded, cellsNeeded);
    }
    grown.provide(textNeeded, cellsNeeded);
    memory = grown;
    if (grown.text != text) {
      System.arraycopy(text, 0, grown.text, 0, textLength);
      text = grown.text;
    }
    if (grown.cells != cells) {
      System.arraycopy(cells, 0, grown.cells, 0, cellCount);
      System.arraycopy(cells, top, grown.cells, grown.cells.length - waiting, waiting);
      cells = grown.cells;
      top = cells.length - waiting;
    }
  }
}
