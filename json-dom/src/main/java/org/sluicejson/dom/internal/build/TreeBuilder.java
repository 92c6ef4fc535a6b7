package org.sluicejson.dom.internal.build;

import java.util.Arrays;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.Shapes;
import org.sluicejson.core.internal.scan.Tokenizer;
import org.sluicejson.dom.internal.store.Cell;

/**
 * Builds a flat tree from tokens. Its text is the input without white space, comments and needless
 * escapes, and so is the document as compact JSON. It is copied only where something must be left
 * out, so a compact document takes few copies.
 */
public final class TreeBuilder extends CellStack {
  private static final int NO_STRING = -1;

  /** The first byte of the window that has been neither copied nor passed over. */
  private int uncopied;

  /** What turns an index in the window into one in the text. */
  private int shift;

  // The string whose parts are arriving.
  private int stringStart;
  private int stringTraits;

  public TreeBuilder(DuplicateKeys duplicateKeys) {
    super(duplicateKeys);
  }

  @Override
  void start() {
    super.start();
    stringStart = NO_STRING;
  }

  /** Returns a tokenizer that feeds this builder. */
  public Tokenizer tokenizer(ParseOptions options) {
    return new Tokenizer(this, options, true);
  }

  /**
   * Returns a copy of the document's text so far, which has no unfinished number or literal.
   *
   * @param inText whether the tokenizer is in a key or a string, of which no part may have come yet
   */
  public byte[] textSoFar(boolean inText) {
    byte[] copy = copyOfText();
    if (inText && stringStart == NO_STRING) {
      copy = Arrays.copyOf(copy, copy.length + 1);
      copy[copy.length - 1] = '"';
    }
    return copy;
  }

  @Override
  protected void enter(byte[] chunk, byte[] window, int from) {
    reached = base + from;
    uncopied = from;
    shift = textLength - from;
  }

  @Override
  protected void leave(byte[] window, int to) {
    reached = base + to;
    copyUpTo(window, to);
    reserveText(0); // the window may have run into the slack
    keepRoom();
    stop = false;
  }

  @Override
  protected void space(byte[] window, int from, int to) {
    Bytes.copyPadded(window, uncopied, from - uncopied, text, uncopied + shift);
    shift -= to - from;
    uncopied = to;
  }

  private void copyUpTo(byte[] window, int to) {
    System.arraycopy(window, uncopied, text, uncopied + shift, to - uncopied);
    textLength = to + shift;
    uncopied = to;
  }

  private void pushFromWindow(int tag, int from, int length) {
    pushInRoom(Cell.of(tag, length, from + shift));
  }

  @Override
  protected void begin(boolean object, int at) {
    stopIfFull(); // its key may have taken a spare cell
  }

  /** A spaced lead-in is left out of the text, and its key and colon are written in its place. */
  @Override
  protected void leadIn(byte[] window, int from, Shape shape) {
    int key = from + shape.commaLength() + shift;
    pushKey(Cell.of(Token.STRING | shape.traits(), shape.keyLength(), key));
    if (!shape.isCompact()) {
      byte[] out = text;
      int at = uncopied + shift;
      Bytes.copyPadded(window, uncopied, key - at, out, at);
      shape.writeLabel(out, key);
      shift -= shape.spaces();
      uncopied = from + shape.length();
    }
  }

  @Override
  protected void end(byte[] window, boolean object, long size, int shape, int at) {
    int tag = object ? Cell.OBJECT : Cell.ARRAY;
    if (size == 0) {
      pushInRoom(Cell.of(tag, 0, at + shift));
      return;
    }
    int children = (int) size;
    int length = children;
    if (object && shape != Shapes.NONE) {
      length = Cell.shapedLength(shape, children);
    } else if (object) {
      copyUpTo(window, at); // the keys are about to be compared
      length = children = removeRepeats(children);
    }
    pushInRoom(Cell.of(tag, length, moveRun(object ? 2 * children : children)));
  }

  @Override
  protected void plainText(boolean key, byte[] window, int from, int to) {
    pushFromWindow(Token.STRING, from, to - from);
  }

  @Override
  protected void richText(boolean key, byte[] window, int from, int to, int traits) {
    pushFromWindow(Token.STRING | traits, from, to - from);
  }

  @Override
  protected void rewrittenText(
      boolean key, byte[] window, int from, int to, byte[] inside, int length, int traits) {
    copyUpTo(window, from + 1);
    System.arraycopy(inside, 0, text, textLength, length);
    pushFromWindow(Token.STRING | traits, from, length + 2);
    uncopied = to - 1;
    shift = textLength + length - uncopied;
  }

  @Override
  protected boolean wantsDigits() {
    return false;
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
  public void gatheredEnd(boolean object, long size) {
    if (textLength > 0 && text[textLength - 1] == ',') {
      textLength--;
    }
    int at = reserveText(1);
    text[textLength++] = (byte) (object ? '}' : ']');
    int children = object ? removeRepeats((int) size) : (int) size;
    int run = moveRun(object ? 2 * children : children);
    push(Cell.of(object ? Cell.OBJECT : Cell.ARRAY, children, size == 0 ? at : run));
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
    System.arraycopy(bytes, from, text, at, to - from);
    textLength = at + to - from;
  }

  @Override
  public void gatheredText(boolean key, byte[] bytes, int from, int to, int traits) {
    textPart(key, bytes, from, to, traits);
    int at = reserveText(1);
    text[at] = '"';
    endToken(at + 1, Cell.string(stringTraits, at + 1 - stringStart, stringStart));
    stringStart = NO_STRING;
  }

  @Override
  public void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    int at = reserveText(to);
    System.arraycopy(bytes, 0, text, at, to);
    endToken(at + to, Cell.of(tag, to, at));
    if (bytes[to - 1] > '9') {
      notVerbatim(); // how NaN and Infinity are written depends on the options
    }
  }

  @Override
  public void gatheredLiteral(Literal literal) {
    int at = reserveText(literal.length());
    Swar.putWord(text, at, literal.word());
    endToken(at + literal.length(), Cell.of(literal.tag(), literal.length(), at));
  }

  private void endToken(int end, long cell) {
    textLength = end;
    push(cell);
  }
}
