package org.sluicejson.bind.internal.scalar;

import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.container.ArrayCodec;
import org.sluicejson.bind.internal.model.EnumModel;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.dom.JsonValue;

/** Finds the codecs of the built-in types that have no parts, apart from times. */
public final class Scalars {
  private Scalars() {}

  public static @Nullable Codec find(Class<?> type, CodecSource codecs) {
    Settings settings = codecs.settings();
    if (type == String.class) {
      return codecs.rules().raw ? new RawJsonCodec(settings) : new StringCodec(settings);
    } else if (type.isEnum()) {
      EnumModel model = new EnumModel(type, settings);
      boolean byName = model.valueGetter == null && model.keyGetter == null && model.finder == null;
      return byName ? new EnumCodec(model, codecs) : new EnumValueCodec(model, codecs.shared());
    } else if (type == byte[].class) {
      return settings.likeGson()
          ? null
          : new Base64Codec(
              settings.likeJackson() ? new ArrayCodec(JavaType.of(byte.class), codecs) : null);
    } else if (JsonValue.class.isAssignableFrom(type)) {
      return new TreeCodec(type);
    } else if (Path.class.isAssignableFrom(type)) {
      return new JdkTexts(settings).path();
    }
    return Types.isFromJdk(type) ? ofJdk(type, codecs) : null;
  }

  private static @Nullable Codec ofJdk(Class<?> type, CodecSource codecs) {
    if (type == boolean.class || type == Boolean.class) {
      return new BooleanCodec(type.isPrimitive(), codecs);
    } else if (type == char.class || type == Character.class) {
      return new CharCodec(type.isPrimitive(), codecs.settings());
    } else if (type == UUID.class) {
      return new UuidCodec(codecs.settings());
    }
    Codec number = NumberCodec.find(type, codecs);
    return number != null || (type.isInterface() && type != CharSequence.class)
        ? number
        : new JdkTexts(codecs.settings()).find(type);
  }
}
