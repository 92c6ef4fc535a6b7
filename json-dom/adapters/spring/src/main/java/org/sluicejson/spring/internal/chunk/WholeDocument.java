package org.sluicejson.spring.internal.chunk;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.BodyReader;

/**
 * A document that arrived in one piece, and was bound straight from its bytes. That takes one pass,
 * where a selector takes two. It is only a shortcut: whatever fails here goes to the selector, so
 * errors do not depend on where the body was split.
 */
record WholeDocument(@Nullable Object value) {
  /** Returns null unless the bytes are exactly one object or array that fits the type. */
  static @Nullable WholeDocument of(byte[] bytes, BodyReader reader) {
    try {
      return looksWhole(bytes) ? new WholeDocument(reader.read(bytes)) : null;
    } catch (JsonException e) {
      return null;
    }
  }

  /** A zero in second place would be UTF-16, which a whole input may be and chunks may not. */
  private static boolean looksWhole(byte[] bytes) {
    if (bytes.length < 2 || bytes[1] == 0) {
      return false;
    }
    byte last = bytes[bytes.length - (bytes[bytes.length - 1] == '\n' ? 2 : 1)];
    return (bytes[0] == '{' && last == '}') || (bytes[0] == '[' && last == ']');
  }
}
