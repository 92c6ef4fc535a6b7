package org.sluicejson.path.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.internal.Bytes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.number.Digits;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/**
 * Gives events to the {@link Listener}s at their depth, and keeps the sieve on the focus of the
 * deepest. A scalar is gathered and converted only if a listener wants it.
 */
final class Dispatcher extends Sieve {
  private static final int LONGEST_RETAINED = 64 << 10;

  private final Navigator navigator;
  private final Sketch candidate;
  private final Sketch root;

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
    refocus();
  }

  void reset() {
    navigator.reset();
    depth = 0;
    endParts();
    refocus();
  }

  /** It is one long method, so that the JIT keeps it out of the parser's loop. */
  @Override
  @SuppressWarnings("NullAway") // the kind of event says whether it has text
  void take(Event event, @Nullable JsonText text) {
    switch (event) {
      case BEGIN_OBJECT, BEGIN_ARRAY -> {
        boolean object = event == Event.BEGIN_OBJECT;
        if (root.depth == depth) {
          root.beginContainer(object);
          navigator.checkRoot();
        }
        if (candidate.depth == depth) {
          candidate.beginContainer(object);
        } else if (navigator.depth == depth) {
          navigator.beginContainer(object);
        }
      }
      case END -> {
        if (sketching) {
          root.end(depth);
          navigator.checkRoot();
          candidate.end(depth);
        }
        navigator.end(depth);
      }
      case KEY_PART -> {
        inParts = true;
        gather(text);
        return;
      }
      case KEY -> {
        if (inParts) {
          gather(text);
          key(parts, 0, partsLength);
          endParts();
        } else {
          key(text.array(), text.offset(), text.length());
        }
      }
      case SCALAR_PART -> {
        scalarPart(text);
        return;
      }
      case STRING, NUMBER -> endScalar(text, event == Event.NUMBER);
      case TRUE, FALSE, NULL -> {
        if (beginScalar()) {
          scalar(event == Event.NULL ? JsonNull.INSTANCE : JsonBoolean.of(event == Event.TRUE));
        }
      }
    }
    refocus();
  }

  private void refocus() {
    sketching = candidate.depth != Listener.DEAF || root.depth != Listener.DEAF;
    if (!sketching) {
      focus(navigator.depth, navigator.focus(), navigator.names());
    } else if (root.depth == Listener.DEAF) {
      focus(candidate.depth, candidate.focus(), candidate.names());
    } else {
      int deepest = Math.max(root.depth, Math.max(navigator.depth, candidate.depth));
      focus(deepest, Focus.ALL, root.names());
    }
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

  private void scalarPart(JsonText text) {
    if (!inParts) {
      inParts = true;
      partsWanted = beginScalar();
    }
    if (partsWanted) {
      gather(text);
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
      if (beginScalar()) {
        scalar(convert(text.array(), text.offset(), text.length(), number));
      }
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
