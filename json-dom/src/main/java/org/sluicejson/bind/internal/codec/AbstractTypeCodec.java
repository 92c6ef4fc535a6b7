package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.Types;

/** An abstract type without alternatives: an instance is written as its own class says. */
class AbstractTypeCodec extends Codec {
  private final Class<?> type;
  final CodecSource codecs;

  AbstractTypeCodec(Class<?> type, CodecSource codecs) {
    this.type = type;
    this.codecs = codecs;
  }

  @Override
  public @Nullable Object read(Reading in) {
    throw Refusals.of(
        type.getName()
            + " is abstract; register its subtypes or a JsonCodec on the builder"
            + (Types.isFromJdk(type) || codecs.settings().preset != Settings.Preset.NONE
                ? ""
                : ", or seal it if it is your own"));
  }

  @Override
  public @Nullable Object merge(Reading in, Object current) {
    return codecs.ofInstance(current).merge(in, current);
  }

  @Override
  public final void write(Writing out, Object value) {
    codecs.ofInstance(value).writeUndeclared(out, value);
  }

  @Override
  public final @Nullable Remainder begin(Writing out, Object value) {
    return codecs.ofInstance(value).beginUndeclared(out, value);
  }

  @Override
  public final String toKey(Object value) {
    return codecs.ofInstance(value).toKey(value);
  }

  @Override
  public final boolean writesAsNull(Object value) {
    return Types.isAnonymousOrLocal(value.getClass())
        && codecs.ofInstance(value).writesAsNull(value);
  }
}
