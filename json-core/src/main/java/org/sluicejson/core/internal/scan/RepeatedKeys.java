package org.sluicejson.core.internal.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Remembers the keys of the open objects, so that a repeat can be refused where it stands. */
final class RepeatedKeys {
  /** By depth. A hash set of strings turns colliding keys into a tree, so they stay cheap. */
  private final List<Set<String>> seen = new ArrayList<>();

  private StringBuilder parts = new StringBuilder();

  void clear() {
    seen.clear();
    parts = new StringBuilder();
  }

  void dropParts() {
    parts.setLength(0);
  }

  void beginKey(int depth, boolean firstOfObject) {
    int kept = firstOfObject ? depth - 1 : depth;
    while (seen.size() > kept) {
      seen.remove(seen.size() - 1);
    }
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
    parts.setLength(0);
    return seen.get(seen.size() - 1).add(key);
  }
}
