package org.sluicejson.core.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests on eight bytes at a time. A word is little-endian, so its first byte is the lowest.
 *
 * <p>A test returns <em>marks</em>: a word with a bit set in each byte that matches. A borrow or a
 * carry can also mark bytes after the first match, so only {@link #firstMarked} is meaningful.
 */
public final class Swar {
  /** Multiplying a byte by this repeats it eight times. */
  public static final long EACH_BYTE = 0x0101010101010101L;

  /** Multiplying a char by this repeats it four times. */
  public static final long EACH_CHAR = 0x0001000100010001L;

  /** The bits that are clear in eight ASCII characters. */
  public static final long HIGH_BITS = 0x8080808080808080L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  /** Returns the eight bytes at {@code at}. */
  public static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** Returns the eight bytes at {@code at}, with zeros in place of those from {@code limit} on. */
  public static long word(byte[] bytes, int at, int limit) {
    return limit - at >= Long.BYTES ? word(bytes, at) : shortWord(bytes, at, limit);
  }

  private static long shortWord(byte[] bytes, int at, int limit) {
    long word = 0;
    for (int i = limit - 1; i >= at; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }

  /** Stores eight bytes at {@code at}. */
  public static void putWord(byte[] bytes, int at, long word) {
    WORDS.set(bytes, at, word);
  }

  /** Returns the index of the first marked byte, or 8 if there is none. */
  public static int firstMarked(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Keeps the first {@code count} bytes, from 0 to 7, and clears the rest. */
  public static long firstBytes(long word, int count) {
    return word & ~(-1L << (count << 3));
  }

  /** Marks what ends plain ASCII text in a string: a quote, a backslash, a control, non-ASCII. */
  public static long notPlainText(long word) {
    // Flipping bit 1 turns the quote (0x22) into 0x20 and keeps the controls below that, so one
    // subtraction finds both. A non-ASCII byte keeps its high bit in at least one of the two terms.
    long quoteOrControl = (word ^ (0x02 * EACH_BYTE)) - 0x21 * EACH_BYTE;
    long backslash = (word ^ ('\\' * EACH_BYTE)) - EACH_BYTE;
    return (quoteOrControl | backslash) & HIGH_BITS;
  }

  /** Marks the bytes that equal the ASCII character {@code c}. */
  public static long equalTo(long word, char c) {
    long difference = word ^ (c * EACH_BYTE);
    return (difference - EACH_BYTE) & ~difference & HIGH_BITS;
  }

  /** Marks the bytes that are not decimal digits, exactly so up to the first that is not ASCII. */
  public static long notDigits(long word) {
    // The digits become 0 to 9, and adding 0x76 takes anything greater to 0x80 or more.
    long values = word ^ ('0' * EACH_BYTE);
    return ((values + 0x76 * EACH_BYTE) | word) & HIGH_BITS;
  }

  /** Marks the bytes that are not spaces. */
  public static long notSpaces(long word) {
    return word ^ (' ' * EACH_BYTE);
  }
}
