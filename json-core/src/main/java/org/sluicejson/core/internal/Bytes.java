package org.sluicejson.core.internal;

import java.util.Arrays;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** Grows and copies byte arrays. */
public final class Bytes {
  /** The longest array that every JVM can make. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  /** How far past its end a copy may write. */
  public static final int COPY_SLACK = 32;

  /** The array of a buffer that has not been needed yet. */
  @SuppressWarnings("MutablePublicArray") // it has nothing to change
  public static final byte[] NONE = new byte[0];

  private Bytes() {}

  /** Returns the array if it has the given length, or else a copy at least twice as long. */
  public static byte[] withRoom(byte[] bytes, long length) {
    return length <= bytes.length ? bytes : grow(bytes, length);
  }

  private static byte[] grow(byte[] bytes, long length) {
    if (length > MAX_LENGTH) {
      throw new JsonDataException(
          JsonError.DOCUMENT_TOO_LARGE, "The text does not fit an array (2 GiB); stream it");
    }
    long doubled = Math.max(2L * bytes.length, 64);
    return Arrays.copyOf(bytes, (int) Math.min(Math.max(length, doubled), MAX_LENGTH));
  }

  /** Copies a run that is usually short, reading and writing up to {@link #COPY_SLACK} too many. */
  public static void copyPadded(byte[] source, int from, int length, byte[] out, int at) {
    if (length > 16) {
      System.arraycopy(source, from, out, at, length);
      return;
    }
    long second = Swar.word(source, from + 8);
    long first = Swar.word(source, from);
    Swar.putWord(out, at + 8, second);
    Swar.putWord(out, at, first);
  }

  /**
   * Copies a run that is usually short. Whole words cost less than a call to {@code arraycopy}, so
   * this may read on within the source, and write up to {@link #COPY_SLACK} bytes too many.
   */
  public static void copy(byte[] source, int from, int length, byte[] out, int at) {
    if (length > COPY_SLACK || source.length - from < COPY_SLACK) {
      System.arraycopy(source, from, out, at, length);
      return;
    }
    Swar.putWord(out, at, Swar.word(source, from));
    Swar.putWord(out, at + 8, Swar.word(source, from + 8));
    if (length > 16) {
      Swar.putWord(out, at + 16, Swar.word(source, from + 16));
      Swar.putWord(out, at + 24, Swar.word(source, from + 24));
    }
  }
}
