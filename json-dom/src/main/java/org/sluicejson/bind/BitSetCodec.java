package org.sluicejson.bind;

import java.util.BitSet;
import org.sluicejson.core.JsonError;

/** A {@link BitSet}, as an array of 0 and 1. Indexes would let a few bytes ask for 256 MiB. */
final class BitSetCodec extends Codec {
  @Override
  Object read(Reading in) {
    BitSet bits = new BitSet();
    in.beginArray();
    for (int index = 0; in.reader.hasNext(); index++) {
      long bit = in.reader.nextLong();
      if (bit != 0 && bit != 1) {
        throw in.refuse(JsonError.OUT_OF_RANGE, bit + " is outside 0..1");
      }
      bits.set(index, bit == 1);
    }
    in.endArray();
    return bits;
  }

  @Override
  void write(Writing out, Object value) {
    BitSet bits = (BitSet) value;
    out.beginArray();
    for (int index = 0; index < bits.length(); index++) {
      out.writer.value(bits.get(index) ? 1 : 0);
    }
    out.endArray();
  }

  @Override
  Object zero() {
    return new BitSet();
  }
}
