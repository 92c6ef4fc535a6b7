package org.sluicejson.bind;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;

/** Reads into an existing instance of a plain class. */
final class Filler extends Codec {
  private final Codec codec;
  private final Object target;

  Filler(Codec codec, Object target) {
    this.codec = codec;
    this.target = target;
  }

  @Override
  Object read(Reading in) {
    Codec own = codec;
    String tagKey = null;
    if (codec instanceof DiscriminatedCodec tagged) {
      Family.Alternative alternative = tagged.alternativeOf(target);
      own = alternative.codec().get();
      tagKey = tagged.key();
      if (tagged.choose(in).type() != alternative.type()) {
        throw new JsonDataException(
            JsonError.INVALID_VALUE,
            "Expected " + Messages.quote(alternative.name()) + " but found another alternative",
            in.reader.path().append(tagKey));
      }
    }
    if (!(target instanceof Record)) {
      if (own instanceof ObjectCodec object) {
        return object.read(in, tagKey, target);
      } else if (own instanceof TupleCodec tuple) {
        return tuple.read(in, target);
      }
    }
    throw Failures.unsupported(
        target.getClass().getName() + " cannot be filled: it is not bound as a class with fields");
  }

  @Override
  Object readNull(Reading in) {
    return read(in);
  }

  @Override
  void write(Writing out, Object value) {
    codec.write(out, value);
  }
}
