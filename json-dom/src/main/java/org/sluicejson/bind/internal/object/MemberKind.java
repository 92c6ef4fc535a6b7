package org.sluicejson.bind.internal.object;

import org.sluicejson.bind.internal.call.Codec;

/** The usual types of member, which are converted without a codec or a box. */
enum MemberKind {
  INT(int.class),
  LONG(long.class),
  DOUBLE(double.class),
  BOOLEAN(boolean.class),
  STRING(String.class),
  OTHER(Object.class);

  final Class<?> type;

  MemberKind(Class<?> type) {
    this.type = type;
  }

  /** Returns the kind of a member of a class, if its codec does nothing of its own. */
  static MemberKind of(Class<?> type, Codec codec) {
    if (codec.isPlain()) {
      for (MemberKind kind : values()) {
        if (kind.type == type) {
          return kind;
        }
      }
    }
    return OTHER;
  }
}
