package org.sluicejson.path.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;

/** Finds a key's bytes among a few names. Most other keys are turned away by one bit. */
final class Names {
  static final int ABSENT = -1;

  private final String[] names;
  private final byte[][] encoded;

  /** Has the {@linkplain #bit bit} of each name. */
  final long bits;

  Names(Collection<String> distinct) {
    names = distinct.toArray(String[]::new);
    encoded = new byte[names.length][];
    long all = 0;
    for (int i = 0; i < names.length; i++) {
      encoded[i] = names[i].getBytes(UTF_8);
      all |= bit(encoded[i], 0, encoded[i].length);
    }
    bits = all;
  }

  /** Returns one of 64 bits, by a key's length and its first byte. */
  static long bit(byte[] bytes, int from, int length) {
    return length == 0 ? 1 : 1L << (length + 5 * bytes[from]);
  }

  int size() {
    return names.length;
  }

  String get(int index) {
    return names[index];
  }

  int indexOf(byte[] bytes, int from, int length) {
    return (bits & bit(bytes, from, length)) == 0 ? ABSENT : search(bytes, from, length);
  }

  private int search(byte[] bytes, int from, int length) {
    for (int i = 0; i < encoded.length; i++) {
      byte[] name = encoded[i];
      if (name.length == length && Arrays.equals(name, 0, length, bytes, from, from + length)) {
        return i;
      }
    }
    return ABSENT;
  }
}
