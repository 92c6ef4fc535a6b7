package org.sluicejson.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonPointer;

/** A pointer that shares its parent, so that a step down costs the same at any depth. */
final class Trail {
  static final Trail ROOT = new Trail(null, "", 0);

  private final @Nullable Trail parent;
  private final String token;

  /** The length of the pointer's text, escapes aside. */
  final long length;

  private Trail(@Nullable Trail parent, String token, long length) {
    this.parent = parent;
    this.token = token;
    this.length = length;
  }

  Trail down(String key) {
    return new Trail(this, key, length + 1 + key.length());
  }

  Trail down(int index) {
    return down(Integer.toString(index));
  }

  JsonPointer toPointer() {
    Deque<String> tokens = new ArrayDeque<>();
    for (Trail step = this; step.parent != null; step = step.parent) {
      tokens.push(step.token);
    }
    return JsonPointer.of(List.copyOf(tokens));
  }
}
