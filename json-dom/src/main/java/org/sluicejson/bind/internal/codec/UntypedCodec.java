package org.sluicejson.bind.internal.codec;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.container.MapCodec;
import org.sluicejson.bind.internal.container.SequenceCodec;
import org.sluicejson.bind.internal.scalar.UntypedNumbers;
import org.sluicejson.bind.internal.type.JavaType;

/** {@code Object}, which is read as plain maps, lists and scalars. */
final class UntypedCodec extends AbstractTypeCodec {
  private final Codec maps;
  private final Codec lists;

  UntypedCodec(CodecSource codecs) {
    super(Object.class, codecs);
    maps = new MapCodec(JavaType.of(Map.class), codecs);
    lists = new SequenceCodec(JavaType.of(List.class), codecs);
  }

  @Override
  public @Nullable Object read(Reading in) {
    return switch (in.cursor.peek()) {
      case BEGIN_OBJECT -> maps.read(in);
      case BEGIN_ARRAY -> lists.read(in);
      case NUMBER -> UntypedNumbers.read(in, codecs.settings());
      case BOOLEAN -> in.cursor.nextBoolean();
      default -> in.cursor.nextString();
    };
  }

  @Override
  public @Nullable Object merge(Reading in, Object current) {
    return current instanceof Map<?, ?> ? maps.merge(in, current) : read(in);
  }

  @Override
  public Object fromKey(String key, Reading in) {
    return key;
  }
}
