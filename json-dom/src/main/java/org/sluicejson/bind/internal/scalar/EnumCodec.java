package org.sluicejson.bind.internal.scalar;

import java.util.ArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.EnumModel;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.read.KeyIndex;
import org.sluicejson.core.internal.write.PlainKey;

/** An enum, by the names of its constants. */
@SuppressWarnings("EnumOrdinal") // tables within one run, and the indexes that Jackson writes
final class EnumCodec extends Codec {
  private final EnumModel model;
  private final Settings settings;
  private final KeyIndex index;
  private final Object[] byIndex;
  private final String[] names;
  private final @Nullable PlainKey[] prepared;
  private final boolean writtenAsIndex;

  EnumCodec(EnumModel model, CodecSource codecs) {
    this.model = model;
    settings = codecs.settings();
    index = new KeyIndex(new ArrayList<>(model.byName.keySet()));
    byIndex = model.byName.values().toArray();
    names = model.names.toArray(new String[0]);
    prepared = new PlainKey[names.length];
    for (int i = 0; i < names.length; i++) {
      prepared[i] = PlainKey.of(names[i]);
    }
    Format.Shape shape = codecs.rules().format.shape();
    writtenAsIndex =
        shape == Format.Shape.USUAL ? model.writtenAsIndex : shape != Format.Shape.STRING;
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    int found = cursor.nextStringAmong(index);
    if (found >= 0) {
      return byIndex[found];
    } else if (settings.preset != Settings.Preset.NONE && cursor.peek() == JsonToken.NUMBER) {
      return fromKey(cursor.nextNumberText(), in);
    }
    return fromKey(cursor.nextString(), in);
  }

  @Override
  public @Nullable Object fromKey(String name, Reading in) {
    Object constant = model.byName.get(name);
    if (constant == null) {
      constant = nearly(name);
    }
    if (constant == null && !settings.likeGson()) {
      throw in.refuse(
          JsonError.INVALID_VALUE,
          "Expected " + BindErrors.oneOf(model.names) + " but found another string");
    }
    return constant;
  }

  private @Nullable Object nearly(String name) {
    if (settings.ignoreEnumCase) {
      for (Map.Entry<String, Object> known : model.byName.entrySet()) {
        if (known.getKey().equalsIgnoreCase(name)) {
          return known.getValue();
        }
      }
    }
    if (settings.likeJackson() && isIndex(name) && Integer.parseInt(name) < names.length) {
      return model.constants[Integer.parseInt(name)];
    }
    return settings.likeJackson()
        ? model.byName.getOrDefault(name.trim(), model.fallback)
        : model.fallback;
  }

  @Override
  public void write(Writing out, Object value) {
    String name = toKey(value);
    PlainKey plain = prepared[((Enum<?>) value).ordinal()];
    if (!writtenAsIndex && plain != null) {
      out.emitter.string(plain);
    } else if (writtenAsIndex && name.equals(value.toString())) {
      out.emitter.number(((Enum<?>) value).ordinal());
    } else if (writtenAsIndex && isIndex(name)) {
      out.emitter.number(name);
    } else {
      out.emitter.string(name);
    }
  }

  private static boolean isIndex(String name) {
    return name.matches("0|[1-9]\\d{0,8}");
  }

  @Override
  public String toKey(Object value) {
    return names[((Enum<?>) value).ordinal()];
  }
}
