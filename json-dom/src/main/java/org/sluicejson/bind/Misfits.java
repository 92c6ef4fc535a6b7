package org.sluicejson.bind;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.Trusted;

/**
 * The members of one open object whose values did not fit. A repeat of the key may yet replace such
 * a value, as it would in a tree, so the failure waits for the end of the object.
 */
final class Misfits {
  /** How many failures may wait in one call. Each costs an exception, which is slow to make. */
  static final int PATIENCE = 1000;

  private final Map<String, JsonDataException> byKey = new LinkedHashMap<>();

  private Misfits() {}

  /**
   * Notes a member's failure and passes over the rest of its value, or throws if it cannot wait.
   *
   * @param earlier the object's misfits so far
   * @param open what {@link Reading#open} was before the member
   * @param depth the same for {@link Reading#depth}
   * @param top the same for {@link Reading#top}
   */
  static Misfits add(
      @Nullable Misfits earlier,
      JsonDataException failure,
      Reading in,
      int open,
      int depth,
      int top) {
    if (Failures.isFatal(failure) || !mayRepeat(in.reader)) {
      in.patience = 0;
    }
    if (in.patience == 0) {
      throwFirst(earlier);
      throw failure;
    }
    in.patience--;
    JsonDataException placed = Failures.placed(failure, in.reader);
    skipRestOfMember(in, open);
    in.depth = depth;
    in.top = top;
    Misfits misfits = earlier != null ? earlier : new Misfits();
    misfits.byKey.put(in.reader.lastKey(), placed);
    return misfits;
  }

  @SuppressWarnings("ReferenceEquality") // only a tree's reader has that instance
  private static boolean mayRepeat(JsonReader reader) {
    return reader.options() != Trusted.PARSE
        && reader.options().duplicateKeys() == DuplicateKeys.LAST_WINS;
  }

  private static void skipRestOfMember(Reading in, int open) {
    JsonReader reader = in.reader;
    while (in.open > open) {
      switch (reader.peek()) {
        case KEY -> reader.nextKey();
        case END_OBJECT -> in.endObject();
        case END_ARRAY -> in.endArray();
        default -> reader.skipValue();
      }
    }
    if (reader.hasNext() && reader.peek() != JsonToken.KEY) {
      reader.skipValue();
    }
  }

  /** Notes that the member which was read last did fit. */
  static void forgive(@Nullable Misfits misfits, Reading in) {
    if (misfits != null) {
      misfits.byKey.remove(in.reader.lastKey());
    }
  }

  /** Throws the first failure that no repeat has made good, if there is one. */
  static void throwFirst(@Nullable Misfits misfits) {
    if (misfits != null && !misfits.byKey.isEmpty()) {
      throw misfits.byKey.values().iterator().next();
    }
  }
}
