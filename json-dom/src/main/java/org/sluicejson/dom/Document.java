package org.sluicejson.dom;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.ShapeCache;
import org.sluicejson.core.internal.scan.Shapes;

/** One flat tree: its {@linkplain Cell cells}, their text, and whether its arena still holds it. */
final class Document {
  /** The epoch of a document whose shapes mean nothing. */
  static final long NO_EPOCH = 0;

  private static final int SHARED_TABLES = 61;
  private static final int FEWEST_CELLS_TO_SHARE = 256;

  private static final ShapeCache<@Nullable String[]> KEYS_BY_SHAPE = new ShapeCache<>();

  final byte[] text;
  final long[] cells;

  /** Whether the text of every container is its compact JSON. */
  final boolean verbatim;

  /** The epoch of all shapes in the cells. */
  private final long epoch;

  private final @Nullable JsonArena arena;
  private final long generation;

  /** Whether any container of this document has been changed. */
  boolean edited;

  /** A hint, so readers may race on it. */
  private @Nullable KeyTable @Nullable [] tables;

  Document(
      byte[] text,
      long[] cells,
      boolean verbatim,
      long epoch,
      @Nullable JsonArena arena,
      long generation) {
    this.text = text;
    this.cells = cells;
    this.verbatim = verbatim;
    this.epoch = epoch;
    this.arena = arena;
    this.generation = generation;
  }

  /**
   * Throws if the arena has been closed or reset. It comes before cells are read, and again before
   * what was read is shown, in case another thread closed the arena meanwhile.
   */
  void checkOpen() {
    if (arena != null) {
      VarHandle.acquireFence();
      arena.check(generation);
    }
  }

  /** Returns a failure to throw, unless it comes of reading memory that the arena has passed on. */
  RuntimeException unlessStale(RuntimeException failure) {
    checkOpen();
    return failure;
  }

  /** Makes the object for a cell. A scalar is a copy, and a container a view. */
  JsonValue value(long cell) {
    try {
      return Maker.of(cell).make(this, cell);
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  /** Returns the index of a container's first child; for an empty one, any that is not negative. */
  int run(long container) {
    return (cells.length - Cell.offset(container)) & Integer.MAX_VALUE;
  }

  /** Returns the cell of a container whose run begins at the given index. */
  long container(int tag, int size, int first) {
    return Cell.of(tag, size, cells.length - first);
  }

  String string(long cell) {
    try {
      return RawText.decode(text, Cell.textFrom(cell), Cell.textTo(cell), Cell.traits(cell));
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  String key(long cell) {
    try {
      return KeyCache.decode(text, Cell.textFrom(cell), Cell.textTo(cell), Cell.traits(cell));
    } catch (RuntimeException e) {
      throw unlessStale(e);
    }
  }

  /** Returns the keys of an object's run. */
  @Nullable String[] keys(int first, int members) {
    @Nullable String[] keys = new String[members];
    for (int i = 0; i < members; i++) {
      keys[i] = key(cells[first + 2 * i]);
    }
    checkOpen();
    return keys;
  }

  /** Does as {@link #keys}, but objects of one shape share the array, which must not be changed. */
  @Nullable String[] sharedKeys(int first, int members, int shape) {
    if (shape == Shapes.NONE || epoch == NO_EPOCH) {
      return keys(first, members);
    }
    long id = Shapes.id(epoch, shape);
    @Nullable String[] keys = KEYS_BY_SHAPE.get(id);
    return keys != null ? keys : KEYS_BY_SHAPE.put(id, keys(first, members));
  }

  /**
   * Returns a table of an object's keys, which must not be changed. Objects with the same keys
   * usually share one, so that it is built once and stays in the processor's cache.
   */
  KeyTable table(int first, int members) {
    @Nullable String[] keys = keys(first, members);
    if (cells.length < FEWEST_CELLS_TO_SHARE) {
      return new KeyTable(keys, members);
    }
    @Nullable KeyTable[] recent = tables;
    if (recent == null) {
      recent = new KeyTable[SHARED_TABLES];
      tables = recent;
    }
    int slot = Math.floorMod(Arrays.hashCode(keys), SHARED_TABLES);
    KeyTable table = recent[slot];
    VarHandle.acquireFence();
    if (table == null || !table.hasKeys(keys)) {
      table = new KeyTable(keys, members);
      VarHandle.releaseFence();
      recent[slot] = table;
    }
    return table;
  }

  /** Returns the position of a key in an object's run, or -1, in linear time. */
  int find(String key, int first, int members) {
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
  int textStart(long container) {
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
  int textEnd(long container) {
    long cell = container;
    int closers = 0;
    for (; Cell.runLength(cell) > 0; closers++) {
      checkOpen();
      cell = cells[run(cell) + Cell.runLength(cell) - 1];
    }
    checkOpen();
    return Cell.end(cell) + (Cell.isContainer(cell) ? 1 : 0) + closers;
  }
}
