package org.sluicejson.core.internal.scan;

/**
 * The bytes of a key that goes through the {@link StringScanner}, as a key cut by the end of a
 * chunk does. If they spell a known key, its object keeps its {@link Shape}.
 */
final class CutKey {
  private static final int CLOSED = -1;

  /** The key with its quotes, and room to load a word at any of its bytes. */
  final byte[] bytes = new byte[Shape.LONGEST_KEY + Long.BYTES];

  int length = CLOSED;

  /** The number of the shape that the key follows. */
  int parent;

  void open(int parent) {
    this.parent = parent;
    length = 0;
  }

  void close() {
    length = CLOSED;
  }

  boolean isOpen() {
    return length != CLOSED;
  }

  /** Adds a piece, or gives up if no shape has so long a key. */
  void add(byte[] chunk, int from, int to) {
    if (to - from > Shape.LONGEST_KEY - length) {
      close();
    } else {
      System.arraycopy(chunk, from, bytes, length, to - from);
      length += to - from;
    }
  }
}
