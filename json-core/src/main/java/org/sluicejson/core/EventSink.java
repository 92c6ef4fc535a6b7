package org.sluicejson.core;

import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.scan.Literal;
import org.sluicejson.core.internal.scan.Tape;
import org.sluicejson.core.internal.scan.Token;
import org.sluicejson.core.internal.scan.TokenSink;

/** Unescapes and converts tokens, and calls a handler with them. */
final class EventSink extends TokenSink {
  /** Any integer with this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private final JsonHandler handler;
  private final boolean convertNumbers;
  private final JsonText text = new JsonText();
  private final DoubleParser doubles = new DoubleParser();
  private byte[] unescaped = Bytes.NONE;

  /** The length of the parts of the current key, string or comment. */
  private long earlier;

  EventSink(JsonHandler handler, ParseOptions options) {
    this.handler = handler;
    convertNumbers = options.convertNumbers();
  }

  void pause() {
    stop = true;
  }

  void reset() {
    earlier = 0;
  }

  void forgetChunk() {
    text.clear();
  }

  @Override
  protected void beginDocument() {
    handler.onDocumentBegin();
  }

  @Override
  protected void endDocument() {
    handler.onDocumentEnd();
  }

  @Override
  protected void begin(boolean object) {
    if (object) {
      handler.onObjectBegin();
    } else {
      handler.onArrayBegin();
    }
  }

  @Override
  protected void end(boolean object, long size) {
    if (object) {
      handler.onObjectEnd(size);
    } else {
      handler.onArrayEnd(size);
    }
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    earlier = view(bytes, from, to, traits).totalLength();
    if (key) {
      handler.onKeyPart(text);
    } else {
      handler.onStringPart(text);
    }
  }

  @Override
  protected int take(Tape tape, byte[] chunk) {
    long[] tokens = tape.tokens;
    int count = tape.count;
    int base = tape.base;
    int taken = 0;
    do {
      take(tokens[taken++], chunk, base);
    } while (taken < count && !stop);
    return taken;
  }

  @Override
  protected void text(boolean key, byte[] bytes, int from, int to, int traits) {
    JsonText rest = view(bytes, from, to, traits);
    earlier = 0;
    if (key) {
      handler.onKey(rest);
    } else {
      handler.onString(rest);
    }
  }

  private JsonText view(byte[] bytes, int from, int to, int traits) {
    if ((traits & RawText.ESCAPED) == 0) {
      return text.set(bytes, from, to, earlier, false);
    }
    unescaped = Bytes.withRoom(unescaped, to - from);
    return text.set(unescaped, 0, RawText.unescape(bytes, from, to, unescaped, 0), earlier, false);
  }

  @Override
  protected void number(int tag, byte[] bytes, int from, int to) {
    text.set(bytes, from, to, 0, true);
    convert(tag == Token.INTEGER, bytes, from, to, limit);
  }

  @Override
  protected void numberPart(byte[] bytes, int from, int to) {
    handler.onNumberPart(text.set(bytes, from, to, from, false));
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    text.set(bytes, rest, to, rest, true);
    convert(tag == Token.INTEGER, bytes, 0, to, to);
  }

  private void convert(boolean integer, byte[] bytes, int from, int to, int end) {
    if (!convertNumbers) {
      handler.onNumber(text);
    } else if (!integer || !convertInteger(bytes, from, to, end)) {
      handler.onDouble(doubles.parse(bytes, from, to, end), text);
    }
  }

  /** Returns false, having done nothing, for -0 and for an integer that 64 bits do not hold. */
  private boolean convertInteger(byte[] bytes, int from, int to, int end) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    if (to - first > SAFE_DIGITS && !Digits.fitsUnsigned(bytes, first, to)) {
      return false;
    }
    long magnitude = Digits.append(0, bytes, first, to, end);
    long value = negative ? -magnitude : magnitude;
    if (negative == (value < 0)) {
      handler.onInt64(value, text);
    } else if (negative) {
      return false;
    } else {
      handler.onUint64(value, text);
    }
    return true;
  }

  @Override
  protected void literal(Literal literal) {
    if (literal == Literal.NULL) {
      handler.onNull();
    } else {
      handler.onBoolean(literal == Literal.TRUE);
    }
  }

  @Override
  protected void comment(byte[] bytes, int from, int to, boolean last) {
    text.set(bytes, from, to, earlier, false);
    earlier = last ? 0 : text.totalLength();
    if (last) {
      handler.onComment(text);
    } else {
      handler.onCommentPart(text);
    }
  }
}
