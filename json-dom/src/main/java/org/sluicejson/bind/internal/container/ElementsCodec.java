package org.sluicejson.bind.internal.container;

import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.LazyCodec;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.model.Format;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonToken;

/** What arrays and collections share: their elements, of which one may stand for all. */
abstract class ElementsCodec extends Codec {
  final LazyCodec elements;
  private final boolean acceptsSingle;

  ElementsCodec(JavaType element, CodecSource codecs) {
    // In Jackson a member's shape does not reach into an array of primitives.
    boolean unshaped =
        element.rawType().isPrimitive() && codecs.rules().format.shape() != Format.Shape.USUAL;
    elements = (unshaped ? codecs.shared() : codecs).lazy(element);
    acceptsSingle = codecs.settings().allowSingleAsArray || codecs.rules().singleAsArray;
  }

  /** Returns whether the next value is to be the only element. */
  final boolean isSingle(Reading in) {
    return acceptsSingle && in.cursor.peek() != JsonToken.BEGIN_ARRAY;
  }
}
