package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;

/** {@code boolean} and its box. */
final class BooleanCodec extends Codec {
  private final boolean primitive;

  BooleanCodec(boolean primitive) {
    this.primitive = primitive;
  }

  @Override
  Object read(Reading in) {
    return in.reader.nextBoolean();
  }

  @Override
  @Nullable Object readNull(Reading in) {
    return primitive ? read(in) : super.readNull(in);
  }

  @Override
  void write(Writing out, Object value) {
    out.writer.value((boolean) value);
  }

  @Override
  Object zero() {
    return false;
  }
}
