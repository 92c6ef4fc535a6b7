package org.sluicejson.bind;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.JsonValue;

/** The types whose JSON form the library knows. */
final class BuiltIns {
  private BuiltIns() {}

  static @Nullable Codec find(TypeRef<?> type, Codecs codecs) {
    Class<?> raw = type.rawType();
    if (raw.isEnum()) {
      return new EnumCodec(raw, codecs.settings);
    } else if (raw == byte[].class) {
      return TextCodec.base64();
    } else if (raw.isArray()) {
      return new ArrayCodec(type.arguments().get(0), codecs);
    } else if (JsonValue.class.isAssignableFrom(raw)) {
      return new TreeCodec(raw);
    } else if (Path.class.isAssignableFrom(raw)) {
      return TextCodec.of(Path.class, "a path", Path::of, Path::toString);
    } else if (BaseStream.class.isAssignableFrom(raw)) {
      return new StreamCodec(codecs.lazy(Types.argument(type, BaseStream.class, 0)));
    } else if (!Types.isFromJdk(raw)) {
      return null;
    }
    Codec codec = scalar(raw, codecs);
    if (codec == null) {
      codec = TextCodec.find(raw);
    }
    return codec != null ? codec : holder(type, codecs);
  }

  private static @Nullable Codec scalar(Class<?> raw, Codecs codecs) {
    if (raw == String.class) {
      return TextCodec.STRING;
    } else if (raw == boolean.class || raw == Boolean.class) {
      return new BooleanCodec(raw.isPrimitive());
    } else if (raw == Object.class) {
      return new PlainCodec(codecs);
    } else if (raw == BitSet.class) {
      return new BitSetCodec();
    }
    return NumberCodec.find(raw, codecs);
  }

  private static @Nullable Codec holder(TypeRef<?> type, Codecs codecs) {
    Class<?> raw = type.rawType();
    if (Map.Entry.class.isAssignableFrom(raw)) {
      return new EntryCodec(type, codecs);
    }
    return HolderCodec.find(type, codecs);
  }
}
