package org.sluicejson.core.internal.write;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Bytes;

/** Knows which calls may come next on a writer, and refuses the others before they write. */
public final class WriteState {
  // The first three take a value.
  private static final byte ROOT = 0;
  private static final byte ELEMENT = 1;
  private static final byte MEMBER_VALUE = 2;
  private static final byte KEY = 3;
  private static final byte COMPLETE = 4;
  private static final byte IN_STRING = 5;
  private static final byte IN_KEY = 6;
  private static final byte FAILED = 7;
  private static final byte CLOSED = 8;
  private static final byte CLOSED_UNFINISHED = 9;

  /** A token that is written in pieces. */
  public enum Piecewise {
    /** A string value. */
    STRING(IN_STRING, "a string"),
    /** A key. */
    KEY(IN_KEY, "a key");

    private final byte state;
    private final String words;

    Piecewise(byte state, String words) {
      this.state = state;
      this.words = words;
    }
  }

  private byte state = ROOT;

  /** The state that follows a value in the innermost container. */
  private byte afterValue = COMPLETE;

  private boolean lent;
  private byte[] enclosing = Bytes.NONE;
  private int depth;
  private @Nullable RuntimeException failure;

  /** Returns the number of open containers. */
  int depth() {
    return depth;
  }

  /** Takes a scalar. */
  void value() {
    requireRoomForValue();
    state = afterValue;
  }

  /** Throws unless a value may come next. */
  void requireRoomForValue() {
    if (state > MEMBER_VALUE) {
      throw refusal("a value");
    }
  }

  /** Takes a key. */
  void key() {
    if (state != KEY) {
      throw refusal("a key");
    }
    state = MEMBER_VALUE;
  }

  /** Takes the start of a container. */
  void begin(boolean object) {
    value();
    if (depth == enclosing.length) {
      enclosing = Arrays.copyOf(enclosing, Math.max(2 * depth, 8));
    }
    enclosing[depth++] = afterValue;
    afterValue = object ? KEY : ELEMENT;
    state = afterValue;
  }

  /** Takes the end of a container. */
  void end(boolean object) {
    if (state != (object ? KEY : ELEMENT) || depth == 0) {
      throw refusal(object ? "the end of an object" : "the end of an array");
    }
    afterValue = enclosing[--depth];
    state = afterValue;
  }

  /** Returns whether such a token is open. */
  boolean isIn(Piecewise token) {
    return state == token.state;
  }

  /** Takes the start of a token in pieces. */
  void begin(Piecewise token) {
    if (token == Piecewise.KEY) {
      key();
    } else {
      value();
    }
    state = token.state;
  }

  /** Takes a piece of the open token. */
  void piece(Piecewise token) {
    if (!isIn(token)) {
      throw refusal("part of " + token.words);
    }
  }

  /** Takes the end of the open token. */
  void end(Piecewise token) {
    piece(token);
    state = token == Piecewise.KEY ? MEMBER_VALUE : afterValue;
  }

  /** Returns whether the root value has been written. */
  boolean isComplete() {
    return state == COMPLETE;
  }

  /** Takes the end of a document, after which another may begin. */
  void endDocument() {
    requireOwnOutput("the end of the document");
    if (state != COMPLETE) {
      throw refusal("the end of the document");
    }
    state = ROOT;
  }

  /** Throws if a document is unfinished. */
  void requireFinished() {
    if (state != ROOT && state != COMPLETE && state != CLOSED) {
      throw refusal("the end of the output");
    }
  }

  /** Lets a writer whose output has been taken start again. */
  void restart() {
    if (state == COMPLETE) {
      state = ROOT;
    }
  }

  /** Notes that a token was left half written, and returns the cause. */
  RuntimeException fail(RuntimeException cause) {
    state = FAILED;
    failure = cause;
    return cause;
  }

  /** Returns whether more may be sent to the stream. */
  boolean isUsable() {
    return state < FAILED;
  }

  /** Refuses all further calls, and throws if that leaves a document unfinished. */
  void close() {
    if (state < CLOSED && !lent) {
      try {
        requireFinished();
        state = CLOSED;
      } catch (IllegalStateException e) {
        state = CLOSED_UNFINISHED;
        throw e;
      }
    }
  }

  /** Starts as the writer of a value inside another's output. Closing it then does nothing. */
  void lend(boolean inArray) {
    lent = true;
    if (inArray) {
      state = ELEMENT;
      afterValue = ELEMENT;
    }
  }

  /** Refuses all further calls, and returns whether what was written is whole. */
  boolean takeBack() {
    boolean whole = depth == 0 && state == afterValue;
    state = CLOSED;
    return whole;
  }

  void requireOwnOutput(String what) {
    if (lent) {
      throw new IllegalStateException("Cannot write " + what + ": a codec writes one value");
    }
  }

  private IllegalStateException refusal(String what) {
    String why =
        switch (state) {
          case ROOT -> "the document has no value yet";
          case ELEMENT -> "an array is open";
          case MEMBER_VALUE -> "the last key needs its value";
          case KEY -> "an open object needs a key or its end";
          case COMPLETE -> "the document is complete (endDocument() lets another follow)";
          case IN_STRING, IN_KEY -> "a token that comes in pieces has not ended";
          case FAILED -> "an earlier call failed";
          default -> "the writer is closed";
        };
    return new IllegalStateException("Cannot write " + what + ": " + why, failure);
  }
}
