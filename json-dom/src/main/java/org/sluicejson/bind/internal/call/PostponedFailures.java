package org.sluicejson.bind.internal.call;

import java.util.LinkedHashMap;
import java.util.Map;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.read.Cursor;

/** The members of one open object whose values did not fit, and wait for a repeat of their key. */
final class PostponedFailures {
  /** How many failures may wait in one call. Each costs an exception, which is slow to make. */
  static final int PATIENCE = 1000;

  /** A failure counts once more for so many levels, since its path and stack trace grow. */
  private static final int LEVELS_PER_COUNT = 32;

  private final Map<String, JsonDataException> byKey = new LinkedHashMap<>();
  private final Reading in;
  private final int level;
  private final int firstFree;

  PostponedFailures(Reading in, int level, int firstFree) {
    this.in = in;
    this.level = level;
    this.firstFree = firstFree;
  }

  void readRest(JsonDataException first, Runnable nextMember) {
    Cursor cursor = in.cursor;
    postpone(first);
    while (cursor.hasNext()) {
      try {
        nextMember.run();
        byKey.remove(cursor.lastKey());
      } catch (JsonDataException e) {
        postpone(e);
      }
    }
    if (!byKey.isEmpty()) {
      throw byKey.values().iterator().next();
    }
    cursor.endObject();
  }

  private void postpone(JsonDataException failure) {
    Cursor cursor = in.cursor;
    boolean mayRepeat =
        !in.isOfTree() && cursor.options().duplicateKeys() == DuplicateKeys.LAST_WINS;
    if (BindErrors.isFatal(failure) || !mayRepeat || cursor.depth() < level) {
      in.losePatience();
    }
    if (in.patience <= 0) {
      throw byKey.isEmpty() ? failure : byKey.values().iterator().next();
    }
    JsonDataException placed = in.placed(failure);
    in.patience -= 1 + weightIfNew(placed);
    cursor.skipRestOfMember(level);
    in.top = firstFree;
    byKey.put(cursor.lastKey(), placed);
  }

  @SuppressWarnings("ReferenceEquality") // the same one waits again in each object around it
  private int weightIfNew(JsonDataException placed) {
    boolean isNew = placed != in.lastPostponed;
    in.lastPostponed = placed;
    return isNew ? placed.pointer().orElseThrow().tokens().size() / LEVELS_PER_COUNT : 0;
  }
}
