package org.sluicejson.core.internal.read;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Tape;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.TokenSink;

/**
 * Stops the tokenizer after each batch, which the reader then drains where it lies. A token that
 * comes on its own makes a batch of one.
 */
final class TokenBatch extends TokenSink {
  private static final int QUOTES = 2;
  private static final int LONGEST_TEXT = Token.MAX_LENGTH - QUOTES;

  private final long[] single = new long[1];

  byte[] bytes = Bytes.NONE;
  long[] tokens = single;
  int count;

  // The rest of a string that is too long for one token.
  private int restFrom;
  private int restTo;
  private int restTag;

  // A key is always read whole, so its parts are joined here.
  private byte[] key = Bytes.NONE;
  private int keyLength;
  private int keyTraits;

  @Override
  protected int take(Tape tape, byte[] chunk) {
    bytes = tape.window;
    tokens = tape.tokens;
    count = tape.count;
    stop = true;
    return count;
  }

  private void add(int tag, byte[] bytes, int offset, int length) {
    if (length > Token.MAX_LENGTH || length < 0) {
      throw new JsonDataException(
          Token.isNumber(tag) ? JsonError.NUMBER_TOO_LONG : JsonError.KEY_TOO_LONG,
          "A key or a number is longer than the 16 MiB that a reader takes");
    }
    this.bytes = bytes;
    single[0] = Token.of(tag, offset, length);
    tokens = single;
    count = 1;
    stop = true;
  }

  /** Makes a batch of the next piece of a long string, if there is one. */
  boolean takeRest() {
    if (restFrom == restTo) {
      return false;
    }
    addString(restTag, bytes, restFrom, restTo);
    return true;
  }

  /** Only a run without escapes can be too long for one token, so any character may end a piece. */
  private void addString(int tag, byte[] bytes, int from, int to) {
    restFrom = Utf8.endOfPiece(bytes, from, to, LONGEST_TEXT);
    restTo = to;
    restTag = tag;
    int pieceTag = restFrom == to ? tag : Token.STRING_PART | Token.traits(tag);
    add(pieceTag, bytes, from - 1, restFrom - from + QUOTES);
  }

  @Override
  protected void begin(boolean object) {
    add(object ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY, Bytes.NONE, 0, 0);
  }

  @Override
  protected void end(boolean object, long size) {
    add(object ? Token.END_OBJECT : Token.END_ARRAY, Bytes.NONE, 0, 0);
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key) {
      this.key = Bytes.withRoom(this.key, (long) keyLength + to - from);
      System.arraycopy(bytes, from, this.key, keyLength, to - from);
      keyLength += to - from;
      keyTraits |= traits;
    } else {
      addString(Token.STRING_PART | traits, bytes, from, to);
    }
  }

  @Override
  protected void text(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key) {
      textPart(true, bytes, from, to, traits);
      add(Token.KEY | keyTraits, this.key, -1, keyLength + QUOTES);
      keyLength = 0;
      keyTraits = RawText.PLAIN;
    } else {
      addString(Token.STRING | traits, bytes, from, to);
    }
  }

  @Override
  protected void number(int tag, byte[] bytes, int from, int to) {
    add(tag, bytes, from, to - from);
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    number(tag, bytes, 0, to);
  }

  @Override
  protected void literal(Literal literal) {
    add(literal.tag(), Bytes.NONE, 0, 0);
  }
}
