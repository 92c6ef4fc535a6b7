package org.sluicejson.jsonp;

import java.util.Arrays;

/** Whether each open container is an object or an array. */
final class OpenContainers {
  private boolean[] objects = new boolean[16];
  private int depth;

  int depth() {
    return depth;
  }

  void push(boolean object) {
    if (depth == objects.length) {
      objects = Arrays.copyOf(objects, 2 * depth);
    }
    objects[depth++] = object;
  }

  void pop() {
    depth--;
  }

  boolean inObject() {
    return depth > 0 && objects[depth - 1];
  }

  /** Returns the depth just inside the innermost container of a kind, or 0 if none is open. */
  int depthOfInnermost(boolean object) {
    int level = depth;
    while (level > 0 && objects[level - 1] != object) {
      level--;
    }
    return level;
  }
}
