package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.Tokenizer;

/**
 * Builds a flat tree from tokens. Its text is the input without white space, comments and needless
 * escapes, and so is the document as compact JSON. It is copied only where something must be left
 * out, so a compact document takes few copies.
 */
final class TreeBuilder extends CellStack {
  private static final int NO_STRING = -1;

  private final KeySketches sketches = new KeySketches();

  /** The first byte of the window that has been neither copied nor passed over. */
  private int uncopied;

  /** What turns an index in the window into one in the text. */
  private int shift;

  // The string whose parts are arriving.
  private int stringStart;
  private int stringTraits;

  TreeBuilder(DuplicateKeys duplicateKeys) {
    super(duplicateKeys);
  }

  @Override
  void open(@Nullable JsonArena arena) {
    super.open(arena);
    sketches.clear();
    stringStart = NO_STRING;
  }

  /** Returns a tokenizer that feeds this builder. */
  Tokenizer tokenizer(ParseOptions options) {
    return new Tokenizer(this, options, true);
  }

  @Override
  protected void enter(byte[] chunk, byte[] window, int from) {
    reached = base + from;
    resumeAt(from);
  }

  private void resumeAt(int from) {
    uncopied = from;
    shift = textLength - from;
  }

  @Override
  protected void leave(byte[] window, int to) {
    reached = base + to;
    copyUpTo(window, to);
    keepRoom();
    stop = false;
  }

  @Override
  protected void space(byte[] window, int from, int to) {
    copyUpTo(window, from);
    resumeAt(to);
  }

  private void copyUpTo(byte[] window, int to) {
    int length = to - uncopied;
    int at = reserveText(length);
    Bytes.copyPadded(window, uncopied, length, text, at);
    textLength = at + length;
    uncopied = to;
  }

  private void pushFromWindow(int tag, int from, int length) {
    pushInRoom(Cell.of(tag, length, from + shift));
  }

  @Override
  protected void begin(boolean object, int at) {
    if (object) {
      sketches.open();
    }
  }

  @Override
  protected void end(byte[] window, boolean object, long size, int at) {
    boolean distinct = !object || sketches.close(size);
    int tag = object ? Cell.OBJECT : Cell.ARRAY;
    if (size == 0) {
      pushFromWindow(tag, at, 0);
      return;
    }
    int first = moveRun(object, (int) size);
    int children = distinct ? (int) size : removeRepeats(window, at, first, (int) size);
    pushInRoom(Cell.of(tag, children, first));
  }

  @Override
  protected void plainText(boolean key, byte[] window, int from, int to) {
    if (key) {
      sketches.add(window, from, to);
    }
    pushFromWindow(Token.STRING, from, to - from);
  }

  @Override
  protected void richText(boolean key, byte[] window, int from, int to, int traits) {
    if ((traits & RawText.IRREGULAR) == 0) {
      pushFromWindow(Token.STRING | traits, from, to - from);
    } else {
      copyUpTo(window, from);
      gatheredText(key, window, from + 1, to - 1, traits);
      resumeAt(to);
    }
  }

  @Override
  protected void integer(boolean negative, long digits, int from, int to) {
    pushFromWindow(Token.INTEGER, from, to - from);
  }

  @Override
  protected void decimal(boolean negative, long digits, int scale, int from, int to) {
    pushFromWindow(Token.DECIMAL, from, to - from);
  }

  @Override
  protected void number(int tag, byte[] window, int from, int to) {
    pushFromWindow(tag, from, to - from);
  }

  @Override
  protected void literal(int tag, int from, int to) {
    pushFromWindow(tag, from, to - from);
  }

  @Override
  protected void gatheredEnd(boolean object, long size) {
    if (textLength > 0 && text[textLength - 1] == ',') {
      textLength--;
    }
    int at = reserveText(1);
    text[textLength++] = (byte) (object ? '}' : ']');
    boolean distinct = !object || sketches.close(size);
    int first = moveRun(object, (int) size);
    int children = distinct ? (int) size : removeRepeats(first, (int) size);
    push(Cell.of(object ? Cell.OBJECT : Cell.ARRAY, children, size == 0 ? at : first));
  }

  /** Makes a container that has had no beginning. */
  void wrap(boolean object, int size) {
    begin(object, 0);
    gatheredEnd(object, size);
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
  protected void gatheredText(boolean key, byte[] bytes, int from, int to, int traits) {
    textPart(key, bytes, from, to, traits);
    int at = reserveText(1);
    text[at] = '"';
    endToken(at + 1, Cell.string(stringTraits, at + 1 - stringStart, stringStart));
    stringStart = NO_STRING;
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    int at = reserveText(to);
    System.arraycopy(bytes, 0, text, at, to);
    endToken(at + to, Cell.of(tag, to, at));
    if (bytes[to - 1] > '9') {
      notVerbatim(); // how NaN and Infinity are written depends on the options
    }
  }

  @Override
  protected void gatheredLiteral(Literal literal) {
    int at = reserveText(literal.length());
    Swar.putWord(text, at, literal.word());
    endToken(at + literal.length(), Cell.of(literal.tag(), literal.length(), at));
  }

  private void endToken(int end, long cell) {
    textLength = end;
    push(cell);
  }

  private int removeRepeats(byte[] window, int at, int first, int members) {
    copyUpTo(window, at); // the keys are about to be compared
    return removeRepeats(first, members);
  }
}
