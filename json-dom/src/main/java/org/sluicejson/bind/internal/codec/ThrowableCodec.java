package org.sluicejson.bind.internal.codec;

import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Refusals;

/** A {@link Throwable}. It is never read, since the input would name a class. */
final class ThrowableCodec extends Codec {
  @Override
  public Object read(Reading in) {
    throw Refusals.of(
        "A Throwable can only be written; read a record of its type, message and cause");
  }

  @Override
  public void write(Writing out, Object value) {
    Throwable thrown = (Throwable) value;
    String message = thrown.getMessage();
    out.beginObject();
    out.emitter.key("type");
    out.emitter.string(thrown.getClass().getName());
    out.emitter.key("message");
    if (message == null) {
      out.nullValue();
    } else {
      out.emitter.string(message);
    }
    out.emitter.key("cause");
    out.member("cause", this, thrown.getCause());
    out.endObject();
  }
}
