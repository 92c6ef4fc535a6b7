package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.internal.Swar;

/**
 * Turns an index in the current chunk into a location. Lines end only in white space and comments,
 * and only text holds wide characters, so they are counted where those are scanned anyway.
 */
final class Position {
  /** The offset in the input that index 0 of the chunk would have. */
  private long base;

  private long line;

  /** The offset where the line began, plus its bytes so far that took no column. */
  private long lineStart;

  /** The offset after the last CR, where an LF ends no further line. */
  private long afterReturn;

  void restart(long offset, long line) {
    this.line = line;
    base = offset;
    lineStart = offset;
    afterReturn = -1;
  }

  /** Moves the origin of indexes: what was index {@code i} becomes {@code i - distance}. */
  void shift(int distance) {
    base += distance;
  }

  long offset(int index) {
    return base + index;
  }

  long line() {
    return line;
  }

  long column(int index) {
    return base + index - lineStart + 1;
  }

  JsonLocation at(int index) {
    return at(offset(index), column(index));
  }

  /** Returns a location on the current line. */
  JsonLocation at(long offset, long column) {
    return new JsonLocation(offset, line, column);
  }

  /** Notes bytes that take no column, such as all but the first of a character. */
  void discount(int bytes) {
    lineStart += bytes;
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Returns the end of the white space that starts at {@code from}. */
  int skipSpace(byte[] bytes, int from, int end) {
    int pos = from;
    do {
      int c = bytes[pos];
      if (c > ' ') {
        break;
      } else if (c == '\n') {
        lineFeed(pos++);
      } else if (c == '\r') {
        carriageReturn(pos++);
        continue;
      } else if (c == '\t') {
        pos++;
        continue;
      } else if (c != ' ') {
        break;
      }
      pos += Swar.firstMarked(Swar.notSpaces(Swar.word(bytes, pos, end)));
    } while (pos < end);
    return pos;
  }

  void lineFeed(int index) {
    long offset = base + index;
    if (offset != afterReturn) {
      line++;
    }
    lineStart = offset + 1;
  }

  void carriageReturn(int index) {
    line++;
    lineStart = base + index + 1;
    afterReturn = lineStart;
  }
}
