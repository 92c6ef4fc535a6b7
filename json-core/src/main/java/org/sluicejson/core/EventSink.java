package org.sluicejson.core;

import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.Token;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.number.DoubleParser;
import org.sluicejson.core.internal.scan.Shape;
import org.sluicejson.core.internal.scan.TextForm;
import org.sluicejson.core.internal.scan.TokenSink;

/** Converts tokens, and calls a handler with them. */
final class EventSink extends TokenSink {
  /** Any integer with this many digits fits a long. */
  private static final int SAFE_DIGITS = 18;

  private final JsonHandler handler;
  private final boolean convertNumbers;
  private final JsonText text = new JsonText();

  /** A view of its own, so that the other can stay on the chunk. */
  private final JsonText unescapedText = new JsonText();

  private final DoubleParser doubles = new DoubleParser();

  /** The length of the parts of the current key, string or comment. */
  private long earlier;

  EventSink(JsonHandler handler, ParseOptions options) {
    super(TextForm.UNESCAPED);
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
    unescapedText.clear();
  }

  @Override
  protected int windowSize() {
    return 8 << 10;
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
  protected void gatheredEnd(boolean object, long size) {
    if (object) {
      handler.onObjectEnd(size);
    } else {
      handler.onArrayEnd(size);
    }
  }

  @Override
  protected void textPart(boolean key, byte[] bytes, int from, int to, int traits) {
    JsonText part = text.set(bytes, from, to, earlier, false);
    earlier = part.totalLength();
    if (key) {
      handler.onKeyPart(part);
    } else {
      handler.onStringPart(part);
    }
  }

  @Override
  protected void enter(byte[] chunk, byte[] window, int from) {
    text.set(chunk, 0, 0, 0, false);
  }

  @Override
  protected void begin(boolean object, int at) {
    reached = base + at + 1;
    if (object) {
      handler.onObjectBegin();
    } else {
      handler.onArrayBegin();
    }
  }

  @Override
  protected void end(byte[] window, boolean object, long size, int shape, int at) {
    reached = base + at + 1;
    gatheredEnd(object, size);
  }

  @Override
  protected void leadIn(byte[] window, int from, Shape shape) {
    int key = from + shape.keyFrom();
    plainText(true, window, key, key + shape.keyLength());
  }

  @Override
  protected void plainText(boolean key, byte[] window, int from, int to) {
    reached = base + to;
    deliver(key, text.move(base + from + 1, to - from - 2, false));
  }

  @Override
  protected void richText(boolean key, byte[] window, int from, int to, int traits) {
    plainText(key, window, from, to);
  }

  @Override
  protected void rewrittenText(
      boolean key, byte[] window, int from, int to, byte[] text, int length, int traits) {
    reached = base + to;
    deliver(key, unescapedText.set(text, 0, length, 0, false));
  }

  private void deliver(boolean key, JsonText text) {
    if (key) {
      handler.onKey(text);
    } else {
      handler.onString(text);
    }
  }

  @Override
  protected boolean wantsDigits() {
    return true;
  }

  @Override
  protected void integer(boolean negative, long digits, int from, int to) {
    if (!showNumber(from, to)) {
      return;
    } else if (negative && digits == 0) {
      handler.onDouble(-0.0, text);
    } else {
      handler.onInt64(negative ? -digits : digits, text);
    }
  }

  @Override
  protected void decimal(boolean negative, long digits, int scale, int from, int to) {
    if (showNumber(from, to)) {
      double magnitude = DoubleParser.toDouble(digits, -scale);
      handler.onDouble(negative ? -magnitude : magnitude, text);
    }
  }

  @Override
  protected void number(int tag, byte[] window, int from, int to) {
    if (showNumber(from, to)) {
      convert(tag, window, from, to);
    }
  }

  /** Moves the view to a number, and returns whether it has yet to be converted and delivered. */
  private boolean showNumber(int from, int to) {
    reached = base + to;
    text.move(base + from, to - from, true);
    if (!convertNumbers) {
      handler.onNumber(text);
    }
    return convertNumbers;
  }

  @Override
  protected void literal(int tag, int from, int to) {
    reached = base + to;
    deliverLiteral(tag);
  }

  private void deliverLiteral(int tag) {
    if (tag == Token.NULL) {
      handler.onNull();
    } else {
      handler.onBoolean(tag == Token.TRUE);
    }
  }

  @Override
  protected void gatheredText(boolean key, byte[] bytes, int from, int to, int traits) {
    JsonText rest = text.set(bytes, from, to, earlier, false);
    earlier = 0;
    deliver(key, rest);
  }

  @Override
  protected void numberPart(byte[] bytes, int from, int to) {
    handler.onNumberPart(text.set(bytes, from, to, from, false));
  }

  @Override
  protected void gatheredNumber(int tag, byte[] bytes, int rest, int to) {
    text.set(bytes, rest, to, rest, true);
    if (convertNumbers) {
      convert(tag, bytes, 0, to);
    } else {
      handler.onNumber(text);
    }
  }

  private void convert(int tag, byte[] bytes, int from, int to) {
    if (tag != Token.INTEGER || !convertInteger(bytes, from, to)) {
      handler.onDouble(doubles.parse(bytes, from, to, bytes.length), text);
    }
  }

  /** Returns false, having done nothing, for -0 and for an integer that 64 bits do not hold. */
  private boolean convertInteger(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    if (to - first > SAFE_DIGITS && !Digits.fitsUnsigned(bytes, first, to)) {
      return false;
    }
    long magnitude = Digits.append(0, bytes, first, to, bytes.length);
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
  protected void gatheredLiteral(Literal literal) {
    deliverLiteral(literal.tag());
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
