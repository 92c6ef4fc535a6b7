package org.sluicejson.dom.internal.store;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.scan.ShapeCache;
import org.sluicejson.core.internal.scan.Shapes;

/** One flat tree: its {@linkplain Cell cells}, their text, and whether its arena still holds it. */
public final class Document {
  /** The epoch of a document whose shapes mean nothing. */
  public static final long NO_EPOCH = 0;

  private static final long[] NO_CELLS = {};
  private static final ShapeCache<KeyTable> KEYS_BY_SHAPE = new ShapeCache<>();

  public final byte[] text;
  public final long[] cells;

  /** Whether the text of every container is its compact JSON. */
  public final boolean verbatim;

  /** The epoch of all shapes in the cells. */
  private final long epoch;

  /** Null if the document has its memory to itself. */
  private final @Nullable Lease lease;

  /** Made at once unless there is a lease, since only then may readers race to ask for it. */
  private @Nullable Document husk;

  /** In a husk, whether any container of its document has been changed. */
  private boolean edited;

  public Document(byte[] text, long[] cells, boolean verbatim, long epoch, @Nullable Lease lease) {
    this.text = text;
    this.cells = cells;
    this.verbatim = verbatim;
    this.epoch = epoch;
    this.lease = lease;
    husk = lease == null && hasCells() ? newHusk() : null;
  }

  private Document newHusk() {
    return new Document(Bytes.NONE, NO_CELLS, false, NO_EPOCH, lease);
  }

  /**
   * Returns what a container holds in place of this once it needs the cells no more. It has no text
   * and no cells, so they can be collected when the last container has let go.
   */
  public Document husk() {
    if (husk == null && hasCells()) {
      husk = newHusk();
    }
    return husk != null ? husk : this;
  }

  /** Returns whether this is no {@linkplain #husk husk}. */
  public boolean hasCells() {
    return cells != NO_CELLS;
  }

  /** Returns whether the memory is the collector's to free, rather than an arena's. */
  public boolean ownsMemory() {
    return lease == null;
  }

  public void markEdited() {
    husk().edited = true;
  }

  /** Returns whether any container of this document has been changed. */
  public boolean isEdited() {
    return husk != null && husk.edited;
  }

  /**
   * Throws if the arena has been closed or reset. It comes before cells are read, and again before
   * what was read is shown, in case another thread closed the arena meanwhile.
   */
  public void checkOpen() {
    if (lease != null) {
      VarHandle.acquireFence();
      lease.check();
    }
  }

  /** Returns a failure to throw, unless it comes of reading memory that the arena has passed on. */
  public RuntimeException unlessStale(RuntimeException failure) {
    checkOpen();
    return failure;
  }

  /** Returns the index of a container's first child; for an empty one, any that is not negative. */
  public int run(long container) {
    return (cells.length - Cell.offset(container)) & Integer.MAX_VALUE;
  }

  /** Returns the cell of a container whose run begins at the given index. */
  public long container(int tag, int size, int first) {
    return Cell.of(tag, size, cells.length - first);
  }

  public String string(long cell) {
    try {
      return RawText.decode(text, Cell.textFrom(cell), Cell.textTo(cell), Cell.traits(cell));
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  public String key(long cell) {
    try {
      return KeyCache.decode(text, Cell.textFrom(cell), Cell.textTo(cell), Cell.traits(cell));
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  /** Returns the keys of an object's run. */
  private @Nullable String[] keys(int first, int members) {
    @Nullable String[] keys = new String[members];
    for (int i = 0; i < members; i++) {
      keys[i] = key(cells[first + 2 * i]);
    }
    checkOpen();
    return keys;
  }

  /** Returns whether {@link #table} has an object's keys at hand, as a rule. */
  public boolean knows(int shape) {
    return shape != Shapes.NONE && epoch != NO_EPOCH;
  }

  /**
   * Returns a table of an object's keys, which must not be changed. Objects of one shape usually
   * share one, so that it is built once and stays in the processor's cache.
   */
  public KeyTable table(int first, int members, int shape) {
    if (!knows(shape)) {
      return new KeyTable(keys(first, members), members);
    }
    long id = Shapes.id(epoch, shape);
    KeyTable table = KEYS_BY_SHAPE.get(id);
    return table != null
        ? table
        : KEYS_BY_SHAPE.put(id, new KeyTable(keys(first, members), members));
  }

  /** Returns the position of a key in an object's run, or -1, in linear time. */
  public int find(String key, int first, int members) {
    for (int i = 0; i < members; i++) {
      if (spells(cells[first + 2 * i], key)) {
        return i;
      }
    }
    return -1;
  }

  private boolean spells(long cell, String key) {
    int traits = Cell.traits(cell);
    if (traits == RawText.PLAIN && Cell.length(cell) != key.length() + 2) {
      return false;
    }
    try {
      return (traits & RawText.ESCAPED) == 0
          ? Utf8.equals(text, Cell.textFrom(cell), Cell.textTo(cell), key)
          : key(cell).equals(key);
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  /** Returns where a verbatim container's text starts: just before that of its first leaf. */
  public int textStart(long container) {
    long cell = container;
    int openers = 0;
    for (; Cell.runLength(cell) > 0; openers++) {
      checkOpen();
      cell = cells[run(cell)];
    }
    checkOpen();
    return Cell.offset(cell) - (Cell.isContainer(cell) ? 1 : 0) - openers;
  }

  /** Returns where a verbatim container's text ends: just after that of its last leaf. */
  public int textEnd(long container) {
    long cell = container;
    int closers = 0;
    for (; Cell.runLength(cell) > 0; closers++) {
      checkOpen();
      cell = cells[run(cell) + Cell.runLength(cell) - 1];
    }
    checkOpen();
    return Cell.end(cell) + (Cell.isContainer(cell) ? 1 : 0) + closers;
  }

  /** Returns the value of a cell that is plainly a long, or else {@link Digits#NOT_SHORT}. */
  public long shortInteger(long cell) {
    try {
      return Cell.tag(cell) == Token.INTEGER
          ? Digits.shortInteger(text, Cell.offset(cell), Cell.end(cell))
          : Digits.NOT_SHORT;
    } finally {
      checkOpen();
    }
  }

  /** Returns the double nearest to a cell's number, or NaN for any other cell. */
  public double nearestDouble(long cell) {
    try {
      return Cell.isNumber(cell)
          ? DoubleParser.parse(text, Cell.offset(cell), Cell.end(cell))
          : Double.NaN;
    } finally {
      checkOpen();
    }
  }
}
