package org.sluicejson.core.internal.read;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.Shapes;
import org.sluicejson.core.internal.scan.TextForm;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.TokenSink;

/**
 * Lets the tokenizer run ahead of a reader by a batch of tokens, so that it does not suspend for
 * each. A gathered token makes a batch of one.
 */
final class TokenBatch extends TokenSink {
  private static final int MOST_TOKENS = 512;
  private static final int USUAL_BYTES_PER_TOKEN = 8;
  private static final int RETAINED_BYTES = 4 << 10;
  private static final int QUOTES = 2;
  private static final int LONGEST_TEXT = Token.MAX_LENGTH - QUOTES;

  byte[] bytes = Bytes.NONE;
  long[] tokens = new long[1];

  /**
   * Beside a token that is tagged as an integer or a decimal, its value or its bits; see also
   * {@link Token#FORETOLD}.
   */
  long[] values = new long[1];

  int count;

  /** Whether the bytes may be the caller's, rather than the window. */
  private boolean gathered;

  // The rest of a string that is too long for one token.
  private int restFrom;
  private int restTo;
  private int restTag;

  // A key is always read whole, so its parts are joined here.
  private byte[] key = Bytes.NONE;
  private int keyLength;
  private int keyTraits;

  TokenBatch() {
    super(TextForm.AS_WRITTEN); // a string that is skipped is then never unescaped
  }

  /** Forgets the input, and any buffer that it made large. */
  void reset() {
    if (gathered) {
      bytes = Bytes.NONE;
    }
    if (key.length > RETAINED_BYTES) {
      key = Bytes.NONE;
    }
    count = 0;
    restFrom = restTo;
    keyLength = 0;
    keyTraits = RawText.PLAIN;
  }

  @Override
  protected void enter(byte[] chunk, byte[] window, int from) {
    int wanted = Math.min(window.length / USUAL_BYTES_PER_TOKEN, MOST_TOKENS);
    if (tokens.length < wanted) {
      tokens = new long[wanted];
      values = new long[wanted];
    }
    if (bytes != window) {
      bytes = window;
    }
    gathered = false;
  }

  @Override
  protected void leave(byte[] window, int to) {
    stop = count > 0;
  }

  private void add(int tag, int from, int to) {
    tokens[count] = Token.of(tag, from, to - from);
    if (++count == tokens.length) {
      stop = true;
    }
  }

  @Override
  protected void begin(boolean object, int at) {
    add(object ? Token.BEGIN_OBJECT : Token.BEGIN_ARRAY, 0, 0);
  }

  @Override
  protected void end(byte[] window, boolean object, long size, int shape, int at) {
    add(object ? Token.END_OBJECT : Token.END_ARRAY, 0, 0);
  }

  @Override
  protected void leadIn(byte[] window, int from, Shape shape) {
    int key = from + shape.keyFrom();
    values[count] = Shapes.id(shapeEpoch, shape.number);
    add(Token.KEY | Token.FORETOLD | shape.traits(), key, key + shape.keyLength());
  }

  @Override
  protected void plainText(boolean key, byte[] window, int from, int to) {
    add(key ? Token.KEY : Token.STRING, from, to);
  }

  @Override
  protected void richText(boolean key, byte[] window, int from, int to, int traits) {
    add((key ? Token.KEY : Token.STRING) | traits, from, to);
  }

  @Override
  protected boolean wantsDigits() {
    return true;
  }

  @Override
  protected void integer(boolean negative, long digits, int from, int to) {
    values[count] = negative ? -digits : digits;
    add(negative && digits == 0 ? Token.NUMBER : Token.INTEGER, from, to);
  }

  @Override
  protected void decimal(boolean negative, long digits, int scale, int from, int to) {
    double magnitude = DoubleParser.toDouble(digits, -scale);
    values[count] = Double.doubleToRawLongBits(negative ? -magnitude : magnitude);
    add(Token.DECIMAL, from, to);
  }

  @Override
  protected void number(int tag, byte[] window, int from, int to) {
    add(Token.NUMBER, from, to);
  }

  @Override
  protected void literal(int tag, int from, int to) {
    add(tag, 0, 0);
  }

  private void addAlone(int tag, byte[] bytes, int offset, int length) {
    if (length > Token.MAX_LENGTH || length < 0) {
      throw new JsonDataException(
          Token.isNumber(tag) ? JsonError.NUMBER_TOO_LONG : JsonError.KEY_TOO_LONG,
          "A key or a number is longer than the 16 MiB that a reader takes");
    }
    this.bytes = bytes;
    gathered = true;
    tokens[0] = Token.of(tag, offset, length);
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
    addAlone(pieceTag, bytes, from - 1, restFrom - from + QUOTES);
  }

  @Override
  protected void gatheredEnd(boolean object, long size) {
    addAlone(object ? Token.END_OBJECT : Token.END_ARRAY, Bytes.NONE, 0, 0);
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
  protected void gatheredText(boolean key, byte[] bytes, int from, int to, int traits) {
    if (key) {
      textPart(true, bytes, from, to, traits);
      addAlone(Token.KEY | keyTraits, this.key, -1, keyLength + QUOTES);
      keyLength = 0;
      keyTraits = RawText.PLAIN;
    } else {
      addString(Token.STRING | traits, bytes, from, to);
    }
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    addAlone(Token.NUMBER, bytes, 0, to);
  }

  @Override
  protected void gatheredLiteral(Literal literal) {
    addAlone(literal.tag(), Bytes.NONE, 0, 0);
  }
}
