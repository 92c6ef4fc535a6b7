package org.sluicejson.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a value lies in a text, with its key and its comma. Positions are indices of chars. */
final class Span {
  static final int NONE = -1;

  final @Nullable Span parent;

  /** Null for an element and for the root. */
  final @Nullable String key;

  /** The start of the key, or of the value if there is no key. */
  final int start;

  /** The end of the previous sibling, or of the parent's opening bracket. */
  final int previousEnd;

  final List<Span> children = new ArrayList<>();
  int keyEnd = NONE;
  int valueStart;
  int end;

  /** The comma that follows the value, if any. */
  int comma = NONE;

  Span(@Nullable Span parent, @Nullable String key, int start) {
    this.parent = parent;
    this.key = key;
    this.start = start;
    if (parent == null) {
      previousEnd = 0;
    } else {
      previousEnd = parent.children.isEmpty() ? parent.valueStart + 1 : parent.lastChild().end;
    }
  }

  Span lastChild() {
    return children.get(children.size() - 1);
  }

  boolean hasComma() {
    return comma != NONE;
  }

  int endWithComma() {
    return hasComma() ? comma + 1 : end;
  }
}
