package org.sluicejson.core.internal.read;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.scan.Position;

/** The start of a value, with all that a cursor needs to stand there again. */
public final class Place {
  final long offset;
  final Position position;
  final int depth;
  final long count;

  /** The offset after the value, once it has been marked. */
  long end;

  private final Cursor cursor;

  Place(Cursor cursor) {
    this.cursor = cursor;
    offset = cursor.offset();
    position = cursor.position.copy();
    depth = cursor.depth;
    count = cursor.count;
  }

  boolean belongsTo(Cursor other) {
    return cursor == other;
  }

  /**
   * Puts the cursor here, from this level or a deeper one. The window must still hold the value.
   */
  void restore() {
    cursor.abandonReads();
    if (cursor.depth > depth) {
      cursor.returnTo(depth);
    }
    cursor.count = count;
    cursor.pos = cursor.indexOf(offset);
    cursor.position.goTo(position);
    cursor.state = depth == 0 ? TokenCursor.ROOT : TokenCursor.VALUE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && cursor == place.cursor && offset == place.offset;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(offset);
  }
}
