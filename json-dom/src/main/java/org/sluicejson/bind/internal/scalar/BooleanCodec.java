package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.read.Cursor;

/** {@code boolean} and its box. */
final class BooleanCodec extends Codec {
  private final boolean primitive;
  private final Settings settings;
  private final Format format;

  BooleanCodec(boolean primitive, CodecSource codecs) {
    this.primitive = primitive;
    settings = codecs.settings();
    format = codecs.rules().format;
  }

  @Override
  public boolean readsPlainly() {
    return true;
  }

  @Override
  public boolean writesPlainly() {
    return format.shape() == Format.Shape.USUAL;
  }

  @Override
  public boolean coerces() {
    return settings.preset != Settings.Preset.NONE;
  }

  @Override
  public @Nullable Object read(Reading in) {
    Cursor cursor = in.cursor;
    JsonToken next = coerces() ? cursor.peek() : JsonToken.BOOLEAN;
    if (next == JsonToken.STRING) {
      return fromText(cursor.nextString(), in);
    }
    return (next == JsonToken.NUMBER && settings.likeJackson())
        ? cursor.nextLong() != 0
        : cursor.nextBoolean();
  }

  /** Gson takes any other string for false, which is not a harmless coercion. */
  private @Nullable Object fromText(String text, Reading in) {
    String word = text.trim();
    if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
      return Boolean.valueOf(word);
    } else if (settings.likeJackson() && !primitive && (word.isEmpty() || word.equals("null"))) {
      return null;
    }
    throw in.refuse(JsonError.WRONG_KIND, "Expected a boolean but found a string that spells none");
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    if (primitive) {
      throw in.refuseNull("a boolean");
    }
    return null;
  }

  @Override
  public void write(Writing out, Object value) {
    if (format.shape() == Format.Shape.STRING) {
      out.emitter.string(value.toString());
    } else if (format.asksForNumber()) {
      out.emitter.number((boolean) value ? 1 : 0);
    } else {
      out.emitter.literal(Literal.of((boolean) value));
    }
  }

  @Override
  public Object zero() {
    return false;
  }
}
