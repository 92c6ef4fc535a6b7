package org.sluicejson.core.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.scan.Token;

/**
 * Tracks where a reader is. A path is seldom asked for, so a key is only a token in the reader's
 * bytes, until those are about to change and it is <em>pinned</em> as a string.
 */
public final class ReadPath {
  // What stands at a level, besides the token of a key.
  private static final long INDEX = -1;
  private static final long NO_KEY_YET = -2;
  private static final long PINNED_KEY = -3;

  private static final int INITIAL_LEVELS = 8;
  private static final String[] NO_KEYS = {};

  // By level; level 0 is the document, whose one value is the root.
  private long[] steps = new long[INITIAL_LEVELS];
  private long[] outerCounts = new long[INITIAL_LEVELS];
  private @Nullable String[] pinnedKeys = NO_KEYS;

  /** No level above this one has an unpinned key. */
  private int pinnedDepth;

  int depth;

  /** The values read to their end at the current level. */
  long count;

  ReadPath() {
    steps[0] = NO_KEY_YET;
  }

  /** Notes that a value has been read. */
  public void advance() {
    count++;
  }

  /** Notes a key. */
  public void key(long token) {
    steps[depth] = token;
  }

  /** Notes that a container has begun. */
  public void enter(boolean object) {
    if (++depth == steps.length) {
      grow();
    }
    steps[depth] = object ? NO_KEY_YET : INDEX;
    outerCounts[depth] = count;
    count = 0;
  }

  private void grow() {
    steps = Arrays.copyOf(steps, 2 * depth);
    outerCounts = Arrays.copyOf(outerCounts, 2 * depth);
  }

  /** Notes that a container has ended. */
  public void leave() {
    returnTo(depth - 1, outerCounts[depth] + 1);
  }

  void returnTo(int depth, long count) {
    this.depth = depth;
    this.count = count;
    pinnedDepth = Math.min(pinnedDepth, depth);
  }

  void pin(byte[] bytes) {
    for (int level = pinnedDepth; level <= depth; level++) {
      if (Token.isText(Token.tag(steps[level]), Token.KEY)) {
        if (level >= pinnedKeys.length) {
          pinnedKeys = Arrays.copyOf(pinnedKeys, steps.length);
        }
        pinnedKeys[level] = keyAt(level, bytes);
        steps[level] = PINNED_KEY;
      }
    }
    pinnedDepth = depth;
  }

  /** Returns the last key of the innermost container, if it has had one. */
  public @Nullable String lastKey(byte[] bytes) {
    return steps[depth] == INDEX || steps[depth] == NO_KEY_YET ? null : keyAt(depth, bytes);
  }

  private String keyAt(int level, byte[] bytes) {
    if (steps[level] == PINNED_KEY) {
      return Objects.requireNonNull(pinnedKeys[level]);
    }
    return Token.decode(steps[level], bytes);
  }

  /** Returns the path of the next value, or of the previous one. */
  public JsonPointer pointer(byte[] bytes, boolean previous) {
    List<String> tokens = new ArrayList<>(depth);
    for (int level = 1; level <= depth; level++) {
      if (steps[level] == INDEX) {
        long index = level < depth ? outerCounts[level + 1] : previous ? count - 1 : count;
        if (index >= 0) {
          tokens.add(Long.toString(index));
        }
      } else if (steps[level] != NO_KEY_YET) {
        tokens.add(keyAt(level, bytes));
      }
    }
    return JsonPointer.of(tokens);
  }
}
