package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;

/** An anonymous or a local class, which Gson writes and reads as null. */
final class UnboundCodec extends Codec {
  @Override
  public @Nullable Object read(Reading in) {
    in.cursor.skipValue();
    return null;
  }

  @Override
  public void write(Writing out, Object value) {
    out.nullValue();
  }

  @Override
  public boolean writesAsNull(Object value) {
    return true;
  }
}
