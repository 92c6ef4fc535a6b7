package org.sluicejson.dom;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;

/** A live view of part of an array. Over the whole array, it supplies the bulk operations. */
final class ArraySlice extends AbstractList<JsonValue> implements RandomAccess {
  private final JsonArray array;
  private final int offset;
  private int size;

  ArraySlice(JsonArray array, int offset, int size) {
    this.array = array;
    this.offset = offset;
    this.size = size;
    modCount = array.modCount;
  }

  @Override
  public int size() {
    array.checkOpen();
    if (modCount != array.modCount) {
      throw new ConcurrentModificationException();
    }
    return size;
  }

  @Override
  public JsonValue get(int index) {
    return array.get(offset + Objects.checkIndex(index, size()));
  }

  @Override
  public JsonValue set(int index, JsonValue value) {
    return array.set(offset + Objects.checkIndex(index, size()), value);
  }

  @Override
  public void add(int index, JsonValue value) {
    array.add(offset + Objects.checkIndex(index, size() + 1), value);
    resized(1);
  }

  @Override
  public boolean addAll(Collection<? extends JsonValue> values) {
    return addAll(size, values);
  }

  @Override
  public boolean addAll(int index, Collection<? extends JsonValue> values) {
    int before = array.size();
    boolean changed = array.addAll(offset + Objects.checkIndex(index, size() + 1), values);
    resized(array.size() - before);
    return changed;
  }

  @Override
  public JsonValue remove(int index) {
    JsonValue old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  protected void removeRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    array.removeRange(offset + from, offset + to);
    resized(from - to);
  }

  /** Takes one pass, where removing through an iterator would be quadratic. */
  @Override
  public boolean removeIf(Predicate<? super JsonValue> filter) {
    List<JsonValue> kept = new ArrayList<>(this);
    kept.removeIf(filter);
    if (kept.size() == size()) {
      return false;
    }
    clear();
    addAll(kept);
    return true;
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return removeIf(values::contains);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    return removeIf(Predicate.not(values::contains));
  }

  @Override
  public Spliterator<JsonValue> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  private void resized(int change) {
    size += change;
    modCount = array.modCount;
  }
}
