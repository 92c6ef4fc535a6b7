package org.sluicejson.bind.internal.object;

import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.bind.internal.container.MapCodec;
import org.sluicejson.bind.internal.model.MemberRules;
import org.sluicejson.bind.internal.model.Property;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;

/** Finds the codec of a member, and checks what can be checked of its declaration. */
final class MemberCodecs {
  private static final int DEEPEST_FLATTENING = 32;

  private MemberCodecs() {}

  static Codec of(Property property, JavaType type, CodecSource codecs) {
    MemberRules rules = property.rules;
    if (rules.defaultJson != null) {
      checkDefault(property, rules.defaultJson);
    }
    if (rules.codec != null) {
      return new UserCodec(rules.codec, type.rawType());
    }
    try {
      return codecs.forMember(rules).of(type);
    } catch (JsonDataException e) {
      throw property.unsupported(e.reason());
    }
  }

  /** Returns the codec of a member that is never converted, and so needs no JSON form. */
  static Codec unused(CodecSource codecs) {
    return codecs.of(Types.OBJECT);
  }

  /** Returns the codec of the member that collects unknown ones. */
  static MapCodec ofCollector(Property property, Codec codec, boolean first) {
    if (first && codec instanceof MapCodec map) {
      return map;
    }
    throw property.unsupported("unknown members are collected by one Map alone");
  }

  /** Returns the codec of a member whose own members stand in its parent. */
  static ObjectCodec ofFlattened(Property property, Codec codec, int nesting) {
    if (codec instanceof ObjectCodec object && nesting < DEEPEST_FLATTENING) {
      return object;
    } else if (codec instanceof MapCodec) {
      throw property.unsupported("a Map cannot be flattened; collectUnknown has that effect");
    }
    throw property.unsupported(
        "only a class that is bound as an object, and does not flatten itself, can be flattened");
  }

  private static void checkDefault(Property property, String json) {
    try (JsonReader reader = JsonReader.of(json)) {
      reader.skipValue();
      reader.endDocument();
    } catch (JsonParseException e) {
      throw property.unsupported(
          "its default is not JSON (a string needs quotes): " + e.getMessage());
    }
  }
}
