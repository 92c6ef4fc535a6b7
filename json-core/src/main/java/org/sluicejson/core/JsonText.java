package org.sluicejson.core;

import java.nio.charset.StandardCharsets;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.Utf8;

/**
 * A token, or a part of one, as validated and unescaped UTF-8. The parser reuses this view and the
 * bytes behind it, so both are good only until the callback returns: copy what you keep, for
 * example with {@link #toString()}.
 */
public final class JsonText {
  private byte[] array = Bytes.NONE;
  private int offset;
  private int length;

  /** The length of the parts before this one. */
  private long earlier;

  private boolean number;

  JsonText() {}

  JsonText set(byte[] bytes, int from, int to, long earlier, boolean number) {
    // The array seldom changes, and storing a reference costs a garbage collector's barrier.
    if (array != bytes) {
      array = bytes;
    }
    offset = from;
    length = to - from;
    this.earlier = earlier;
    this.number = number;
    return this;
  }

  /** Shows another whole token in the same array. */
  JsonText move(int offset, int length, boolean number) {
    this.offset = offset;
    this.length = length;
    this.number = number;
    return this;
  }

  /** Lets go of the caller's bytes. */
  void clear() {
    set(Bytes.NONE, 0, 0, 0, false);
  }

  /** Returns whether this ends a number. If so, any parts of it lie just before in the array. */
  boolean endsNumber() {
    return number;
  }

  /** {@return the array that holds the text, often the caller's own; do not change it} */
  public byte[] array() {
    return array;
  }

  /** {@return the index of the first byte in the array} */
  public int offset() {
    return offset;
  }

  /** {@return the number of bytes} */
  public int length() {
    return length;
  }

  /** {@return the bytes of this token so far, which is more than the length after a part} */
  public long totalLength() {
    return earlier + length;
  }

  /**
   * {@return whether these bytes spell the given text} It allocates nothing. After a part, these
   * bytes are only the rest of the token; {@link JsonHandler#joiningParts} gives whole ones.
   *
   * @param text the text to compare with
   */
  public boolean contentEquals(String text) {
    return length >= text.length() && Utf8.equals(array, offset, offset + length, text);
  }

  /** {@return a copy of the text} */
  @Override
  public String toString() {
    return new String(array, offset, length, StandardCharsets.UTF_8);
  }
}
