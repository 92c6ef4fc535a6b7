package org.sluicejson.bench.library;

/**
 * What a reading benchmark saw. It costs next to nothing and is the same for every library, so it
 * both keeps the work alive and lets a test check it.
 */
public final class Digest {
  private long sum;

  /** Starts again, and returns this digest. */
  public Digest reset() {
    sum = 0;
    return this;
  }

  /** Adds a key or string whose characters were decoded. */
  public void text(String text) {
    int length = text.length();
    sum += length == 0 ? 1 : 1L + length + text.charAt(length - 1);
  }

  /** Adds a token that was found but not decoded. */
  public void token() {
    sum++;
  }

  /** Adds a number. Libraries differ on the sign of {@code -0}, so that is left out. */
  public void number(double value) {
    sum += Double.doubleToRawLongBits(value + 0.0);
  }

  public void bool(boolean value) {
    sum += value ? 3 : 2;
  }

  public long sum() {
    return sum;
  }
}
