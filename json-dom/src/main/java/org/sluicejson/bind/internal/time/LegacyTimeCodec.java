package org.sluicejson.bind.internal.time;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonError;

/** A time from before {@code java.time}, in the form of the type that replaced it. */
final class LegacyTimeCodec extends Codec {
  private final LegacyKind kind;
  private final Codec modern;

  LegacyTimeCodec(LegacyKind kind, Codec modern) {
    this.kind = kind;
    this.modern = modern;
  }

  @Override
  public @Nullable Object read(Reading in) {
    return converted(modern.read(in), in);
  }

  @Override
  public @Nullable Object fromKey(String key, Reading in) {
    return converted(modern.fromKey(key, in), in);
  }

  private @Nullable Object converted(@Nullable Object time, Reading in) {
    try {
      return time == null ? null : kind.ofModern(time);
    } catch (ArithmeticException e) {
      throw in.refuse(JsonError.OUT_OF_RANGE, "The time is outside the range of a Date");
    }
  }

  @Override
  public void write(Writing out, Object value) {
    modern.write(out, kind.toModern(value));
  }

  @Override
  public String toKey(Object value) {
    return modern.toKey(kind.toModern(value));
  }
}
