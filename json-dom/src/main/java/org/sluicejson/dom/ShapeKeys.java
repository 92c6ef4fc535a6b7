package org.sluicejson.dom;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.scan.Shapes;

/**
 * The keys of recently read {@linkplain Shapes shapes}, so that objects of one shape share them
 * even across documents. The table is direct-mapped and shared without locks, since its entries are
 * immutable: a race or a collision costs only another look at the text.
 */
final class ShapeKeys {
  private static final int SLOTS = 2048;
  private static final @Nullable ShapeKeys[] RECENT = new ShapeKeys[SLOTS];

  /** About 0.38 of the slots, so that the first shapes of several parsers seldom meet. */
  private static final int SLOTS_BETWEEN_EPOCHS = 783;

  private final long epoch;
  private final @Nullable String[] keys;

  private ShapeKeys(long epoch, @Nullable String[] keys) {
    this.epoch = epoch;
    this.keys = keys;
  }

  /** Returns the keys of an object's run, in an array that must not be changed. */
  static @Nullable String[] of(Document document, int first, int members, int shape) {
    if (shape == Shapes.NONE || document.epoch == Document.NO_EPOCH) {
      return document.keys(first, members);
    }
    int slot = slot(document.epoch, shape);
    ShapeKeys recent = RECENT[slot];
    if (recent == null || recent.epoch != document.epoch) {
      recent = new ShapeKeys(document.epoch, document.keys(first, members));
      RECENT[slot] = recent;
    }
    return recent.keys;
  }

  /** An epoch has fewer shapes than there are slots, so the epoch and the slot give the shape. */
  private static int slot(long epoch, int shape) {
    return ((int) epoch * SLOTS_BETWEEN_EPOCHS + shape) & (SLOTS - 1);
  }
}
