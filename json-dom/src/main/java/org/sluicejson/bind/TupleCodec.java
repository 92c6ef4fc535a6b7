package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** A record or a plain class, as an array of its members. Those at the end may be missing. */
final class TupleCodec extends Codec {
  final Struct struct;

  TupleCodec(Struct struct) {
    struct.refuseCollector();
    this.struct = struct;
  }

  @Override
  Object read(Reading in) {
    return read(in, null);
  }

  Object read(Reading in, @Nullable Object target) {
    Layout layout = struct.layout();
    in.beginArray();
    int frame = layout.open(in);
    int count = 0;
    for (; in.reader.hasNext(); count++) {
      if (count == layout.bound.length) {
        throw new JsonDataException(
            JsonError.UNKNOWN_MEMBER,
            "Expected at most " + count + " elements but found more",
            in.reader.path());
      }
      layout.claim(in, frame, layout.bound[count]);
      layout.bound[count].read(in, frame);
    }
    in.endArray();
    return layout.close(in, frame, count, target);
  }

  @Override
  void write(Writing out, Object value) {
    if (!struct.wroteSubclass(out, value)) {
      Layout layout = struct.layout();
      out.beginArray();
      for (int i = 0; i < layout.bound.length; i++) {
        out.element(i, layout.bound[i].codec, layout.get(layout.bound[i], value));
      }
      out.endArray();
    }
  }
}
