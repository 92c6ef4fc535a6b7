package org.sluicejson.path.internal.stream;

import org.sluicejson.dom.JsonValue;

/**
 * Hears about the children of one open container. It hears nothing of what lies inside a child,
 * unless it follows that child down by raising its depth.
 */
abstract class Listener {
  static final int DEAF = -1;

  /** The depth of that container, or {@link #DEAF}. The root value is the child of depth 0. */
  int depth = DEAF;

  abstract Focus focus();

  /** Returns the keys that it is looking for. */
  abstract Names names();

  abstract void key(byte[] bytes, int from, int length);

  /** Takes the start of a scalar, and returns whether its value is wanted. */
  abstract boolean beginScalar();

  /** Takes a scalar that this or another listener wanted. */
  abstract void scalar(JsonValue value);

  /** Takes the start of a child that is a container. */
  abstract void beginContainer(boolean object);

  /** Takes the end of the container that it listens in. It must leave that depth. */
  abstract void endContainer();

  /** Takes the end of a child that is a container, whether it has followed it or not. */
  abstract void endChild();

  /** Takes the end of a container whose parent has the given depth. */
  final void end(int parentDepth) {
    if (depth == parentDepth + 1) {
      endContainer();
    }
    if (depth == parentDepth) {
      endChild();
    }
  }
}
