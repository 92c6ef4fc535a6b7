package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;
import org.sluicejson.core.internal.scan.SelectingHandler;

/**
 * The part of a query that runs inside the parser's loop. It counts the depth, and drops with a
 * comparison or two each event that is outside the current {@link Focus}. The rest it passes on.
 */
abstract class Sieve implements JsonHandler, SelectingHandler {
  enum Event {
    BEGIN_OBJECT,
    BEGIN_ARRAY,
    END,
    KEY_PART,
    KEY,
    SCALAR_PART,
    STRING,
    NUMBER,
    TRUE,
    FALSE,
    NULL
  }

  private static final long EVERY_KEY = -1;

  /** The number of open containers, without the one that an event begins or ends. */
  int depth;

  // The greatest depth at which each kind of event passes.
  private int keyHorizon;
  private int scalarHorizon;
  private int beginHorizon;
  private int endHorizon;

  /** Has the {@linkplain Names#bit bit} of each key that passes. */
  private long keyBits;

  /** Takes an event that has passed, with its text if it has any. */
  abstract void take(Event event, @Nullable JsonText text);

  /** Lets pass what a listener at a depth needs, and all that lies above it. */
  final void focus(int horizon, Focus focus, Names names) {
    boolean containers = focus == Focus.ALL || focus == Focus.NAMES_AND_CONTAINERS;
    keyHorizon = focus == Focus.NAMES_AT_ANY_DEPTH ? Integer.MAX_VALUE : horizon;
    keyBits = focus == Focus.ALL ? EVERY_KEY : names.bits;
    scalarHorizon = focus == Focus.ALL ? horizon : Listener.DEAF;
    beginHorizon = containers ? horizon : Listener.DEAF;
    endHorizon = containers ? horizon : horizon - 1;
  }

  @Override
  public final void onObjectBegin() {
    begin(Event.BEGIN_OBJECT);
  }

  @Override
  public final void onArrayBegin() {
    begin(Event.BEGIN_ARRAY);
  }

  private void begin(Event event) {
    if (depth <= beginHorizon) {
      take(event, null);
    }
    depth++;
  }

  @Override
  public final void onObjectEnd(long size) {
    onArrayEnd(size);
  }

  @Override
  public final void onArrayEnd(long size) {
    if (--depth <= endHorizon) {
      take(Event.END, null);
    }
  }

  @Override
  public final void onKeyPart(JsonText text) {
    if (depth <= keyHorizon) {
      keyBits = EVERY_KEY; // its last part says nothing about the key
      take(Event.KEY_PART, text);
    }
  }

  @Override
  public final void onKey(JsonText text) {
    if (depth <= keyHorizon
        && (keyBits & Names.bit(text.array(), text.offset(), text.length())) != 0) {
      take(Event.KEY, text);
    }
  }

  @Override
  public final void onStringPart(JsonText text) {
    scalar(Event.SCALAR_PART, text);
  }

  @Override
  public final void onNumberPart(JsonText text) {
    scalar(Event.SCALAR_PART, text);
  }

  @Override
  public final void onString(JsonText text) {
    scalar(Event.STRING, text);
  }

  @Override
  public final void onNumber(JsonText text) {
    scalar(Event.NUMBER, text);
  }

  @Override
  public final void onBoolean(boolean value) {
    scalar(value ? Event.TRUE : Event.FALSE, null);
  }

  @Override
  public final void onNull() {
    scalar(Event.NULL, null);
  }

  private void scalar(Event event, @Nullable JsonText text) {
    if (depth <= scalarHorizon) {
      take(event, text);
    }
  }
}
