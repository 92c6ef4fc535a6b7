package org.sluicejson.bind.internal.variant;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;

/** Alternatives that stand in an array, after their name. */
final class ArrayTaggedCodec extends VariantCodec {
  ArrayTaggedCodec(JavaType type, Variants variants, CodecSource codecs) {
    super(type, variants, codecs);
  }

  @Override
  public @Nullable Object read(Reading in) {
    in.beginArray();
    Object value = requireNamed(in.cursor.nextString(), "string", in).codec().readNullable(in);
    in.cursor.endArray();
    return value;
  }

  @Override
  void write(Writing out, Alternative alternative, Object value) {
    out.beginArray();
    out.emitter.string(alternative.name);
    try {
      alternative.codec().write(out, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at("1", null, e); // the same value again is no cycle
    }
    out.endArray();
  }
}
