package org.sluicejson.core.internal;

import java.util.Arrays;

/**
 * A key beside its UTF-8, to be matched against input without making a string. Its first and last
 * words settle most matches. Immutable, so a data race cannot show it half made.
 */
public final class EncodedKey {
  /** 2^64 divided by the golden ratio: a product's top bits depend on every bit of the input. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** The key. */
  public final String text;

  private final long head;
  private final long tail;
  private final int length;

  /** All after the head, if the two words do not cover the key. */
  private final byte[] middle;

  /** Creates a key from the given UTF-8, which spells the text. */
  public EncodedKey(String text, byte[] bytes, int from, int to) {
    this.text = text;
    head = head(bytes, from, to);
    tail = tail(bytes, from, to);
    length = to - from;
    middle = length > 16 ? Arrays.copyOfRange(bytes, from + 8, to) : Bytes.NONE;
  }

  /** Returns the first eight bytes of a key, padded with zeros. */
  public static long head(byte[] bytes, int from, int to) {
    long word = Swar.word(bytes, from, bytes.length);
    return to - from < Long.BYTES ? Swar.firstBytes(word, to - from) : word;
  }

  /** Returns the last eight bytes of a key, or 0 if its head holds all of it. */
  public static long tail(byte[] bytes, int from, int to) {
    return to - from > Long.BYTES ? Swar.word(bytes, to - Long.BYTES) : 0;
  }

  /** Returns a hash of {@code bits} bits, from 1 to 31. Input can make it collide. */
  public static int hash(long head, long tail, int length, int bits) {
    return (int) (((head + length + Long.rotateLeft(tail, 29)) * SPREAD) >>> -bits);
  }

  /** Returns this key's hash of {@code bits} bits. */
  public int hash(int bits) {
    return hash(head, tail, length, bits);
  }

  /** Returns whether the bytes, whose head and tail are given, spell this key. */
  public boolean matches(long head, long tail, byte[] bytes, int from, int to) {
    return this.head == head
        && this.tail == tail
        && length == to - from
        && (length <= 16 || matchesMiddle(bytes, from));
  }

  private boolean matchesMiddle(byte[] bytes, int from) {
    for (int at = 0; at < length - 16; at += Long.BYTES) {
      if (Swar.word(middle, at) != Swar.word(bytes, from + 8 + at)) {
        return false;
      }
    }
    return true;
  }
}
