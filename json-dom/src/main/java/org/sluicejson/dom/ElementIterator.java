package org.sluicejson.dom;

import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** The iterator of an array, which is leaner than that of its slice. */
final class ElementIterator implements Iterator<JsonValue> {
  private final JsonArray array;
  private int expectedModCount;
  private int next;
  private boolean removable;

  ElementIterator(JsonArray array) {
    this.array = array;
    expectedModCount = array.modCount;
  }

  @Override
  public boolean hasNext() {
    return next != array.size;
  }

  @Override
  public JsonValue next() {
    checkUnchanged();
    if (next >= array.size()) {
      throw new NoSuchElementException();
    }
    removable = true;
    return array.child(next++);
  }

  @Override
  public void remove() {
    if (!removable) {
      throw new IllegalStateException("remove() must follow next()");
    }
    checkUnchanged();
    array.remove(--next);
    removable = false;
    expectedModCount = array.modCount;
  }

  @Override
  public void forEachRemaining(Consumer<? super JsonValue> action) {
    Iterator.super.forEachRemaining(action);
    checkUnchanged();
  }

  private void checkUnchanged() {
    if (array.modCount != expectedModCount) {
      throw new ConcurrentModificationException();
    }
  }
}
