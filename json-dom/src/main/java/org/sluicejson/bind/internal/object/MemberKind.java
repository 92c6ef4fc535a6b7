package org.sluicejson.bind.internal.object;

import org.sluicejson.core.JsonToken;

/** The usual types of member, which are converted without a codec or a box. */
enum MemberKind {
  INT(int.class, JsonToken.NUMBER),
  LONG(long.class, JsonToken.NUMBER),
  DOUBLE(double.class, JsonToken.NUMBER),
  BOOLEAN(boolean.class, JsonToken.BOOLEAN),
  STRING(String.class, JsonToken.STRING),
  OTHER(Object.class, JsonToken.NULL);

  final Class<?> type;

  /** What JSON has for it; of no use for {@link #OTHER}. */
  final JsonToken token;

  MemberKind(Class<?> type, JsonToken token) {
    this.token = token;
    this.type = type;
  }

  static MemberKind of(Class<?> type) {
    for (MemberKind kind : values()) {
      if (kind.type == type) {
        return kind;
      }
    }
    return OTHER;
  }
}
