package org.sluicejson.bind.internal.codec;

import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.type.JavaType;

/** An abstract type that names the one subclass that it is read as. */
final class NarrowedCodec extends AbstractTypeCodec {
  private final LazyCodec subclass;

  NarrowedCodec(Class<?> type, JavaType subclass, CodecSource codecs) {
    super(type, codecs);
    this.subclass = codecs.lazy(subclass);
  }

  @Override
  public @Nullable Object read(Reading in) {
    return subclass.get().read(in);
  }
}
