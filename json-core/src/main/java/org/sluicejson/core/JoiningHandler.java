package org.sluicejson.core;

import java.util.Objects;
import org.sluicejson.core.internal.Bytes;

/** Gathers the parts of each token, and passes it on whole. */
final class JoiningHandler implements JsonHandler {
  /** A larger buffer is dropped between documents. */
  private static final int RETAINED_BYTES = 1 << 20;

  private final JsonHandler delegate;
  private final JsonText whole = new JsonText();
  private byte[] buffer = Bytes.NONE;

  JoiningHandler(JsonHandler delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /** A part knows its own place in the token, so an abandoned token leaves nothing to clear. */
  private void keep(JsonText part) {
    buffer = Bytes.withRoom(buffer, part.totalLength());
    int at = (int) part.totalLength() - part.length();
    System.arraycopy(part.array(), part.offset(), buffer, at, part.length());
  }

  private JsonText join(JsonText rest) {
    if (rest.totalLength() == rest.length()) {
      return rest;
    }
    keep(rest);
    return whole.set(buffer, 0, (int) rest.totalLength(), 0, rest.endsNumber());
  }

  private void trim() {
    if (buffer.length > RETAINED_BYTES) {
      buffer = Bytes.NONE;
      whole.clear();
    }
  }

  @Override
  public void onDocumentBegin() {
    trim();
    delegate.onDocumentBegin();
  }

  @Override
  public void onDocumentEnd() {
    trim();
    delegate.onDocumentEnd();
  }

  @Override
  public void onObjectBegin() {
    delegate.onObjectBegin();
  }

  @Override
  public void onObjectEnd(long size) {
    delegate.onObjectEnd(size);
  }

  @Override
  public void onArrayBegin() {
    delegate.onArrayBegin();
  }

  @Override
  public void onArrayEnd(long size) {
    delegate.onArrayEnd(size);
  }

  @Override
  public void onKeyPart(JsonText text) {
    keep(text);
  }

  @Override
  public void onKey(JsonText text) {
    delegate.onKey(join(text));
  }

  @Override
  public void onStringPart(JsonText text) {
    keep(text);
  }

  @Override
  public void onString(JsonText text) {
    delegate.onString(join(text));
  }

  @Override
  public void onNumberPart(JsonText text) {
    keep(text);
  }

  @Override
  public void onInt64(long value, JsonText text) {
    delegate.onInt64(value, join(text));
  }

  @Override
  public void onUint64(long value, JsonText text) {
    delegate.onUint64(value, join(text));
  }

  @Override
  public void onDouble(double value, JsonText text) {
    delegate.onDouble(value, join(text));
  }

  @Override
  public void onNumber(JsonText text) {
    delegate.onNumber(join(text));
  }

  @Override
  public void onBoolean(boolean value) {
    delegate.onBoolean(value);
  }

  @Override
  public void onNull() {
    delegate.onNull();
  }

  @Override
  public void onCommentPart(JsonText text) {
    keep(text);
  }

  @Override
  public void onComment(JsonText text) {
    delegate.onComment(join(text));
  }
}
