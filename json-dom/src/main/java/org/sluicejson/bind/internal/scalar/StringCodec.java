package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Remainder;
import org.sluicejson.bind.internal.call.StepwiseWriting;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Cursor;
import org.sluicejson.core.internal.write.Emitter;

/** {@code String}. Under a preset, a number or a boolean is read as its text. */
class StringCodec extends Codec {
  private final boolean coerces;

  StringCodec(Settings settings) {
    coerces = settings.preset != Settings.Preset.NONE;
  }

  @Override
  public boolean readsPlainly() {
    return true;
  }

  @Override
  public boolean writesPlainly() {
    return true;
  }

  @Override
  public final boolean coerces() {
    return coerces;
  }

  @Override
  public final Object read(Reading in) {
    Cursor cursor = in.cursor;
    JsonToken next = coerces ? cursor.peek() : JsonToken.STRING;
    if (next == JsonToken.NUMBER) {
      return cursor.nextNumberText();
    }
    return next == JsonToken.BOOLEAN ? Boolean.toString(cursor.nextBoolean()) : cursor.nextString();
  }

  @Override
  public void write(Writing out, Object value) {
    out.emitter.string((String) value);
  }

  @Override
  public final @Nullable Remainder begin(Writing out, Object value) {
    if (!writesPlainly() || !(value instanceof String text) || text.length() <= Emitter.PIECE) {
      return super.begin(out, value);
    }
    out.emitter.beginString();
    return new Remainder() {
      private int written;

      @Override
      public boolean advance(StepwiseWriting steps) {
        written = out.emitter.textPiece(text, written);
        if (written == text.length()) {
          out.emitter.endString();
        }
        return written < text.length();
      }
    };
  }

  @Override
  public final Object fromKey(String key, Reading in) {
    return key;
  }

  @Override
  public final String toKey(Object value) {
    return (String) value;
  }

  @Override
  public final Object zero() {
    return "";
  }
}
