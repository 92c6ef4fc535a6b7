package org.sluicejson.bind.internal.variant;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.WriteFailure;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.read.Cursor;

/** Alternatives that stand in an object whose only key names them. */
final class KeyTaggedCodec extends VariantCodec {
  KeyTaggedCodec(JavaType type, Variants variants, CodecSource codecs) {
    super(type, variants, codecs);
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    in.beginObject();
    if (!cursor.hasNext()) {
      cursor.endObject();
      throw in.refuse(
          JsonError.MISSING_MEMBER, "Expected " + oneOfTheNames() + " but found an empty object");
    }
    String name = cursor.nextKey();
    OnlyMember member = new OnlyMember(name, requireNamed(name, "key", in).codec(), in);
    int level = cursor.depth();
    int firstFree = in.top;
    try {
      member.readValue();
      while (cursor.hasNext()) {
        member.readRepeat();
      }
      cursor.endObject();
    } catch (JsonDataException e) {
      in.recover(e, level, firstFree, member::readRepeat);
    }
    return member.value;
  }

  /** The member of the wrapper, which may be repeated as any other. */
  private static final class OnlyMember {
    private final String name;
    private final Codec codec;
    private final Reading in;
    @Nullable Object value;

    OnlyMember(String name, Codec codec, Reading in) {
      this.name = name;
      this.codec = codec;
      this.in = in;
    }

    void readValue() {
      value = codec.readNullable(in);
    }

    void readRepeat() {
      if (!in.cursor.nextKey().equals(name)) {
        throw in.refuse(JsonError.UNKNOWN_MEMBER, "Expected one member but found a second");
      } else if (in.lastKeyWins()) {
        readValue();
      } else {
        in.cursor.skipValue();
      }
    }
  }

  @Override
  void write(Writing out, Alternative alternative, Object value) {
    out.beginObject();
    out.emitter.key(alternative.name);
    try {
      alternative.codec().write(out, value);
    } catch (JsonDataException | WriteFailure e) {
      throw WriteFailure.at(alternative.name, null, e); // the same value again is no cycle
    }
    out.endObject();
  }
}
