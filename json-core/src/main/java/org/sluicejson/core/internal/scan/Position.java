package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;

/**
 * Turns an index in the current chunk into a location. Lines end only in white space and comments,
 * and only text holds wide characters, so they are counted where those are scanned anyway.
 */
public final class Position {
  /** The offset in the input that index 0 of the chunk would have. */
  private long base;

  private long line;

  /** The offset where the line began, plus its bytes so far that took no column. */
  private long lineStart;

  /** The offset after the last CR, where an LF ends no further line. */
  private long afterReturn;

  /** Creates a position at the start of the input. */
  public Position() {
    restart(0, 1);
  }

  /** Returns a position that stays on the current line. */
  public Position copy() {
    Position copy = new Position();
    copy.line = line;
    copy.lineStart = lineStart;
    return copy;
  }

  /** Goes to the line of a {@link #copy} that was made next to a value. */
  public void goTo(Position copy) {
    line = copy.line;
    lineStart = copy.lineStart;
    afterReturn = -1;
  }

  /** Returns whether another position gives an offset the same line and column. */
  public boolean countsLike(Position other) {
    return line == other.line && lineStart == other.lineStart;
  }

  /** Starts counting anew, from a line that begins at an offset. */
  public void restart(long offset, long line) {
    this.line = line;
    base = offset;
    lineStart = offset;
    afterReturn = -1;
  }

  /** Moves the origin of indexes: what was index {@code i} becomes {@code i - distance}. */
  public void shift(int distance) {
    base += distance;
  }

  /** Returns the offset in the input of an index. */
  public long offset(int index) {
    return base + index;
  }

  long line() {
    return line;
  }

  long column(int index) {
    return base + index - lineStart + 1;
  }

  /** Returns the location of an index on the current line. */
  public JsonLocation at(int index) {
    return at(offset(index), column(index));
  }

  /** Returns a location on the current line. */
  JsonLocation at(long offset, long column) {
    return new JsonLocation(offset, line, column);
  }

  /** Notes bytes that take no column, such as all but the first of a character. */
  public void discount(int bytes) {
    lineStart += bytes;
  }

  /** Returns whether a byte is white space. */
  public static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Returns the end of the white space that starts at {@code from}. */
  int skipSpace(byte[] bytes, int from, int end) {
    int pos = from;
    for (; pos < end && isSpace(bytes[pos]); pos++) {
      pass(bytes[pos], pos);
    }
    return pos;
  }

  /** Notes a byte that may end a line. */
  public void pass(byte b, int index) {
    if (b == '\r') {
      lineFeeds(1, index + 1);
      afterReturn = lineStart;
    } else if (b == '\n') {
      lineFeeds(offset(index) == afterReturn ? 0 : 1, index + 1);
    }
  }

  /** Notes the ends of some lines, the last of which is followed by the given index. */
  void lineFeeds(int count, int nextLine) {
    line += count;
    lineStart = offset(nextLine);
  }

  /** Returns whether the byte is the LF of a CRLF whose CR has been passed. */
  boolean completesReturn(byte[] bytes, int index) {
    return offset(index) == afterReturn && bytes[index] == '\n';
  }
}
