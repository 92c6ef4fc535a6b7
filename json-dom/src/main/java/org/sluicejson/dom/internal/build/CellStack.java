package org.sluicejson.dom.internal.build;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.scan.TextForm;
import org.sluicejson.core.internal.scan.TokenSink;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Document;
import org.sluicejson.dom.internal.store.Lease;
import org.sluicejson.dom.internal.store.Memory;

/**
 * The memory of a tree that is being built. Each value's cell waits on a stack until its container
 * closes, and then moves once, with its siblings, into a run. It is the {@link TreeBuilder}'s
 * superclass so that the hot loop reaches all of its state through one register.
 *
 * <p>Only this class moves the stack and the runs, and replaces the arrays. The subclass appends to
 * the text. Between values, {@link Memory#SPARE_CELLS} cells are free between the stack and the
 * runs.
 */
public abstract class CellStack extends TokenSink {
  private static final long[] NO_CELLS = {};

  /** How far a window's text may run into the slack, whose rest is for writing whole words. */
  private static final int OVERRUN = 8;

  private final DuplicateKeys duplicateKeys;

  /** Scratch space for the smallest trees without an arena. It never grows. */
  private @Nullable Memory own;

  /** Null unless the memory is an arena's. */
  private @Nullable Lease lease;

  private boolean open;
  private @Nullable Memory memory;

  // The memory's arrays, and how far they are used.
  byte[] text = Bytes.NONE;
  long[] cells = NO_CELLS;
  int textLength;

  /** Where the document begins in the text, which in an arena holds earlier ones too. */
  private int textStart;

  /** The index after the newest waiting cell. */
  private int top;

  /** The index of the newest run. */
  private int floor;

  private boolean verbatim;

  /** The epoch of the shapes that come now. */
  private long shapeEpoch;

  /** That of all shapes in the document so far. */
  private long documentEpoch;

  CellStack(DuplicateKeys duplicateKeys) {
    super(TextForm.NORMAL);
    this.duplicateKeys = duplicateKeys;
  }

  /** Starts a document in scratch space. */
  public void open() {
    abandon();
    if (memory == null) {
      own = own != null ? own : Memory.growing();
      use(own);
    }
    start();
  }

  /** Starts a document in an arena's memory. */
  public void open(Lease lease, Memory arena) {
    abandon();
    lease.claim(this);
    this.lease = lease;
    use(arena);
    start();
  }

  void start() {
    textLength = Objects.requireNonNull(memory).textLength;
    textStart = textLength;
    top = 0;
    floor = cells.length - memory.cellCount;
    verbatim = true;
    documentEpoch = shapeEpoch;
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
  public void abandon() {
    open = false;
    if (memory != null && memory != own) {
      memory.giveBack();
      lease = null;
      memory = null;
      text = Bytes.NONE;
      cells = NO_CELLS;
    }
  }

  public boolean isOpen() {
    return open;
  }

  public boolean holdsValue() {
    return top > 0;
  }

  /** Must come before tokens, and {@link #endWriting} after, in case the arena is closed. */
  public void beginWriting() {
    if (lease != null) {
      lease.beginWriting(this);
    } else if (!open) {
      throw new IllegalStateException("The last document is over; call reset() to start another");
    }
  }

  public void endWriting() {
    if (lease != null) {
      lease.endWriting();
    }
  }

  /** Returns a copy of the document's text so far. */
  byte[] copyOfText() {
    beginWriting();
    try {
      return Arrays.copyOfRange(text, textStart, textLength);
    } finally {
      endWriting();
    }
  }

  /** Makes something of a finished document's root cell. */
  public interface RootReader<T> {
    T read(Document document, long root);
  }

  /** Returns what is made of the one value on the stack, and ends the document. */
  public <T> T release(RootReader<T> reader) {
    beginWriting();
    T root;
    try {
      root = reader.read(document(), cells[0]);
    } finally {
      endWriting();
    }
    abandon();
    return root;
  }

  /** Refuses a document that is over budget while the tokenizer can still say where. */
  @Override
  protected void endDocument() {
    if (lease != null) {
      checkBudget();
    }
  }

  /** Beside other trees, text and cells may each fit their array and yet exceed the budget. */
  private void checkBudget() {
    Objects.requireNonNull(memory).checkFits(textLength, finishedCells() + top);
  }

  private Document document() {

    if (lease != null) {
      checkBudget(); // a ValueStack has no tokenizer to end its document
      Memory kept = Objects.requireNonNull(memory);
      kept.textLength = textLength;
      kept.cellCount = finishedCells();
    } else if (Cell.isContainer(cells[0]) && !fitsExactly()) { // a scalar copies what it needs
      return new Document(
          Arrays.copyOf(text, textLength),
          Arrays.copyOfRange(cells, floor, cells.length),
          verbatim,
          documentEpoch,
          null);
    }
    return new Document(text, cells, verbatim, documentEpoch, lease);
  }

  private boolean fitsExactly() {
    return memory != own
        && !Objects.requireNonNull(memory).isBorrowed()
        && freeText() == 0
        && floor - top == Memory.SPARE_CELLS;
  }

  /**
   * Moves the document out of borrowed memory, so that an idle parser holds no more than it needs.
   */
  public void returnScratch() {
    if (memory != null && memory.isBorrowed()) {
      int used = finishedCells() + top;
      moveTo(
          Objects.requireNonNull(own).holds(textLength, used)
              ? own
              : Memory.exactly(textLength, used));
    } else if (memory != null && memory != own && lease == null) {
      memory.hashSlots = Memory.NO_SLOTS;
    }
  }

  @Override
  protected void shapesChanged(long epoch) {
    shapeEpoch = epoch;
    documentEpoch = top == 0 ? epoch : Document.NO_EPOCH;
  }

  /** Notes that the text is not the document's compact form. */
  public void notVerbatim() {
    verbatim = false;
  }

  /** Moves the newest waiting cells into a run, and returns its {@linkplain Cell offset}. */
  int moveRun(int count) {
    assert count <= top : "a container takes more cells than are waiting";
    long[] all = cells;
    int from = top -= count;
    int to = floor -= count;
    if (count == 2) { // a pair of coordinates, say, for which a call would cost more than the copy
      all[to + 1] = all[from + 1];
      all[to] = all[from];
    } else {
      System.arraycopy(all, from, all, to, count);
    }
    return all.length - to;
  }

  /** Applies the rule for repeated keys to the newest waiting members, and counts those left. */
  int removeRepeats(int members) {
    int first = top - 2 * members;
    int kept = Deduplicator.resolve(Objects.requireNonNull(memory), first, members, duplicateKeys);
    top = first + 2 * kept;
    verbatim &= kept == members;
    return kept;
  }

  /** Needs no test for room, because a cell is spare until the key's value has come. */
  void pushKey(long cell) {
    assert top < floor : "a key has no spare cell";
    cells[top++] = cell;
  }

  void pushInRoom(long cell) {
    assert top < floor : "the stack has reached the runs";
    cells[top++] = cell;
    stopIfFull();
  }

  /** A call to grow would weigh on the hot loop, so this ends the loop instead. */
  void stopIfFull() {
    if (isFull()) {
      stop = true;
    }
  }

  void push(long cell) {
    cells[top++] = cell;
    keepRoom();
  }

  void keepRoom() {
    if (isFull()) {
      grow(0);
    }
  }

  private boolean isFull() {
    return floor - top < Memory.SPARE_CELLS;
  }

  private int finishedCells() {
    return cells.length - floor;
  }

  /**
   * A window's text is never longer than the window, so the hot loop needs no test for room. Memory
   * that cannot grow takes shorter windows instead, since they may be mostly white space.
   */
  @Override
  protected int makeRoom(int bytes) {
    if (freeText() < bytes && Objects.requireNonNull(memory).mayGrowTo((long) textLength + bytes)) {
      grow(bytes);
    }
    return Math.min(bytes, freeText() + OVERRUN);
  }

  private int freeText() {
    return text.length - Bytes.COPY_SLACK - textLength;
  }

  /** Makes room for more text and the slack after it, and returns where it goes. */
  int reserveText(int length) {
    if (freeText() < length) {
      grow(length);
    }
    return textLength;
  }

  private void grow(int moreText) {
    long textNeeded = (long) textLength + moreText;
    long cellsNeeded = (long) finishedCells() + top;
    Memory grown = Objects.requireNonNull(memory);
    if (grown == own || grown.isBorrowed()) {
      grown = grown.orBorrowed(textNeeded, cellsNeeded);
    }
    grown.provide(textNeeded, cellsNeeded);
    moveTo(grown);
  }

  /** Copies the document to another memory, or to the new arrays of this one. */
  private void moveTo(Memory target) {
    int finished = finishedCells();
    if (target.text != text) {
      System.arraycopy(text, 0, target.text, 0, textLength);
      text = target.text;
    }
    if (target.cells != cells) {
      System.arraycopy(cells, 0, target.cells, 0, top);
      System.arraycopy(cells, floor, target.cells, target.cells.length - finished, finished);
      cells = target.cells;
      floor = cells.length - finished;
    }
    if (target != memory) {
      Objects.requireNonNull(memory).giveBack();
      memory = target;
    }
  }
}
