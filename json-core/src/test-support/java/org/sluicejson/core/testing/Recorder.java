package org.sluicejson.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonText;

/**
 * Notes each event as text, with parts joined, and checks the rules for parts as it goes. The
 * document {@code [1,"a"]} gives {@code begin, [, int64 1 1, string a, ]2, end}.
 */
public final class Recorder implements JsonHandler {
  private final List<String> events = new ArrayList<>();
  private final StringBuilder parts = new StringBuilder();
  private long partsLength;
  private int callbacks;
  private Runnable afterCallback = () -> {};

  /** Returns the events so far. */
  public List<String> events() {
    return List.copyOf(events);
  }

  /** Returns the number of callbacks so far, those for parts included. */
  public int callbacks() {
    return callbacks;
  }

  /** Sets what to do at the end of every callback, such as to pause or to throw. */
  public void afterCallback(Runnable action) {
    afterCallback = action;
  }

  /** Forgets the events. */
  public void clear() {
    events.clear();
    parts.setLength(0);
    partsLength = 0;
    callbacks = 0;
  }

  private void called() {
    callbacks++;
    afterCallback.run();
  }

  private void event(String event) {
    events.add(event);
    called();
  }

  private void gather(JsonText text) {
    String part = text.toString();
    partsLength += text.length();
    if (part.getBytes(UTF_8).length != text.length() || !text.contentEquals(part)) {
      throw new AssertionError("Not whole characters of UTF-8: " + part);
    } else if (text.totalLength() != partsLength) {
      throw new AssertionError("totalLength is " + text.totalLength() + ", not " + partsLength);
    }
    parts.append(part);
  }

  private void part(JsonText text) {
    gather(text);
    called();
  }

  private void token(String label, JsonText text) {
    gather(text);
    String event = label + " " + parts;
    parts.setLength(0);
    partsLength = 0;
    event(event);
  }

  @Override
  public void onDocumentBegin() {
    event("begin");
  }

  @Override
  public void onDocumentEnd() {
    event("end");
  }

  @Override
  public void onObjectBegin() {
    event("{");
  }

  @Override
  public void onObjectEnd(long size) {
    event("}" + size);
  }

  @Override
  public void onArrayBegin() {
    event("[");
  }

  @Override
  public void onArrayEnd(long size) {
    event("]" + size);
  }

  @Override
  public void onKeyPart(JsonText text) {
    part(text);
  }

  @Override
  public void onKey(JsonText text) {
    token("key", text);
  }

  @Override
  public void onStringPart(JsonText text) {
    part(text);
  }

  @Override
  public void onString(JsonText text) {
    token("string", text);
  }

  @Override
  public void onCommentPart(JsonText text) {
    part(text);
  }

  @Override
  public void onComment(JsonText text) {
    token("comment", text);
  }

  @Override
  public void onNumberPart(JsonText text) {
    part(text);
  }

  @Override
  public void onNumber(JsonText text) {
    token("number", text);
  }

  @Override
  public void onInt64(long value, JsonText text) {
    token("int64 " + value, text);
  }

  @Override
  public void onUint64(long value, JsonText text) {
    token("uint64 " + Long.toUnsignedString(value), text);
  }

  @Override
  public void onDouble(double value, JsonText text) {
    token("double " + value, text);
  }

  @Override
  public void onBoolean(boolean value) {
    event(String.valueOf(value));
  }

  @Override
  public void onNull() {
    event("null");
  }
}
