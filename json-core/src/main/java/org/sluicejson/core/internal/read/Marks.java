package org.sluicejson.core.internal.read;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonToken;

/**
 * Lets a cursor go back. A marked value is checked once and stays in the window, with an index of
 * where its containers end, so that nested marks and skips do not read them again.
 */
public final class Marks {
  /** The most input that is held so that a read which times out can be tried again. */
  private static final int LONGEST_RETRY = 4 << 20;

  private final Cursor cursor;

  /** The outermost marked value, while the window holds it. */
  private @Nullable Place outermost;

  private ContainerEnds ends = new ContainerEnds();
  private @Nullable Place checkpoint;

  Marks(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Marks the next value. */
  public Place mark() {
    Place place = here();
    if (isInMarkedValue()) {
      cursor.skipValue();
    } else {
      indexValue(place);
    }
    place.end = cursor.offset();
    place.restore();
    return place;
  }

  private Place here() {
    cursor.expectValue();
    if (cursor.state == TokenCursor.IN_STRING) {
      throw new IllegalStateException("A string that timed out must be read to its end first");
    }
    return new Place(cursor);
  }

  private boolean isInMarkedValue() {
    return outermost != null && cursor.offset() < outermost.end;
  }

  private void indexValue(Place place) {
    outermost = null;
    ends = new ContainerEnds();
    long kept = cursor.keepFrom;
    cursor.keepFrom = Math.min(kept, place.offset);
    try {
      do {
        JsonToken token = cursor.peek();
        int depth = cursor.depth;
        int start = (int) (cursor.offset() - place.offset);
        cursor.skipToken(token);
        if (cursor.depth > depth) {
          ends.open(start);
        } else if (cursor.depth < depth) {
          ends.close(start + 1, cursor.position);
        }
      } while (cursor.depth > place.depth);
      outermost = place;
    } catch (RuntimeException e) {
      if (!cursor.isStopped()) {
        place.restore();
      }
      throw e;
    } finally {
      cursor.keepFrom = kept;
    }
  }

  /** Passes the container at the cursor if its end is known, and returns whether it was. */
  boolean jumpOverContainer() {
    if (outermost == null || !isInMarkedValue()) {
      return false;
    }
    int container = ends.find((int) (cursor.offset() - outermost.offset));
    if (container >= 0) {
      ends.goToLineOfEnd(container, cursor.position);
      cursor.passValue(cursor.indexOf(outermost.offset + ends.end(container)));
    }
    return container >= 0;
  }

  /** Returns to a marked value that has not been left behind. */
  public void rewind(Place place) {
    Place held = outermost;
    long at = cursor.offset();
    if (held == null
        || cursor.isStopped()
        || cursor.hasGivenBack()
        || !place.belongsTo(cursor)
        || place.offset < held.offset
        || at < place.offset
        || (at >= place.end && !isStraightAfter(place, held))) {
      throw new IllegalStateException("The reader has left the marked value");
    }
    place.restore();
  }

  /** Inside another marked value, a look at the next token does no harm. */
  private boolean isStraightAfter(Place place, Place held) {
    if (cursor.depth != place.depth || cursor.count != place.count + 1) {
      return false;
    } else if (place.equals(held)) {
      return cursor.offset() == place.end && cursor.state == cursor.afterValue;
    }
    int next = cursor.indexOf(place.end);
    while (next < cursor.pos && (cursor.window[next] <= ' ' || cursor.window[next] == ',')) {
      next++;
    }
    return next == cursor.pos || cursor.window[next] == '/';
  }

  /**
   * Reads the next value with several calls of the cursor. If the input times out, the cursor goes
   * back to the value's start, so that the read can be tried again.
   */
  public <T> T readWhole(Supplier<T> read) {
    if (checkpoint != null || !cursor.canTimeOut() || cursor.lender != null) {
      return read.get();
    }
    checkpoint = here();
    keepCheckpoint();
    try {
      return read.get();
    } catch (RuntimeException e) {
      if (Input.isTimeout(e) && !cursor.isStopped()) {
        if (checkpoint == null) {
          throw cursor.fail(e);
        }
        outermost = null;
        checkpoint.restore();
      }
      throw e;
    } finally {
      checkpoint = null;
      keepCheckpoint();
    }
  }

  private void keepCheckpoint() {
    cursor.retryFrom = checkpoint == null ? SlidingWindow.KEEP_NOTHING : checkpoint.offset;
  }

  void beforeSliding() {
    outermost = null;
    if (checkpoint != null && cursor.offset() - checkpoint.offset > LONGEST_RETRY) {
      checkpoint = null;
      keepCheckpoint();
    }
  }
}
