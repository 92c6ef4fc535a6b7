package org.sluicejson.bind;

import java.util.stream.BaseStream;

/** A stream, which is written an element at a time. It is consumed, and not closed. */
final class StreamCodec extends Codec {
  private final LazyCodec elements;

  StreamCodec(LazyCodec elements) {
    this.elements = elements;
  }

  @Override
  Object read(Reading in) {
    throw Failures.unsupported("A Stream can only be written; read a List, or use parseSequence");
  }

  @Override
  void write(Writing out, Object value) {
    Codec codec = elements.get();
    long[] index = {0};
    out.beginArray();
    ((BaseStream<?, ?>) value)
        .sequential()
        .spliterator()
        .forEachRemaining(element -> out.element(index[0]++, codec, element));
    out.endArray();
  }
}
