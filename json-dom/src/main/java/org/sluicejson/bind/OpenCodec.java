package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;

/** An abstract type without alternatives: an instance is written as its own class says. */
class OpenCodec extends Codec {
  private final Class<?> type;
  final Codecs codecs;

  OpenCodec(Class<?> type, Codecs codecs) {
    this.type = type;
    this.codecs = codecs;
  }

  @Override
  @Nullable Object read(Reading in) {
    throw Failures.unsupported(
        type.getName()
            + " is abstract; seal it, or register its subtypes or a JsonCodec on the builder");
  }

  @Override
  final void write(Writing out, Object value) {
    codecs.ofInstance(value).write(out, value);
  }

  @Override
  final String toKey(Object value) {
    return codecs.ofInstance(value).toKey(value);
  }
}
