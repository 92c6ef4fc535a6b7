package org.sluicejson.core.internal;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. No vector crosses a call, where the JIT might have to box it. */
final class VectorKernels implements TextKernels {
  private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_256;
  private static final int WIDTH = 32;

  VectorKernels() {
    if (ByteVector.SPECIES_PREFERRED.length() < WIDTH) {
      throw new UnsupportedOperationException("The processor would only emulate these vectors");
    }
  }

  @Override
  public int skipPlain(byte[] bytes, int from, int end) {
    int pos = from;
    for (; end - pos >= WIDTH; pos += WIDTH) {
      ByteVector v = ByteVector.fromArray(SPECIES, bytes, pos);
      // Bytes are signed, so those beyond ASCII are less than a space too.
      VectorMask<Byte> stops = v.lt((byte) ' ').or(v.eq((byte) '"')).or(v.eq((byte) '\\'));
      if (stops.anyTrue()) {
        return pos + stops.firstTrue();
      }
    }
    return pos;
  }

  @Override
  public long skipUtf8(byte[] bytes, int from, int end) {
    int pos = from;
    long count = 0;
    for (; end - pos >= WIDTH; pos += WIDTH) {
      ByteVector v = ByteVector.fromArray(SPECIES, bytes, pos);
      ByteVector back1 = ByteVector.fromArray(SPECIES, bytes, pos - 1);
      ByteVector back2 = ByteVector.fromArray(SPECIES, bytes, pos - 2);
      ByteVector back3 = ByteVector.fromArray(SPECIES, bytes, pos - 3);
      // A byte must be a continuation just if a lead before it says so. RFC 3629 also bars C0, C1
      // and F5 to FF, and narrows the range of the byte after E0, ED, F0 and F4.
      VectorMask<Byte> continuation = v.lt((byte) 0xC0);
      VectorMask<Byte> announced =
          back1
              .and((byte) 0xC0)
              .eq((byte) 0xC0)
              .or(back2.and((byte) 0xE0).eq((byte) 0xE0))
              .or(back3.and((byte) 0xF0).eq((byte) 0xF0));
      VectorMask<Byte> stops =
          announced
              .andNot(continuation)
              .or(continuation.andNot(announced))
              .or(v.and((byte) 0xFE).eq((byte) 0xC0))
              .or(v.compare(GE, (byte) 0xF5).and(v.lt((byte) 0)))
              .or(back1.eq((byte) 0xE0).and(v.lt((byte) 0xA0)))
              .or(back1.eq((byte) 0xED).and(v.compare(GT, (byte) 0x9F)))
              .or(back1.eq((byte) 0xF0).and(v.lt((byte) 0x90)))
              .or(back1.eq((byte) 0xF4).and(v.compare(GT, (byte) 0x8F)))
              .or(v.and((byte) 0xE0).eq((byte) 0))
              .or(v.eq((byte) '"'))
              .or(v.eq((byte) '\\'));
      if (stops.anyTrue()) {
        break;
      }
      count += continuation.trueCount();
    }
    return count << 32 | pos;
  }
}
