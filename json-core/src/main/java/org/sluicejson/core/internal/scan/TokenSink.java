package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.Token;

/**
 * Takes tokens from the {@link Tokenizer}, validated but not converted: each sink pays only for the
 * conversions that it needs. Keys and strings come in the sink's {@link TextForm}.
 *
 * <p>The usual tokens come between {@link #enter} and {@link #leave}, as indexes in a padded window
 * on the chunk; a key's or a string's take in its quotes. All others come <em>gathered</em>,
 * outside those calls. Bytes are good until the tokenizer's next scan.
 */
public abstract class TokenSink extends ScannerSink {
  /** The index in the chunk of the window's first byte. */
  protected int base;

  /** Creates a sink that wants keys and strings in the given form. */
  protected TokenSink(TextForm textForm) {
    super(textForm);
  }

  /** Returns the most bytes of a window, which shares the first-level cache with the sink. */
  protected int windowSize() {
    return 4 << 10;
  }

  /** Prepares for a window of some bytes, and returns how many of them it takes: at least one. */
  protected int makeRoom(int bytes) {
    return bytes;
  }

  /** Says that the {@linkplain Shapes shapes} that come from now on are those of another epoch. */
  protected void shapesChanged(long epoch) {}

  /** Comes before the first token or comment. */
  protected void beginDocument() {}

  /** Comes after the root value. */
  protected void endDocument() {}

  /** Comes before the tokens of a window, from the given index in it. */
  protected abstract void enter(byte[] chunk, byte[] window, int from);

  /** Comes after the tokens of a window, which reach the given index in it. */
  protected void leave(byte[] window, int to) {}

  /** Takes white space, perhaps none. */
  protected void space(byte[] window, int from, int to) {}

  /** Takes an opening bracket or brace. */
  protected abstract void begin(boolean object, int at);

  /**
   * Takes a closing bracket or brace, with the number of elements or members. An object that has
   * any comes with its {@linkplain Shapes shape}, unless that is unknown.
   */
  protected abstract void end(byte[] window, boolean object, long size, int shape, int at);

  /** Takes the lead-in of a member, or only as far as the end of its key if that stops the scan. */
  protected abstract void leadIn(byte[] window, int from, Shape shape);

  /** Takes a key or a string of plain ASCII. */
  protected abstract void plainText(boolean key, byte[] window, int from, int to);

  /** Takes any other key or string that is in the sink's form as it stands. */
  protected abstract void richText(boolean key, byte[] window, int from, int to, int traits);

  /** Takes a key or a string whose inside had to be rewritten, to the start of {@code text}. */
  protected void rewrittenText(
      boolean key, byte[] window, int from, int to, byte[] text, int length, int traits) {
    throw new AssertionError("Only a sink of text as written may leave this out");
  }

  /** Returns whether short numbers are to come with their digits. It is a constant of the class. */
  protected abstract boolean wantsDigits();

  /** Takes a short integer. */
  protected abstract void integer(boolean negative, long digits, int from, int to);

  /**
   * Takes a number that is {@code digits} / 10^scale, and within a double's range. It has an
   * exponent only if the sink wants digits.
   */
  protected abstract void decimal(boolean negative, long digits, int scale, int from, int to);

  /** Takes any other number, with its {@linkplain Token tag}. */
  protected abstract void number(int tag, byte[] window, int from, int to);

  /** Takes {@code true}, {@code false} or {@code null}, by its {@linkplain Token tag}. */
  protected abstract void literal(int tag, int from, int to);

  /** Takes a closing bracket or brace that follows a trailing comma. */
  protected abstract void gatheredEnd(boolean object, long size);
}
