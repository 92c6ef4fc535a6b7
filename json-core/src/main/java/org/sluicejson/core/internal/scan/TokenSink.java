package org.sluicejson.core.internal.scan;

import org.sluicejson.core.internal.RawText;

/**
 * Takes tokens from the {@link Tokenizer}, validated but not converted: each sink pays only for the
 * conversions that it needs. Keys and strings are {@linkplain RawText raw text}, and no part splits
 * a character or an escape. Bytes are good until the call returns.
 */
public abstract class TokenSink {
  /** Set by the sink to end the scan after the current token; cleared when a scan begins. */
  protected boolean stop;

  /** The end of the current chunk, up to which whole words may be read. */
  protected int limit;

  /** The index in the chunk after the current token or part. */
  int reached;

  /** Creates a sink. */
  protected TokenSink() {}

  /**
   * Takes a batch of tokens from the chunk. A sink that does not build values returns, when it
   * stops, how many it has taken; any other takes them all.
   */
  protected abstract int take(Tape tape, byte[] chunk);

  /** Takes one token of a batch, by the method for its kind. */
  protected final void take(long token, byte[] chunk, int base) {
    int tag = Token.tag(token);
    int from = base + Token.offset(token);
    int to = base + Token.end(token);
    reached = to;
    if (Token.isText(tag, Token.KEY)) {
      text(true, chunk, from + 1, to - 1, Token.traits(tag));
    } else if (Token.isText(tag, Token.STRING)) {
      text(false, chunk, from + 1, to - 1, Token.traits(tag));
    } else if (Token.isNumber(tag)) {
      number(tag, chunk, from, to);
    } else if (Token.opens(tag)) {
      begin(tag == Token.BEGIN_OBJECT);
    } else if (Token.closes(tag)) {
      end(tag == Token.END_OBJECT, Token.length(token));
    } else {
      literal(tag == Token.NULL ? Literal.NULL : Literal.of(tag == Token.TRUE));
    }
  }

  /** Comes before the first token or comment. */
  protected void beginDocument() {}

  /** Comes after the root value. */
  protected void endDocument() {}

  /** Takes an opening bracket or brace. */
  protected abstract void begin(boolean object);

  /** Takes a closing bracket or brace, with the number of elements or members. */
  protected abstract void end(boolean object, long size);

  /** Takes a piece of a key or a string that goes on; it may lie outside the chunk. */
  protected abstract void textPart(boolean key, byte[] bytes, int from, int to, int traits);

  /** Takes a key or a string, or its last piece, which lies in the chunk. */
  protected abstract void text(boolean key, byte[] bytes, int from, int to, int traits);

  /** Takes a number that lies in the chunk, with its {@linkplain Token tag}. */
  protected abstract void number(int tag, byte[] bytes, int from, int to);

  /** Takes a piece of a number that goes on. The number so far starts at index 0. */
  protected void numberPart(byte[] bytes, int from, int to) {}

  /**
   * Takes a whole number or a non-finite literal, which starts at index 0 of an array that is not
   * the chunk. What lies before {@code rest} has been given as parts.
   */
  protected abstract void gatheredNumber(int tag, byte[] bytes, int rest, int to);

  /** Takes {@code true}, {@code false} or {@code null}. */
  protected abstract void literal(Literal literal);

  /** Takes a piece of a comment. */
  protected void comment(byte[] bytes, int from, int to, boolean last) {}
}
