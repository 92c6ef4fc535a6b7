package org.sluicejson.path.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.core.internal.scan.SelectingHandler;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/**
 * Gives the parser's events to the {@link Listener}s at their depth. An event below all of them
 * costs one comparison, and a scalar is gathered and converted only if one of them wants it.
 */
final class Dispatcher implements JsonHandler, SelectingHandler {
  private static final int LONGEST_RETAINED = 64 << 10;

  private final Navigator navigator;
  private final Sketch candidate;
  private final Sketch root;

  private int depth;

  /** The depth of the deepest listener. */
  private int horizon;

  /** Whether either sketch is listening. */
  private boolean sketching;

  // The token whose parts are arriving.
  private boolean inParts;
  private boolean partsWanted;
  private byte[] parts = Bytes.NONE;
  private int partsLength;

  Dispatcher(Navigator navigator) {
    this.navigator = navigator;
    candidate = navigator.candidateSketch;
    root = navigator.rootSketch;
  }

  void reset() {
    navigator.reset();
    depth = 0;
    endParts();
    findHorizon();
  }

  private void findHorizon() {
    int sketchDepth = Math.max(candidate.depth, root.depth);
    sketching = sketchDepth != Listener.DEAF;
    horizon = Math.max(navigator.depth, sketchDepth);
  }

  @Override
  public void onObjectBegin() {
    if (depth <= horizon) {
      begin(true);
    }
    depth++;
  }

  @Override
  public void onArrayBegin() {
    if (depth <= horizon) {
      begin(false);
    }
    depth++;
  }

  private void begin(boolean object) {
    if (root.depth == depth) {
      root.beginContainer(object);
      navigator.checkRoot();
    }
    if (candidate.depth == depth) {
      candidate.beginContainer(object);
    } else if (navigator.depth == depth) {
      navigator.beginContainer(object);
    }
    findHorizon();
  }

  @Override
  public void onObjectEnd(long size) {
    if (--depth <= horizon) {
      end();
    }
  }

  @Override
  public void onArrayEnd(long size) {
    if (--depth <= horizon) {
      end();
    }
  }

  private void end() {
    if (sketching) {
      root.end(depth);
      navigator.checkRoot();
      candidate.end(depth);
    }
    navigator.end(depth);
    findHorizon();
  }

  @Override
  public void onKeyPart(JsonText text) {
    if (depth <= horizon) {
      inParts = true;
      gather(text);
    }
  }

  @Override
  public void onKey(JsonText text) {
    if (depth > horizon) {
      return;
    } else if (inParts) {
      gather(text);
      key(parts, 0, partsLength);
      endParts();
    } else {
      key(text.array(), text.offset(), text.length());
    }
  }

  private void key(byte[] bytes, int from, int length) {
    if (navigator.depth == depth) {
      navigator.key(bytes, from, length);
    } else if (candidate.depth == depth) {
      candidate.key(bytes, from, length);
    }
    if (root.depth == depth) {
      root.key(bytes, from, length);
    }
  }

  @Override
  public void onStringPart(JsonText text) {
    scalarPart(text);
  }

  @Override
  public void onNumberPart(JsonText text) {
    scalarPart(text);
  }

  private void scalarPart(JsonText text) {
    if (depth > horizon) {
      return;
    } else if (!inParts) {
      inParts = true;
      partsWanted = beginScalar();
    }
    if (partsWanted) {
      gather(text);
    }
  }

  @Override
  public void onString(JsonText text) {
    if (depth <= horizon && (inParts || beginScalar())) {
      endScalar(text, false);
    }
  }

  @Override
  public void onNumber(JsonText text) {
    if (depth <= horizon && (inParts || beginScalar())) {
      endScalar(text, true);
    }
  }

  @Override
  public void onBoolean(boolean value) {
    if (depth <= horizon && beginScalar()) {
      scalar(JsonBoolean.of(value));
    }
  }

  @Override
  public void onNull() {
    if (depth <= horizon && beginScalar()) {
      scalar(JsonNull.INSTANCE);
    }
  }

  private boolean beginScalar() {
    boolean wanted =
        navigator.depth == depth
            ? navigator.beginScalar()
            : candidate.depth == depth && candidate.beginScalar();
    return wanted || (root.depth == depth && root.beginScalar());
  }

  private void endScalar(JsonText text, boolean number) {
    if (!inParts) {
      scalar(convert(text.array(), text.offset(), text.length(), number));
    } else if (partsWanted) {
      gather(text);
      JsonValue value = convert(parts, 0, partsLength, number);
      endParts();
      scalar(value);
    } else {
      endParts();
    }
  }

  private static JsonValue convert(byte[] bytes, int from, int length, boolean number) {
    if (!number) {
      return JsonString.of(new String(bytes, from, length, UTF_8));
    }
    int to = from + length;
    if (bytes[to - 1] > '9') { // NaN or Infinity
      return JsonNumber.of(Double.parseDouble(RawText.ascii(bytes, from, to)));
    }
    long integer = Digits.integerOrNot(bytes, from, to);
    return integer != Digits.NOT_SHORT
        ? JsonNumber.of(integer)
        : JsonNumber.ofText(RawText.ascii(bytes, from, to));
  }

  private void scalar(JsonValue value) {
    if (root.depth == depth) {
      root.scalar(value);
      navigator.checkRoot();
      findHorizon();
    }
    if (navigator.depth == depth) {
      navigator.scalar(value);
    } else if (candidate.depth == depth) {
      candidate.scalar(value);
    }
  }

  private void gather(JsonText text) {
    parts = Bytes.withRoom(parts, (long) partsLength + text.length());
    System.arraycopy(text.array(), text.offset(), parts, partsLength, text.length());
    partsLength += text.length();
  }

  private void endParts() {
    inParts = false;
    partsLength = 0;
    if (parts.length > LONGEST_RETAINED) {
      parts = Bytes.NONE;
    }
  }
}
