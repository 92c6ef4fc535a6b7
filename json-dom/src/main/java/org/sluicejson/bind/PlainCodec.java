package org.sluicejson.bind;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code Object}, which is read as plain maps, lists and scalars. */
final class PlainCodec extends OpenCodec {
  private final Codec maps;
  private final Codec lists;

  PlainCodec(Codecs codecs) {
    super(Object.class, codecs);
    maps = new MapCodec(TypeRef.of(Map.class), codecs);
    lists = new SequenceCodec(TypeRef.of(List.class), codecs);
  }

  @Override
  @Nullable Object read(Reading in) {
    return switch (in.reader.peek()) {
      case BEGIN_OBJECT -> maps.read(in);
      case BEGIN_ARRAY -> lists.read(in);
      case NUMBER -> NumberCodec.readAny(in);
      case BOOLEAN -> in.reader.nextBoolean();
      default -> in.reader.nextString();
    };
  }

  @Override
  Object fromKey(String key, Reading in) {
    return key;
  }
}
