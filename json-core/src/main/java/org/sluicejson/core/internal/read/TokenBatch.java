package org.sluicejson.core.internal.read;

import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.TokenSink;

/**
 * Lets the tokenizer run ahead of a reader by a batch of tokens, so that it does not suspend for
 * each. The tokens point into the chunk. One that lies elsewhere ends the batch and is held apart.
 */
final class TokenBatch extends TokenSink {
  static final int NOTHING_HELD = -1;

  /** Below 10^19, a magnitude cannot wrap around 64 bits. */
  private static final int LONGEST_INTEGER = 19;

  final byte[] tags;
  final long[] spans;
  int count;

  /** The array of the chunk being scanned. */
  byte[] chunk = Bytes.NONE;

  int heldTag = NOTHING_HELD;
  byte[] heldBytes = Bytes.NONE;
  int heldLength;

  // A key is always read whole, so its parts are joined here.
  private byte[] key = Bytes.NONE;
  private int keyLength;
  private int keyTraits;

  TokenBatch(int capacity) {
    tags = new byte[capacity];
    spans = new long[capacity];
  }

  private void add(int tag, int from, int to) {
    spans[count] = Tokens.span(from, to);
    add(tag);
  }

  private void add(int tag) {
    tags[count] = (byte) tag;
    if (++count == tags.length) {
      stop = true;
    }
  }

  private void hold(int tag, byte[] bytes, int length) {
    heldTag = tag;
    heldBytes = bytes;
    heldLength = length;
    stop = true;
  }

  @Override
  protected void begin(boolean object) {
    add(object ? Tokens.BEGIN_OBJECT : Tokens.BEGIN_ARRAY);
  }

  @Override
  protected void end(boolean object, long size) {
    add(object ? Tokens.END_OBJECT : Tokens.END_ARRAY);
  }

  @Override
  protected void plainText(boolean key, byte[] bytes, int from, int to) {
    add(key ? Tokens.KEY : Tokens.STRING, from, to);
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key) {
      extendKey(bytes, from, to, traits);
    } else if (bytes == chunk) {
      add(Tokens.tag(Tokens.STRING_PART, traits), from, to);
    } else {
      hold(Tokens.tag(Tokens.STRING_PART, traits), bytes, to);
    }
  }

  @Override
  protected void text(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key && keyLength > 0) {
      extendKey(bytes, from, to, traits);
      hold(Tokens.tag(Tokens.KEY, keyTraits), this.key, keyLength);
      keyLength = 0;
      keyTraits = RawText.PLAIN;
    } else {
      add(Tokens.tag(key ? Tokens.KEY : Tokens.STRING, traits), from, to);
    }
  }

  private void extendKey(byte[] bytes, int from, int to, int traits) {
    key = Bytes.withRoom(key, (long) keyLength + to - from);
    System.arraycopy(bytes, from, key, keyLength, to - from);
    keyLength += to - from;
    keyTraits |= traits;
  }

  @Override
  protected void number(byte[] bytes, int from, int integerEnd, int fractionEnd, int to) {
    boolean integer = integerEnd == to && to - from <= LONGEST_INTEGER;
    add(integer ? Tokens.INTEGER : Tokens.NUMBER, from, to);
  }

  @Override
  protected void gatheredNumber(byte[] bytes, int rest, int to) {
    hold(Tokens.NUMBER, bytes, to);
  }

  @Override
  protected void literal(Literal literal) {
    add(
        literal == Literal.NULL
            ? Tokens.NULL
            : literal == Literal.TRUE ? Tokens.TRUE : Tokens.FALSE);
  }
}
