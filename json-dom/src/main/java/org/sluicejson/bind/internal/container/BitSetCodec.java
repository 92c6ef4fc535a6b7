package org.sluicejson.bind.internal.container;

import java.util.BitSet;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonError;

/** A {@link BitSet}, as an array of 0 and 1. Indexes would let a few bytes ask for 256 MiB. */
public final class BitSetCodec extends Codec {
  @Override
  public Object read(Reading in) {
    BitSet bits = new BitSet();
    in.beginArray();
    for (int index = 0; in.cursor.hasNext(); index++) {
      long bit = in.cursor.nextLong();
      if (bit != 0 && bit != 1) {
        throw in.refuse(JsonError.OUT_OF_RANGE, bit + " is outside 0..1");
      }
      bits.set(index, bit == 1);
    }
    in.cursor.endArray();
    return bits;
  }

  @Override
  public void write(Writing out, Object value) {
    BitSet bits = (BitSet) value;
    out.beginArray();
    for (int index = 0; index < bits.length(); index++) {
      out.emitter.number(bits.get(index) ? 1 : 0);
    }
    out.endArray();
  }

  @Override
  public Object zero() {
    return new BitSet();
  }
}
