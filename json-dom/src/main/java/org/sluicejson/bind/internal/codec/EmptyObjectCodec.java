package org.sluicejson.bind.internal.codec;

import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonToken;

/** An instance of {@code Object} itself, which both peers write as an object without members. */
final class EmptyObjectCodec extends Codec {
  @Override
  public Object read(Reading in) {
    in.cursor.expect(JsonToken.BEGIN_OBJECT);
    in.cursor.skipValue();
    return new Object();
  }

  @Override
  public void write(Writing out, Object value) {
    out.beginObject();
    out.endObject();
  }
}
