package org.sluicejson.core.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;

/** Remembers the keys of the open objects, so that a repeat can be refused where it stands. */
final class RepeatedKeys {
  private static final int RETAINED_DEPTH = 64;
  private static final int RETAINED_CHARS = 256;

  /** By depth. A hash set of strings turns colliding keys into a tree, so they stay cheap. */
  private final ArrayList<Set<String>> seen = new ArrayList<>();

  /** The most levels that the list has had since it was last trimmed. */
  private int deepest;

  private StringBuilder parts = new StringBuilder();

  void clear() {
    keepLevels(0);
    dropParts();
  }

  void dropParts() {
    if (parts.capacity() > RETAINED_CHARS) {
      parts = new StringBuilder();
    } else {
      parts.setLength(0);
    }
  }

  /** Lets go of the keys of all objects deeper than the given depth, which have closed. */
  void keepLevels(int depth) {
    while (seen.size() > depth) {
      seen.remove(seen.size() - 1);
    }
    if (deepest > RETAINED_DEPTH && deepest > 4L * seen.size()) {
      seen.trimToSize();
      deepest = seen.size();
    }
  }

  void beginKey(int depth, boolean firstOfObject) {
    keepLevels(firstOfObject ? depth - 1 : depth);
    deepest = Math.max(deepest, depth);
    while (seen.size() < depth) {
      seen.add(new HashSet<>());
    }
  }

  void keyPart(String part) {
    parts.append(part);
  }

  /** Returns whether the key is new to its object. */
  boolean endKey(String rest) {
    String key = parts.isEmpty() ? rest : parts.append(rest).toString();
    dropParts();
    return seen.get(seen.size() - 1).add(key);
  }
}
