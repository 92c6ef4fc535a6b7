package org.sluicejson.jsonp;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;

/**
 * Tells offsets in the chars of a reader, which the parser counts as bytes of UTF-8. It remembers
 * the last chunk that was not all ASCII, since the parser asks for a chunk only when it has used up
 * the one before.
 */
final class CharCounter extends FilterReader {
  /** For each block of 128 chars. Mixed text would defeat the prediction of branches. */
  private static final byte[] UTF8_LENGTHS = new byte[512];

  static {
    for (int block = 0; block < UTF8_LENGTHS.length; block++) {
      char c = (char) (block << 7);
      UTF8_LENGTHS[block] = (byte) (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
    }
  }

  private long chars;
  private long bytes;

  // The remembered chunk, and where it began.
  private CharBuffer chunk = CharBuffer.allocate(0);
  private long chunkChars;
  private long chunkBytes;

  CharCounter(Reader reader) {
    super(reader);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count <= 0) {
      return count;
    }
    int encoded = 0;
    for (int i = offset; i < offset + count; i++) {
      encoded += utf8Length(into[i]);
    }
    if (encoded > count) {
      remember(into, offset, count);
    }
    chars += count;
    bytes += encoded;
    return count;
  }

  private void remember(char[] text, int offset, int count) {
    if (chunk.capacity() < count) {
      chunk = CharBuffer.allocate(count);
    }
    chunk.clear().put(text, offset, count).flip();
    chunkChars = chars;
    chunkBytes = bytes;
  }

  /** Returns -1 for a place that is forgotten, as the start of a very long token may be. */
  long charOffset(long byteOffset) {
    if (byteOffset >= chunkBytes) {
      return chunkChars + charsIn(chunk, byteOffset - chunkBytes);
    }
    return chunkChars == chunkBytes ? byteOffset : -1;
  }

  /** Returns how many chars make so many bytes, in a text that only ASCII follows. */
  static long charsIn(CharSequence text, long bytes) {
    long left = bytes;
    int count = 0;
    while (left > 0 && count < text.length()) {
      left -= utf8Length(text.charAt(count++));
    }
    return count + Math.max(left, 0);
  }

  /** Each surrogate counts for half of its pair. */
  private static int utf8Length(char c) {
    return UTF8_LENGTHS[c >> 7];
  }
}
