package org.sluicejson.path.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Collection;

/** Finds a key's bytes among a few names. Most other keys are turned away by their length. */
final class Names {
  static final int ABSENT = -1;

  private final String[] names;
  private final byte[][] encoded;

  /** Has the bit of each name's length, modulo 64. */
  final long lengths;

  Names(Collection<String> distinct) {
    names = distinct.toArray(String[]::new);
    encoded = new byte[names.length][];
    long bits = 0;
    for (int i = 0; i < names.length; i++) {
      encoded[i] = names[i].getBytes(UTF_8);
      bits |= 1L << encoded[i].length;
    }
    lengths = bits;
  }

  int size() {
    return names.length;
  }

  String get(int index) {
    return names[index];
  }

  int indexOf(byte[] bytes, int from, int length) {
    return (lengths >>> length & 1) == 0 ? ABSENT : search(bytes, from, length);
  }

  private int search(byte[] bytes, int from, int length) {
    for (int i = 0; i < encoded.length; i++) {
      byte[] name = encoded[i];
      if (name.length == length
          && (length == 0 || name[0] == bytes[from])
          && Arrays.equals(name, 0, length, bytes, from, from + length)) {
        return i;
      }
    }
    return ABSENT;
  }
}
