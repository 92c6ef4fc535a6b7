package org.sluicejson.bind.internal.scalar;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonValue;

/** {@link JsonValue} and its kinds. */
final class TreeCodec extends Codec {
  private final Class<?> type;

  TreeCodec(Class<?> type) {
    this.type = type;
  }

  @Override
  public Object read(Reading in) {
    JsonValue value = JsonValue.read(in.reader());
    if (!type.isInstance(value)) {
      throw in.refuse(
          JsonError.WRONG_KIND,
          "Expected a "
              + type.getSimpleName()
              + " but found a "
              + value.getClass().getSimpleName());
    }
    return value;
  }

  @Override
  public @Nullable Object fromNull(Reading in) {
    return type.isInstance(JsonNull.INSTANCE) ? JsonNull.INSTANCE : null;
  }

  @Override
  public void write(Writing out, Object value) {
    out.lend((writer, tree) -> tree.writeTo(writer), (JsonValue) value, false);
  }
}
