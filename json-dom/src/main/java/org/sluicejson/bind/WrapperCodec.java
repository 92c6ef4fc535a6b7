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
    int open = in.open;
    int depth = in.depth;
    int top = in.top;
    Misfits misfits = null;
    Object value = null;
    do {
      try {
        value = codec.readNullable(in);
        Misfits.forgive(misfits, in);
      } catch (JsonDataException e) {
        misfits = Misfits.add(misfits, e, in, open, depth, top);
      }
    } while (isReplaced(name, misfits, in));
    Misfits.throwFirst(misfits);
    in.endObject();
    return value;
  }

  /** Moves to the next value of the only key that takes the place of those before it, if any. */
  private static boolean isReplaced(String name, @Nullable Misfits misfits, Reading in) {
    while (in.reader.hasNext()) {
      if (!in.reader.nextKey().equals(name)) {
        Misfits.throwFirst(misfits);
        throw in.refuse(JsonError.UNKNOWN_MEMBER, "Expected one member but found a second");
      } else if (in.lastKeyWins()) {
        return true;
      }
      in.reader.skipValue();
    }
    return false;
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
