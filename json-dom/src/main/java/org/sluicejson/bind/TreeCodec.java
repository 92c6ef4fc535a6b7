package org.sluicejson.bind;

import org.jspecify.annotations.Nullable;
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
  Object read(Reading in) {
    JsonValue value = JsonValue.read(in.reader);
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
  @Nullable Object readNull(Reading in) {
    return type.isInstance(JsonNull.INSTANCE) ? read(in) : super.readNull(in);
  }

  @Override
  void write(Writing out, Object value) {
    ((JsonValue) value).writeTo(out.writer);
  }
}
