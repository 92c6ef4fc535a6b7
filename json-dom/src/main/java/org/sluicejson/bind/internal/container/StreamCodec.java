package org.sluicejson.bind.internal.container;

import java.util.stream.BaseStream;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;

/** A stream, which is written an element at a time. It is consumed, and not closed. */
public final class StreamCodec extends Codec {
  private final LazyCodec elements;

  public StreamCodec(LazyCodec elements) {
    this.elements = elements;
  }

  @Override
  public Object read(Reading in) {
    throw Refusals.of("A Stream can only be written; read a List, or use parseSequence");
  }

  @Override
  public void write(Writing out, Object value) {
    Codec codec = elements.get();
    long[] index = {0};
    out.beginArray();
    ((BaseStream<?, ?>) value)
        .sequential()
        .spliterator()
        .forEachRemaining(element -> codec.writeElement(out, index[0]++, element));
    out.endArray();
  }

  @Override
  public Remainder begin(Writing out, Object value) {
    return Remainder.ofArray(
        out, elements.get(), ((BaseStream<?, ?>) value).sequential().iterator());
  }
}
