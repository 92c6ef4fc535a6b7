package org.sluicejson.bind;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;

/** Alternatives that stand in an object whose only key names them. */
final class WrapperCodec extends VariantCodec {
  WrapperCodec(Class<?> base, Map<String, Family.Alternative> alternatives) {
    super(base, alternatives);
  }

  @Override
  @Nullable Object read(Reading in) {
    JsonReader reader = in.reader;
    in.beginObject();
    if (!reader.hasNext()) {
      in.endObject();
      throw in.refuse(
          JsonError.MISSING_MEMBER,
          "Expected " + Failures.oneOf(alternatives.keySet()) + " but found an empty object");
    }
    String name = reader.nextKey();
    Codec codec = named(name, "key", in).codec().get();
    Object value = codec.readNullable(in);
    while (reader.hasNext()) {
      if (!reader.nextKey().equals(name)) {
        throw in.refuse(JsonError.UNKNOWN_MEMBER, "Expected one member but found a second");
      } else if (in.lastKeyWins()) {
        value = codec.readNullable(in);
      } else {
        reader.skipValue();
      }
    }
    in.endObject();
    return value;
  }

  @Override
  void write(Writing out, Object value) {
    Family.Alternative alternative = alternativeOf(value);
    out.beginObject();
    out.writer.key(alternative.name());
    try {
      alternative.codec().get().write(out, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(alternative.name(), null, e); // the same value again is no cycle
    }
    out.endObject();
  }
}
