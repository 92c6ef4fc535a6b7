package org.sluicejson.core.internal;

/** Arrays for the length of a call. Borrowing them costs less than clearing new ones. */
public final class Scratch {
  private static final Spares<Scratch> IDLE = Spares.forEachProcessor();

  /** Longer text gets an array of its own. */
  private static final int LONGEST_KEPT = 16 << 10;

  private final Spare<Scratch> self = new Spare<>(this);
  private byte[] bytes = Bytes.NONE;
  private char[] chars = {};

  private Scratch() {}

  /** Returns scratch space that no other caller has. */
  public static Scratch borrow() {
    Scratch idle = IDLE.take();
    return idle != null ? idle : new Scratch();
  }

  /** Lets another caller have it. */
  public void giveBack() {
    IDLE.offer(self);
  }

  /** Returns an array of at least the given length. */
  public byte[] bytes(int length) {
    if (length > bytes.length && length <= LONGEST_KEPT) {
      bytes = new byte[powerOfTwoFor(length)];
    }
    return length <= bytes.length ? bytes : new byte[length];
  }

  char[] chars(int length) {
    if (length > chars.length && length <= LONGEST_KEPT) {
      chars = new char[powerOfTwoFor(length)];
    }
    return length <= chars.length ? chars : new char[length];
  }

  private static int powerOfTwoFor(int length) {
    return Integer.highestOneBit(2 * length - 1);
  }
}
