package org.sluicejson.bind.internal.container;

import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonToken;

/** What arrays and collections share: their elements, of which one may stand for all. */
abstract class ElementsCodec extends Codec {
  final LazyCodec elements;
  private final boolean acceptsSingle;

  ElementsCodec(JavaType element, CodecSource codecs) {
    elements = codecs.lazy(element);
    acceptsSingle = codecs.settings().allowSingleAsArray || codecs.rules().singleAsArray;
  }

  /** Returns whether the next value is to be the only element. */
  final boolean isSingle(Reading in) {
    return acceptsSingle && in.cursor.peek() != JsonToken.BEGIN_ARRAY;
  }
}
