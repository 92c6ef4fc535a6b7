package org.sluicejson.dom;

import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.write.Emitter;
import org.sluicejson.dom.internal.store.Cell;
import org.sluicejson.dom.internal.store.Document;

/**
 * Gives a tree's tokens to an emitter, a few at a time. It reads packed containers straight from
 * their cells, and passes over an untouched one as a single span of text when the options allow.
 */
final class TreeWalk {
  private static final int RETAINED_DEPTH = 1 << 12;

  /** An open container. Frames are reused, so that a walk allocates nothing. */
  private static final class Frame {
    /** Null if only the cells need to be read. */
    @Nullable JsonValue view;

    /** Null if the container is unpacked. */
    @Nullable Document document;

    boolean object;
    int first;
    int next;
    int end;
    int modCount;

    /** Whether the next member's key has been begun, and its value has not. */
    boolean afterKey;

    /** The slots in the order of their keys, if that is wanted. */
    int @Nullable [] order;
  }

  private final Emitter out;
  private final boolean sortKeys;
  private final boolean copiesText;
  private Frame[] frames = {};
  private int depth;
  private @Nullable JsonValue root;

  // A token too long to write at once: a Java string, or else a span of a document's text.
  private @Nullable String longString;
  private @Nullable Document longText;
  private int longFrom;
  private int longTo;
  private boolean longIsKey;

  /** Whether the span is finished JSON, which the caller copies, rather than raw text. */
  private boolean longIsFinished;

  TreeWalk(Emitter out, WriteOptions options) {
    this.out = out;
    sortKeys = options.sortKeys();
    copiesText = out.copiesCompactText() && !sortKeys;
  }

  void reset(@Nullable JsonValue root) {
    while (depth > 0) {
      pop();
    }
    if (frames.length > RETAINED_DEPTH) {
      frames = new Frame[0];
    }
    longString = null;
    longText = null;
    this.root = root;
  }

  boolean isDone() {
    return root == null && depth == 0 && longString == null && longText == null;
  }

  /** Returns the document whose text must come next, from {@link #spanFrom}, if there is one. */
  @Nullable Document span() {
    return longIsFinished ? longText : null;
  }

  int spanFrom() {
    return longFrom;
  }

  int spanTo() {
    return longTo;
  }

  /** Notes that the caller has copied the span up to the given index. */
  void spanCopied(int to) {
    longFrom = to;
    if (to == longTo) {
      longText = null;
    }
  }

  /** Writes until the emitter has that many bytes ready, a span comes next, or the tree ends. */
  void fill(int wanted) {
    JsonValue start = root;
    if (start != null) {
      root = null;
      writeValue(start);
    }
    while (out.ready() < wanted && span() == null && !isDone()) {
      if (longString != null || longText != null) {
        continueLongToken();
      } else {
        continueContainer(frames[depth - 1], wanted);
      }
    }
  }

  private void continueContainer(Frame frame, int wanted) {
    JsonValue view = frame.view;
    if (view instanceof JsonObject object) {
      object.checkOpen();
      checkUnchanged(frame, object.modCount);
      @Nullable String[] keys = frame.document != null ? null : object.table().keys;
      if (keys != null && frame.order == null && !frame.afterKey) {
        writeMembers(frame, keys, object.children, wanted);
      } else {
        writeChildren(frame, keys, wanted);
      }
    } else if (view instanceof JsonArray array) {
      array.checkOpen();
      checkUnchanged(frame, array.modCount);
      if (frame.document != null) {
        writeChildren(frame, null, wanted);
      } else {
        writeElements(frame, array.children, wanted);
      }
    } else {
      writeChildren(frame, null, wanted);
    }
  }

  private static void checkUnchanged(Frame frame, int modCount) {
    if (modCount != frame.modCount) {
      throw new ConcurrentModificationException("The tree changed while it was being serialized");
    }
  }

  /** Does as {@link #writeChildren} for an unpacked object, in the order of its slots. */
  private void writeMembers(
      Frame frame, @Nullable String[] keys, @Nullable JsonValue[] values, int wanted) {
    while (frame.next < frame.end) {
      String key = keys[frame.next];
      if (key == null) {
        frame.next++;
      } else if (!writeString(key, true)) {
        frame.afterKey = true;
        return;
      } else if (!writeValue(Objects.requireNonNull(values[frame.next++]))
          || out.ready() >= wanted) {
        return;
      }
    }
    out.end(true);
    pop();
  }

  /** Does as {@link #writeChildren} for an unpacked array. */
  private void writeElements(Frame frame, @Nullable JsonValue[] elements, int wanted) {
    while (frame.next < frame.end) {
      if (!writeValue(Objects.requireNonNull(elements[frame.next++])) || out.ready() >= wanted) {
        return;
      }
    }
    out.end(false);
    pop();
  }

  /** Writes children until one needs a frame or several steps, or enough is ready. */
  private void writeChildren(Frame frame, @Nullable String @Nullable [] keys, int wanted) {
    Document document = frame.document;
    if (document != null) {
      document.checkOpen();
    }
    boolean goOn = true;
    while (goOn && frame.next < frame.end && out.ready() < wanted) {
      int slot = frame.order == null ? frame.next : frame.order[frame.next];
      if (frame.object && !frame.afterKey) {
        if (keys != null && keys[slot] == null) {
          frame.next++;
          continue;
        }
        frame.afterKey = !writeKey(frame, keys, slot);
        if (frame.afterKey) {
          goOn = false;
          continue;
        }
      }
      frame.afterKey = false;
      frame.next++;
      JsonValue child = frame.view == null ? null : Children.made(frame.view, slot);
      goOn = child != null ? writeValue(child) : writeChildCell(frame, slot);
    }
    if (document != null) {
      document.checkOpen();
    }
    if (goOn && frame.next == frame.end) {
      out.end(frame.object);
      pop();
    }
  }

  // Each of the write methods returns whether it has written all of its token or value.

  private boolean writeKey(Frame frame, @Nullable String @Nullable [] keys, int slot) {
    if (keys != null) {
      return writeString(Objects.requireNonNull(keys[slot]), true);
    }
    Document document = Objects.requireNonNull(frame.document);
    try {
      return writeRawText(document, document.cells[frame.first + 2 * slot], true);
    } catch (RuntimeException e) {
      throw document.unlessStale(e);
    }
  }

  private boolean writeValue(JsonValue value) {
    if (value instanceof JsonString string) {
      return writeString(string.value, false);
    } else if (value instanceof JsonNumber number) {
      number.write(out);
    } else if (value instanceof JsonObject object) {
      return writeObject(object);
    } else if (value instanceof JsonArray array) {
      return writeArray(array);
    } else {
      out.literal(literalOf(value));
    }
    return true;
  }

  static Literal literalOf(JsonValue nullOrBoolean) {
    return nullOrBoolean.isNull() ? Literal.NULL : Literal.of(nullOrBoolean.asBoolean());
  }

  private boolean writeObject(JsonObject object) {
    int size = object.size();
    if (size == 0) {
      return writeEmpty(true);
    }
    Document document = object.packedIn();
    if (document != null && Children.areUntouched(object, document)) {
      return writeContainer(document, document.container(Cell.OBJECT, size, object.first));
    }
    Frame frame = push(true, object, document, object.first);
    frame.modCount = object.modCount;
    frame.end = document != null ? size : object.table().end;
    if (sortKeys) {
      sort(frame, object);
    }
    return false;
  }

  private boolean writeArray(JsonArray array) {
    int size = array.size();
    if (size == 0) {
      return writeEmpty(false);
    }
    Document document = array.packedIn();
    if (document != null && Children.areUntouched(array, document)) {
      return writeContainer(document, document.container(Cell.ARRAY, size, array.first));
    }
    Frame frame = push(false, array, document, array.first);
    frame.modCount = array.modCount;
    frame.end = size;
    return false;
  }

  private boolean writeEmpty(boolean object) {
    out.begin(object);
    out.end(object);
    return true;
  }

  private boolean writeChildCell(Frame frame, int slot) {
    Document document = Objects.requireNonNull(frame.document);
    long cell = document.cells[frame.first + (frame.object ? 2 * slot + 1 : slot)];
    document.checkOpen();
    try {
      return writeCell(document, cell);
    } catch (RuntimeException e) {
      throw document.unlessStale(e);
    }
  }

  private boolean writeCell(Document document, long cell) {
    if (Cell.isString(cell)) {
      return writeRawText(document, cell, false);
    } else if (Cell.isContainer(cell)) {
      return writeContainer(document, cell);
    } else if (Cell.isNumber(cell)) {
      out.number(document.text, Cell.offset(cell), Cell.end(cell));
      return true;
    }
    return writeSpan(document, Cell.offset(cell), Cell.end(cell));
  }

  private boolean writeContainer(Document document, long cell) {
    if (copiesText && document.verbatim) {
      return writeSpan(document, document.textStart(cell), document.textEnd(cell));
    }
    Frame frame = push(Cell.tag(cell) == Cell.OBJECT, null, document, document.run(cell));
    frame.end = Cell.size(cell);
    if (sortKeys && frame.object) {
      sort(frame, CellReader.read(document, cell).asObject());
    }
    return false;
  }

  private boolean writeSpan(Document document, int from, int to) {
    out.separate(0);
    // The root's text goes straight to the caller, however short it is.
    if (to - from > Emitter.PIECE || depth == 0) {
      return beginLongText(document, from, to, false, true);
    }
    out.raw(document.text, from, to);
    document.checkOpen();
    return true;
  }

  private boolean writeRawText(Document document, long cell, boolean key) {
    if (copiesText && Cell.length(cell) <= Emitter.PIECE) {
      writeSpan(document, Cell.offset(cell), Cell.end(cell));
      if (key) {
        out.colon();
      }
      return true;
    }
    out.beginString();
    if (Cell.length(cell) > Emitter.PIECE) {
      return beginLongText(document, Cell.textFrom(cell), Cell.textTo(cell), key, false);
    }
    out.textPiece(document.text, Cell.textFrom(cell), Cell.textTo(cell), true);
    endString(key);
    return true;
  }

  private boolean beginLongText(Document text, int from, int to, boolean key, boolean finished) {
    longText = text;
    longFrom = from;
    longTo = to;
    longIsKey = key;
    longIsFinished = finished;
    return false;
  }

  private boolean writeString(String text, boolean key) {
    if (text.length() > Emitter.PIECE) {
      out.beginString();
      longString = text;
      longFrom = 0;
      longTo = text.length();
      longIsKey = key;
      return false;
    }
    if (key) {
      out.key(text);
    } else {
      out.string(text);
    }
    return true;
  }

  private void continueLongToken() {
    if (longString != null) {
      longFrom = out.textPiece(longString, longFrom);
    } else if (longText != null) {
      longText.checkOpen();
      try {
        longFrom = out.textPiece(longText.text, longFrom, longTo, true);
      } finally {
        longText.checkOpen();
      }
    }
    if (longFrom == longTo) {
      longString = null;
      longText = null;
      endString(longIsKey);
    }
  }

  private void endString(boolean key) {
    out.endString();
    if (key) {
      out.colon();
    }
  }

  private static void sort(Frame frame, JsonObject object) {
    frame.order = object.table().slotsInKeyOrder();
    frame.end = frame.order.length;
  }

  private Frame push(
      boolean object, @Nullable JsonValue view, @Nullable Document document, int first) {
    // Brent's check, as in OpenContainer: an endless descent comes back to a power-of-two depth.
    if (view != null && depth > 0 && view.isSameAs(frames[Integer.highestOneBit(depth) - 1].view)) {
      throw OpenContainer.cycle();
    }
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, Math.max(2 * depth, 4));
      for (int i = depth; i < frames.length; i++) {
        frames[i] = new Frame();
      }
    }
    out.begin(object);
    Frame frame = frames[depth++];
    frame.view = view;
    frame.document = document;
    frame.object = object;
    frame.first = first;
    frame.next = 0;
    frame.afterKey = false;
    return frame;
  }

  private void pop() {
    Frame frame = frames[--depth];
    frame.view = null;
    frame.document = null;
    frame.order = null;
  }
}
