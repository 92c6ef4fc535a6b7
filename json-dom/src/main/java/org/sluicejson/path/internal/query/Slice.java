package org.sluicejson.path.internal.query;

/**
 * Elements by their positions, as section 2.3.4 of RFC 9535 defines them. A bound that was left out
 * is {@link #BEYOND} or its negation, which no query can spell and no array reaches.
 */
public record Slice(long start, long end, long step) implements Selector {
  static final long BEYOND = 1L << 60;

  static Slice ofIndex(long index) {
    return new Slice(index, index == -1 ? BEYOND : index + 1, 1);
  }

  /** Returns the first index to try in an array of the given length; each next is a step on. */
  public long first(long length) {
    return clamp(start, length);
  }

  /** Returns whether an index that steps have led to is still within the slice. */
  public boolean reaches(long index, long length) {
    return step > 0 ? index < clamp(end, length) : step < 0 && index > clamp(end, length);
  }

  private long clamp(long bound, long length) {
    long index = bound < 0 ? length + bound : bound;
    return step > 0
        ? Math.min(Math.max(index, 0), length)
        : Math.min(Math.max(index, -1), length - 1);
  }

  /** Returns whether an element of an array of the given length is selected. */
  public boolean selects(long index, long length) {
    long distance = index - first(length);
    return reaches(index, length)
        && (step > 0 ? distance >= 0 : distance <= 0)
        && (step == 1 || distance % step == 0);
  }

  /** Returns an index from which on none is selected, if the slice needs no length. */
  public long limit() {
    return step > 0 ? end : step < 0 ? start + 1 : 0;
  }

  /** Returns whether the elements after one can decide if it is selected. */
  public boolean needsLength() {
    return lengthThatSettles(0) > 1;
  }

  /** Returns a length from which on {@link #selects} says the same about an element. */
  public long lengthThatSettles(long index) {
    long lower = step > 0 ? start : end;
    long upper = step > 0 ? end : start;
    if (step == 0) {
      return 0;
    } else if (countsFromEnd(lower)) {
      return index - lower + 1; // from then on the element lies before the slice
    } else if (step < -1) {
      return start < 0 ? BEYOND : start + 1; // the steps count from the last element until then
    }
    return countsFromEnd(upper) ? index - upper + 1 : 0;
  }

  private static boolean countsFromEnd(long bound) {
    return bound < 0 && bound != -BEYOND;
  }
}
