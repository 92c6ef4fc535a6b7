package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.internal.tree.Budget;

/**
 * Builds from events a tree that has only what a {@link Need} asks of an object. Those queries
 * cannot tell it from the full tree, and it is often a small part.
 */
final class Sketch extends Listener {
  private final Tape tape;
  private final ParseOptions options;

  private @Nullable Level level;
  private long size;

  /** An open object of the sketch. */
  private static final class Level {
    final @Nullable Level parent;
    final Need need;
    final Names names;
    final JsonObject object;

    /** What is needed of the current member, if anything. */
    @Nullable Need member;

    String key = "";
    long memberStart;

    Level(@Nullable Level parent, Need need, JsonObject object) {
      this.parent = parent;
      this.need = need;
      this.object = object;
      names = need.names();
    }
  }

  Sketch(Tape tape, ParseOptions options) {
    this.tape = tape;
    this.options = options;
  }

  /** Begins with an object that has just opened at a depth, and returns the tree to be filled. */
  JsonObject start(Need need, int objectDepth) {
    level = new Level(null, need, new JsonObject());
    depth = objectDepth;
    size = 1;
    return level.object;
  }

  void stop() {
    level = null;
    depth = DEAF;
  }

  /** Returns how much has been gathered, as a {@link Budget} counts. */
  long size() {
    return size;
  }

  /** Returns whether every member that is needed has come, or no longer can. */
  boolean isComplete() {
    if (level != null && level.member != null) {
      return false;
    }
    for (Level open = level; open != null; open = open.parent) {
      if (open.object.size() < open.names.size()) {
        return false;
      }
    }
    return true;
  }

  private Level level() {
    if (level == null) {
      throw new AssertionError("A sketch that has stopped hears nothing");
    }
    return level;
  }

  @Override
  Focus focus() {
    return level().member == null ? Focus.NAMES : Focus.ALL;
  }

  @Override
  Names names() {
    return level().names;
  }

  @Override
  void key(byte[] bytes, int from, int length) {
    Level open = level();
    int index = open.names.indexOf(bytes, from, length);
    if (index != Names.ABSENT) {
      open.key = open.names.get(index);
      if (options.duplicateKeys() != DuplicateKeys.FIRST_WINS
          || !open.object.containsKey(open.key)) {
        open.member = open.need.member(open.key);
      }
    }
  }

  @Override
  boolean beginScalar() {
    return level().member != null;
  }

  @Override
  void scalar(JsonValue value) {
    Level open = level();
    if (open.member != null) {
      put(open, value, Budget.sizeOf(value));
    }
  }

  @Override
  void beginContainer(boolean object) {
    Level open = level();
    Need need = open.member;
    if (need == null) {
      return;
    } else if (need.isWhole()) {
      open.memberStart = tape.hold();
    } else if (object) {
      level = new Level(open, need, new JsonObject());
      depth++;
      put(open, level.object, 1);
    } else {
      put(open, new JsonArray(), 1);
    }
  }

  @Override
  void endChild() {
    Level open = level();
    if (open.member != null) {
      byte[] text = tape.text(open.memberStart);
      tape.release();
      put(open, TextNode.parse(text, options), text.length);
    }
  }

  @Override
  void endContainer() {
    level = level().parent;
    depth = level == null ? DEAF : depth - 1;
  }

  private void put(Level open, JsonValue value, long valueSize) {
    open.object.put(open.key, value);
    open.member = null;
    size += valueSize;
  }
}
