package org.sluicejson.dom;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Tape;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.TokenSink;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * Builds a flat tree from tokens. Each value's cell waits on a stack until its container closes,
 * and then moves once, with its siblings, into a run. Meanwhile the tokens are appended to the text
 * with their punctuation, so that it is the document as compact JSON.
 */
final class CellStack extends TokenSink {
  private static final int NO_STRING = -1;
  private static final long[] NO_CELLS = {};

  private final DuplicateKeys duplicateKeys;

  /** Scratch space for trees without an arena. */
  private @Nullable Memory own;

  private @Nullable JsonArena arena;
  private long generation;

  /** Null while no document is being built. */
  private @Nullable Memory memory;

  // The memory's arrays, and how far they are used.
  private byte[] text = Bytes.NONE;
  private long[] cells = NO_CELLS;
  private int textLength;
  private int cellCount;

  /** The newest waiting cell; older ones lie above it. */
  private int top;

  private boolean verbatim;

  // The string whose parts are arriving.
  private int stringStart;
  private int stringTraits;

  CellStack(DuplicateKeys duplicateKeys) {
    this.duplicateKeys = duplicateKeys;
  }

  /** Returns a tokenizer that feeds this stack. */
  Tokenizer tokenizer(ParseOptions options) {
    return new Tokenizer(this, options, true);
  }

  /** Starts a document in the arena, or else in scratch space. */
  void open(@Nullable JsonArena arena) {
    abandon();
    Memory memory;
    if (arena != null) {
      generation = arena.generation();
      memory = arena.claim(this);
    } else {
      memory = own = own != null ? own : Memory.growing();
    }
    this.arena = arena;
    this.memory = memory;
    text = memory.text;
    cells = memory.cells;
    textLength = memory.textLength;
    cellCount = memory.cellCount;
    top = cells.length;
    verbatim = true;
    stringStart = NO_STRING;
  }

  /** Lets go of the arena or of borrowed scratch space. */
  void abandon() {
    if (arena == null && memory != null && memory != own) {
      memory.giveBack();
    }
    arena = null;
    memory = null;
    text = Bytes.NONE;
    cells = NO_CELLS;
  }

  boolean isOpen() {
    return memory != null;
  }

  boolean holdsValue() {
    return top < cells.length;
  }

  /** Must come before tokens, and {@link #endWriting} after, in case the arena is closed. */
  void beginWriting() {
    if (arena != null) {
      arena.beginWriting(this, generation);
    } else if (memory == null) {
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
    if (arena != null) {
      Memory kept = Objects.requireNonNull(memory);
      kept.textLength = textLength;
      kept.cellCount = cellCount;
    } else if (Cell.isContainer(cells[top])) { // a scalar copies what it needs
      return new Document(
          Arrays.copyOf(text, textLength), Arrays.copyOf(cells, cellCount), verbatim, null, 0);
    }
    return new Document(text, cells, verbatim, arena, generation);
  }

  /** Notes that the text is not the document's compact form. */
  void notVerbatim() {
    verbatim = false;
  }

  @Override
  protected void begin(boolean object) {
    int at = reserveText(1);
    text[at] = (byte) (object ? '{' : '[');
    textLength = at + 1;
  }

  @Override
  protected void end(boolean object, long size) {
    int children = (int) size;
    int end = reserveText(children == 0 ? 2 : 1);
    textLength = writeCloser(text, end, object, children);
    int first = cellCount;
    int run = object ? 2 * children : children;
    if (top - first < run) {
      moveOverlappingRun(run);
    } else {
      copyRun(cells, top, first, run);
    }
    cellCount += run;
    top += run;
    if (object && children > 1) {
      children = removeRepeats(first, children);
    }
    push(
        Cell.of(
            object ? Cell.OBJECT : Cell.ARRAY, children, children == 0 ? textLength - 3 : first));
  }

  /** The closer takes the place of the comma that follows every value. */
  private static int writeCloser(byte[] text, int end, boolean object, int children) {
    int at = children == 0 ? end : end - 1;
    text[at] = (byte) (object ? '}' : ']');
    text[at + 1] = ',';
    return at + 2;
  }

  /** Copies the newest waiting cells to a run, oldest first, and returns the top without them. */
  private static int copyRun(long[] cells, int top, int first, int count) {
    for (int i = 0; i < count; i++) {
      cells[first + i] = cells[top + count - 1 - i];
    }
    return top + count;
  }

  private void moveOverlappingRun(int count) {
    for (int low = top, high = top + count - 1; low < high; low++, high--) {
      long cell = cells[low];
      cells[low] = cells[high];
      cells[high] = cell;
    }
    System.arraycopy(cells, top, cells, cellCount, count);
  }

  private int removeRepeats(int first, int members) {
    int kept = Deduplicator.resolve(Objects.requireNonNull(memory), first, members, duplicateKeys);
    cellCount = first + 2 * kept;
    verbatim &= kept == members;
    return kept;
  }

  @Override
  protected int take(Tape tape, byte[] chunk) {
    boolean roomy = reserveForBatch(tape);
    for (int next = 0; next < tape.count; next++) {
      next = roomy ? takeUsual(tape, next) : next;
      if (next < tape.count) {
        take(tape.tokens[next], chunk, tape.base);
      }
    }
    return tape.count;
  }

  /** Makes room for the most that a batch can need, unless the arena must count every byte. */
  private boolean reserveForBatch(Tape tape) {
    int moreText = tape.length + 2;
    if (text.length - Bytes.COPY_SLACK - textLength < moreText || top - cellCount < tape.count) {
      if (Objects.requireNonNull(memory).isFixed()) {
        return false;
      }
      grow(moreText, tape.count);
    }
    return true;
  }

  /**
   * Takes tokens as the methods below do, until one needs more than a copy, and returns its index.
   * The loop calls nothing, so that its variables stay in registers.
   */
  private int takeUsual(Tape tape, int from) {
    byte[] window = tape.window;
    long[] tokens = tape.tokens;
    byte[] text = this.text;
    long[] cells = this.cells;
    int at = textLength;
    int top = this.top;
    int next = from;
    for (; next < tape.count; next++) {
      long token = tokens[next];
      int tag = Token.tag(token);
      int length = Token.length(token);
      if (tag >= Token.BEGIN_ARRAY) {
        if (tag > Token.BEGIN_OBJECT) {
          break;
        }
        text[at++] = (byte) (tag == Token.BEGIN_OBJECT ? '{' : '[');
      } else if (!Token.closes(tag)) {
        Bytes.copyBlocks(window, Token.offset(token), length, text, at);
        cells[--top] = Cell.of(tag, length, at);
        at += length;
        text[at++] = (byte) (tag >= Token.KEY ? ':' : ',');
      } else {
        int first = cellCount;
        int run = tag == Cell.OBJECT ? 2 * length : length;
        if (top - first < run
            || (tag == Cell.OBJECT && !Deduplicator.plainlyDistinct(text, cells, top, length))) {
          break;
        }
        at = writeCloser(text, at, tag == Cell.OBJECT, length);
        cellCount = first + run;
        top = copyRun(cells, top, first, run);
        cells[--top] = Cell.of(tag, length, length == 0 ? at - 3 : first);
      }
    }
    textLength = at;
    this.top = top;
    return next;
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    int at = reserveText(to - from + 1);
    if (stringStart == NO_STRING) {
      stringStart = at;
      text[at++] = '"';
      stringTraits = RawText.PLAIN;
    }
    stringTraits |= traits;
    if ((traits & RawText.IRREGULAR) == 0) {
      System.arraycopy(bytes, from, text, at, to - from);
      textLength = at + to - from;
    } else {
      textLength = RawText.normalize(bytes, from, to, text, at);
    }
  }

  @Override
  protected void text(boolean key, byte[] bytes, int from, int to, int traits) {
    textPart(key, bytes, from, to, traits);
    int at = reserveText(2);
    text[at] = '"';
    endToken(key, at + 1, Cell.text(key, stringTraits, at + 1 - stringStart, stringStart));
    stringStart = NO_STRING;
  }

  @Override
  protected void number(int tag, byte[] bytes, int from, int to) {
    int at = reserveText(to - from + 1);
    System.arraycopy(bytes, from, text, at, to - from);
    endToken(false, at + to - from, Cell.of(tag, to - from, at));
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    number(tag, bytes, 0, to);
    verbatim &= bytes[to - 1] <= '9'; // how NaN and Infinity are written depends on the options
  }

  @Override
  protected void literal(Literal literal) {

    int at = reserveText(literal.length() + 1);
    Swar.putWord(text, at, literal.word());
    endToken(false, at + literal.length(), Cell.of(literal.tag(), literal.length(), at));
  }

  private void endToken(boolean key, int end, long cell) {
    text[end] = (byte) (key ? ':' : ',');
    textLength = end + 1;
    push(cell);
  }

  private void push(long cell) {
    if (top == cellCount) {
      grow(0, 1);
    }
    cells[--top] = cell;
  }

  /** Makes room for more text and the slack after it, and returns where it goes. */
  private int reserveText(int length) {
    if (text.length - Bytes.COPY_SLACK - textLength < length) {
      grow(length, 0);
    }
    return textLength;
  }

  private void grow(int moreText, int moreCells) {
    int waiting = cells.length - top;
    long textNeeded = (long) textLength + moreText;
    long cellsNeeded = (long) cellCount + waiting + moreCells;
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
