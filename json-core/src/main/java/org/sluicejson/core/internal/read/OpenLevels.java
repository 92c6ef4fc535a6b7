package org.sluicejson.core.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.KeyCache;
import org.sluicejson.core.internal.RawText;

/**
 * The containers that a cursor is in. A path is seldom asked for, so a key is only an index in the
 * window until it is wanted, or about to be lost. Then it is <em>pinned</em> as a string, which all
 * paths through it share.
 */
abstract class OpenLevels extends SlidingWindow {
  // What stands in keyAt, besides the index of a key's opening quote.
  static final int IN_ARRAY = -1;
  static final int NO_KEY = -2;
  static final int PINNED = -3;

  private static final String[] NO_KEYS = {};

  int depth;

  /** The values read to their end in the innermost container, or in the document. */
  long count;

  int keyAt = NO_KEY;

  /** The depth that needs neither a larger stack nor an error. */
  int depthRoom;

  /** The count and the key of each outer level. */
  private long[] stack;

  private @Nullable String[] pinnedKeys = NO_KEYS;

  OpenLevels(JsonSource source, ParseOptions options, CursorBuffers buffers) {
    super(source, options, buffers);
    stack = buffers.stack;
    depthRoom = Math.min(stack.length / 2, options.maxDepth());
  }

  /** Returns the number of containers that are open. */
  @Override
  public final int depth() {
    return depth;
  }

  final void push(int keyOfLevel) {
    stack[2 * depth + 1] = keyAt;
    stack[2 * depth] = count;
    depth++;
    count = 0;
    keyAt = keyOfLevel;
  }

  final void growStack() {
    stack = Arrays.copyOf(stack, 2 * stack.length);
    buffers().keepStack(stack);
    depthRoom = Math.min(stack.length / 2, options.maxDepth());
  }

  /** Goes out to a level, with the count that it had when it was left. */
  final void popTo(int level) {
    depth = level;
    keyAt = (int) stack[2 * level + 1];
    count = stack[2 * level];
  }

  final void forgetKeys() {
    if (pinnedKeys.length > 0) {
      pinnedKeys = NO_KEYS;
    }
  }

  /** Notes a key that does not stand in the window as it is. */
  final void pin(String key) {
    pin(depth, key);
  }

  private void pin(int level, String key) {
    if (level >= pinnedKeys.length) {
      pinnedKeys = Arrays.copyOf(pinnedKeys, 2 * level + 2);
    }
    pinnedKeys[level] = key;
    if (level == depth) {
      keyAt = PINNED;
    } else {
      stack[2 * level + 1] = PINNED;
    }
  }

  @Override
  void beforeSliding() {
    for (int level = 1; level <= depth; level++) {
      keyOf(level);
    }
  }

  private int keyCodeOf(int level) {
    return level == depth ? keyAt : (int) stack[2 * level + 1];
  }

  private @Nullable String keyOf(int level) {
    int quote = keyCodeOf(level);
    if (quote >= 0) {
      int end = quote + 1;
      while (window[end] != '"') {
        end += window[end] == '\\' ? 2 : 1;
      }
      pin(level, KeyCache.decode(window, quote + 1, end, RawText.ESCAPED | RawText.NON_ASCII));
    }
    return quote >= 0 || quote == PINNED ? pinnedKeys[level] : null;
  }

  /** Returns the last key of the innermost container, which must have had one. */
  public final String lastKey() {
    String key = keyOf(depth);
    if (key == null) {
      throw new IllegalStateException("No key has been read in the current container");
    }
    return key;
  }

  /** Returns the path of the next value. */
  public final JsonPointer path() {
    return pointer(count);
  }

  /** Returns the path of the previous value. */
  public final JsonPointer lastPath() {
    return pointer(count - 1);
  }

  private JsonPointer pointer(long innermostIndex) {
    List<String> tokens = new ArrayList<>(depth);
    for (int level = 1; level <= depth; level++) {
      String key = keyOf(level);
      long index = level < depth ? stack[2 * level] : innermostIndex;
      if (key != null) {
        tokens.add(key);
      } else if (keyCodeOf(level) == IN_ARRAY && index >= 0) {
        tokens.add(Long.toString(index));
      }
    }
    return JsonPointer.of(tokens);
  }
}
