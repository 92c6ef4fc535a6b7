package org.sluicejson.core.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.sluicejson.core.internal.Utf8;

/**
 * Decodes UTF-16 or UTF-32. The JDK's decoders replace a bad unit or lose its place; this one hands
 * it on as a lone surrogate, so that it is reported where it stands.
 */
final class WideReader extends Reader {
  /** The input ended inside a code unit. */
  static final class CutOff extends EOFException {
    private static final long serialVersionUID = 1;
  }

  private final InputStream stream;
  private final ByteBuffer bytes;
  private final int unitSize;

  /** Takes over a stream whose first {@code length} bytes are in the buffer. */
  WideReader(InputStream stream, byte[] buffer, int length, int skippedCharacters) {
    this.stream = stream;
    boolean bigEndian = buffer[0] == 0 || buffer[0] == (byte) 0xFE;
    int high = bigEndian ? 0 : 2;
    unitSize = length >= 4 && buffer[high] == 0 && buffer[high + 1] == 0 ? 4 : 2;
    bytes = ByteBuffer.wrap(buffer, 0, length).position(skippedCharacters * unitSize);
    bytes.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** JSON starts with ASCII, so wide text starts with a mark or has a zero in its first bytes. */
  static boolean isWide(byte first, byte second) {
    int pair = (first & 0xFF) << 8 | (second & 0xFF);
    return first == 0 || (first > 0 && second == 0) || pair == 0xFEFF || pair == 0xFFFE;
  }

  @Override
  public int read(char[] out, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int at = offset;
    while (bytes.remaining() >= unitSize && offset + length - at >= 2) {
      if (unitSize == 2) {
        out[at++] = bytes.getChar();
      } else {
        int c = bytes.getInt();
        boolean valid = Character.isValidCodePoint(c) && !Utf8.isSurrogate(c);
        at += Character.toChars(valid ? c : Character.MIN_LOW_SURROGATE, out, at);
      }
    }
    return at - offset;
  }

  private boolean fill() throws IOException {
    while (bytes.remaining() < unitSize) {
      int kept = bytes.compact().flip().limit();
      int count = StreamInput.readSome(stream, bytes.array(), kept);
      bytes.limit(count < 0 ? 0 : kept + count);
      if (count < 0 && kept > 0) {
        throw new CutOff();
      } else if (count < 0) {
        return false;
      }
    }
    return true;
  }

  /** Leaves the stream to its owner. */
  @Override
  public void close() {}
}
