package org.sluicejson.jsonp;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * Tells offsets in the chars of a reader, which the parser counts as bytes of UTF-8. It remembers
 * the last chunk that was not all ASCII, since the parser asks for a chunk only when it has used up
 * the one before.
 */
final class CharCounter extends FilterReader {
  private long chars;
  private long bytes;

  // The remembered chunk, and where it began.
  private char[] chunk = {};
  private long chunkChars;
  private long chunkBytes;

  CharCounter(Reader reader) {
    super(reader);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    int bits = 0;
    for (int i = offset; i < offset + count; i++) {
      bits |= into[i];
    }
    if (bits >= 0x80) {
      remember(Arrays.copyOfRange(into, offset, offset + count));
    } else {
      bytes += Math.max(count, 0);
    }
    chars += Math.max(count, 0);
    return count;
  }

  private void remember(char[] wide) {
    chunk = wide;
    chunkChars = chars;
    chunkBytes = bytes;
    int length = 0;
    for (char c : wide) {
      length += utf8Length(c);
    }
    bytes += length;
  }

  /** Returns -1 for a place that is forgotten, as the start of a very long token may be. */
  long charOffset(long byteOffset) {
    if (byteOffset >= chunkBytes) {
      return chunkChars + charsIn(CharBuffer.wrap(chunk), byteOffset - chunkBytes);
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
    return c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
  }
}
