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
 * Gives the parser's events to the {@link Listener}s at their depth. An event that none needs costs
 * one comparison, and a scalar is gathered and converted only if one of them wants it.
 */
final class Dispatcher implements JsonHandler, SelectingHandler {
  private static final int LONGEST_RETAINED = 64 << 10;
  private static final long EVERY_LENGTH = -1;

  private final Navigator navigator;
  private final Sketch candidate;
  private final Sketch root;

  private int depth;

  // The greatest depth at which each kind of event matters, by the deepest listener's focus.
  private int keyHorizon;
  private int scalarHorizon;
  private int beginHorizon;
  private int endHorizon;

  /** Has the bit of each length, modulo 64, that a key that matters can have. */
  private long keyLengths;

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
    attend();
  }

  private void attend() {
    sketching = candidate.depth != Listener.DEAF || root.depth != Listener.DEAF;
    if (!sketching) {
      attend(navigator.depth, navigator.focus(), navigator.names());
    } else if (root.depth == Listener.DEAF) {
      attend(candidate.depth, candidate.focus(), candidate.names());
    } else {
      int deepest = Math.max(root.depth, Math.max(navigator.depth, candidate.depth));
      attend(deepest, Focus.ALL, root.names());
    }
  }

  private void attend(int horizon, Focus focus, Names names) {
    boolean containers = focus == Focus.ALL || focus == Focus.NAMES_AND_CONTAINERS;
    keyHorizon = focus == Focus.NAMES_AT_ANY_DEPTH ? Integer.MAX_VALUE : horizon;
    keyLengths = focus == Focus.ALL ? EVERY_LENGTH : names.lengths;
    scalarHorizon = focus == Focus.ALL ? horizon : Listener.DEAF;
    beginHorizon = containers ? horizon : Listener.DEAF;
    endHorizon = containers ? horizon : horizon - 1;
  }

  @Override
  public void onObjectBegin() {
    if (depth <= beginHorizon) {
      begin(true);
    }
    depth++;
  }

  @Override
  public void onArrayBegin() {
    if (depth <= beginHorizon) {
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
    attend();
  }

  @Override
  public void onObjectEnd(long size) {
    if (--depth <= endHorizon) {
      end();
    }
  }

  @Override
  public void onArrayEnd(long size) {
    if (--depth <= endHorizon) {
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
    attend();
  }

  @Override
  public void onKeyPart(JsonText text) {
    if (depth <= keyHorizon) {
      inParts = true;
      keyLengths = EVERY_LENGTH;
      gather(text);
    }
  }

  @Override
  public void onKey(JsonText text) {
    if (depth <= keyHorizon && (keyLengths >>> text.length() & 1) != 0) {
      endKey(text);
    }
  }

  private void endKey(JsonText text) {
    if (inParts) {
      gather(text);
      key(parts, 0, partsLength);
      endParts();
    } else {
      key(text.array(), text.offset(), text.length());
    }
    attend();
  }

  private void key(byte[] bytes, int from, int length) {
    if (!sketching && navigator.depth < depth) {
      if (navigator.names().indexOf(bytes, from, length) == Names.ABSENT) {
        return;
      }
      navigator.descendTo(depth);
    }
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
    if (depth > scalarHorizon) {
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
    if (depth <= scalarHorizon && (inParts || beginScalar())) {
      endScalar(text, false);
    }
  }

  @Override
  public void onNumber(JsonText text) {
    if (depth <= scalarHorizon && (inParts || beginScalar())) {
      endScalar(text, true);
    }
  }

  @Override
  public void onBoolean(boolean value) {
    if (depth <= scalarHorizon && beginScalar()) {
      scalar(JsonBoolean.of(value));
    }
  }

  @Override
  public void onNull() {
    if (depth <= scalarHorizon && beginScalar()) {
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
      attend();
    }
    if (navigator.depth == depth) {
      navigator.scalar(value);
    } else if (candidate.depth == depth) {
      candidate.scalar(value);
      attend();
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
