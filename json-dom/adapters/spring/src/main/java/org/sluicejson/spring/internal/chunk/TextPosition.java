package org.sluicejson.spring.internal.chunk;

import java.nio.ByteBuffer;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;

/** Counts lines and columns through UTF-8, as {@link JsonLocation} defines them. */
final class TextPosition {
  private long offset;
  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  void skipWhiteSpace(ByteBuffer chunk) {
    int from = chunk.position();
    int to = from;
    while (to < chunk.limit() && isWhiteSpace(chunk.get(to))) {
      to++;
    }
    advance(chunk, from, to);
    chunk.position(to);
  }

  /** Returns the number of bytes before the next line break, or -1 if the chunk has none. */
  static int lengthOfLine(ByteBuffer chunk) {
    int at = chunk.position();
    while (at + Long.BYTES <= chunk.limit() && !hasControlCharacter(chunk.getLong(at))) {
      at += Long.BYTES;
    }
    for (; at < chunk.limit(); at++) {
      if (chunk.get(at) == '\n' || chunk.get(at) == '\r') {
        return at - chunk.position();
      }
    }
    return -1;
  }

  /** Subtracting a space from a lesser byte sets its high bit, which was clear before. */
  private static boolean hasControlCharacter(long word) {
    return ((word - 0x2020202020202020L) & ~word & 0x8080808080808080L) != 0;
  }

  /** Leaves the column as it is, since the line break that follows resets it. */
  void skipToLineEnd(ByteBuffer chunk, int length) {
    chunk.position(chunk.position() + length);
    offset += length;
    afterReturn = false;
  }

  static boolean isWhiteSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }

  void advance(ByteBuffer bytes, int from, int to) {
    int lineStart = from;
    for (int i = from; i < to; i++) {
      if (bytes.get(i) == '\n' || bytes.get(i) == '\r') {
        boolean endsPair =
            bytes.get(i) == '\n' && (i > from ? bytes.get(i - 1) == '\r' : afterReturn);
        line += endsPair ? 0 : 1;
        column = 1;
        lineStart = i + 1;
      }
    }
    for (int i = lineStart; i < to; i++) {
      column += isContinuation(bytes.get(i)) ? 0 : 1;
    }
    afterReturn = to > from ? bytes.get(to - 1) == '\r' : afterReturn;
    offset += to - from;
  }

  private static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  JsonLocation location() {
    return new JsonLocation(offset, line, column);
  }

  /** Returns the failure of a document that began at the given place of a longer text. */
  static JsonParseException shifted(JsonParseException failure, JsonLocation start) {
    JsonLocation inner = failure.location();
    JsonLocation outer =
        new JsonLocation(
            start.offset() + inner.offset(),
            start.line() + inner.line() - 1,
            inner.line() == 1 ? start.column() + inner.column() - 1 : inner.column());
    return new JsonParseException(
        failure.error(), failure.reason(), outer, failure.hint().orElse(null));
  }
}
