package org.sluicejson.dom;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.internal.access.AccessErrors;
import org.sluicejson.dom.internal.store.Document;

/**
 * An array: a mutable {@link List} without nulls, with the costs and the fail-fast iterators of an
 * {@link java.util.ArrayList}.
 *
 * <pre>{@code
 * JsonArray primes = new JsonArray().append(2).append(3).append(5);
 * long last = primes.getLong(2);
 * }</pre>
 */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonArray extends JsonValue implements List<JsonValue>, RandomAccess {

  /** Null if this never was packed. See {@link Children} for how the fields work together. */
  @Nullable Document document;

  int first;
  int size;
  int modCount;
  @Nullable JsonValue[] children;

  /** Creates an empty array. */
  public JsonArray() {
    this(Children.NONE, 0);
  }

  /**
   * Creates an array of the given values, which are not copied.
   *
   * @param values the elements, in order
   */
  public JsonArray(Collection<? extends JsonValue> values) {
    this();
    addAll(values);
  }

  JsonArray(Document document, int first, int size) {
    this.document = size == 0 && document.ownsMemory() ? document.husk() : document;
    this.first = first;
    this.size = size;
    children = Children.NONE;
  }

  /** Takes over an array whose first slots hold the elements. */
  JsonArray(@Nullable JsonValue[] elements, int size) {

    children = elements;
    this.size = size;
  }

  /** {@return a collector of values into an array} */
  public static Collector<JsonValue, ?, JsonArray> collector() {
    return Collectors.toCollection(JsonArray::new);
  }

  /**
   * Adds a value at the end.
   *
   * @param value the value
   * @return this array
   */
  public JsonArray append(JsonValue value) {
    add(value);
    return this;
  }

  /**
   * Adds a string at the end.
   *
   * @param value the string, or null for {@code null}
   * @return this array
   */
  public JsonArray append(@Nullable String value) {
    return append(JsonString.ofNullable(value));
  }

  /**
   * Adds a string of one character at the end.
   *
   * @param value the character
   * @return this array
   */
  public JsonArray append(char value) {
    return append(String.valueOf(value));
  }

  /**
   * Adds an integer at the end.
   *
   * @param value the integer
   * @return this array
   */
  public JsonArray append(long value) {
    return append(JsonNumber.of(value));
  }

  /**
   * Adds a double at the end.
   *
   * @param value the double
   * @return this array
   */
  public JsonArray append(double value) {
    return append(JsonNumber.of(value));
  }

  /**
   * Adds a float at the end.
   *
   * @param value the float
   * @return this array
   */
  public JsonArray append(float value) {
    return append(JsonNumber.of(value));
  }

  /**
   * Adds a boolean at the end.
   *
   * @param value the boolean
   * @return this array
   */
  public JsonArray append(boolean value) {
    return append(JsonBoolean.of(value));
  }

  /**
   * {@return an element that must be a string, without making a value of it}
   *
   * @param index its index, from 0
   */
  public String getString(int index) {
    return Children.getString(this, requireSlot(index));
  }

  /**
   * {@return an element that must be exactly an int, without making a value of it}
   *
   * @param index its index, from 0
   */
  public int getInt(int index) {
    return Children.getInt(this, requireSlot(index));
  }

  /**
   * {@return an element that must be exactly a long, without making a value of it}
   *
   * @param index its index, from 0
   */
  public long getLong(int index) {
    return Children.getLong(this, requireSlot(index));
  }

  /**
   * {@return an element that must be a number, without making a value of it}
   *
   * @param index its index, from 0
   */
  public double getDouble(int index) {
    return Children.getDouble(this, requireSlot(index));
  }

  /**
   * {@return an element that must be a boolean}
   *
   * @param index its index, from 0
   */
  public boolean getBoolean(int index) {
    return Children.getBoolean(this, requireSlot(index));
  }

  @Override
  public JsonArray deepCopy() {
    return super.deepCopy().asArray();
  }

  @Override
  public int size() {
    checkOpen();
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public JsonValue get(int index) {
    return child(Objects.checkIndex(index, size()));
  }

  @Override
  public JsonValue set(int index, JsonValue value) {
    Objects.requireNonNull(value, "value");
    JsonValue old = get(index);
    unpack()[index] = value;
    return old;
  }

  @Override
  public boolean add(JsonValue value) {
    add(size, value);
    return true;
  }

  @Override
  public void add(int index, JsonValue value) {
    Objects.requireNonNull(value, "value");
    openGap(index, 1)[index] = value;
  }

  @Override
  public boolean addAll(Collection<? extends JsonValue> values) {
    return addAll(size, values);
  }

  @Override
  public boolean addAll(int index, Collection<? extends JsonValue> values) {
    JsonValue[] added = List.copyOf(values).toArray(new JsonValue[0]);
    System.arraycopy(added, 0, openGap(index, added.length), index, added.length);
    return added.length > 0;
  }

  @Override
  public JsonValue remove(int index) {
    JsonValue old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  public boolean removeIf(Predicate<? super JsonValue> filter) {
    return slice().removeIf(filter);
  }

  @Override
  public void clear() {
    removeRange(0, size());
  }

  @Override
  public boolean remove(@Nullable Object value) {
    return slice().remove(value);
  }

  @Override
  public boolean removeAll(Collection<?> values) {
    return slice().removeAll(values);
  }

  @Override
  public boolean retainAll(Collection<?> values) {
    return slice().retainAll(values);
  }

  @Override
  public boolean contains(@Nullable Object value) {
    return slice().contains(value);
  }

  @Override
  public boolean containsAll(Collection<?> values) {
    return slice().containsAll(values);
  }

  @Override
  public int indexOf(@Nullable Object value) {
    return slice().indexOf(value);
  }

  @Override
  public int lastIndexOf(@Nullable Object value) {
    return slice().lastIndexOf(value);
  }

  @Override
  public Object[] toArray() {
    return slice().toArray();
  }

  @Override
  public <T extends @Nullable Object> T[] toArray(T[] array) {
    return slice().toArray(array);
  }

  @Override
  public ListIterator<JsonValue> listIterator() {
    return slice().listIterator();
  }

  @Override
  public ListIterator<JsonValue> listIterator(int index) {
    return slice().listIterator(index);
  }

  @Override
  public List<JsonValue> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return new ArraySlice(this, from, to - from);
  }

  @Override
  public Iterator<JsonValue> iterator() {
    checkOpen();
    Children.prefetch(this);
    return new ElementIterator(this);
  }

  @Override
  public void forEach(Consumer<? super JsonValue> action) {
    iterator().forEachRemaining(action);
  }

  @Override
  public Spliterator<JsonValue> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  @Override
  public void sort(@Nullable Comparator<? super JsonValue> order) {
    slice().sort(order);
    modCount++;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonArray array ? Trees.equal(this, array) : slice().equals(other);
  }

  @Override
  public int hashCode() {
    return Trees.hash(this);
  }

  private List<JsonValue> slice() {
    return subList(0, size);
  }

  int requireSlot(int index) {
    if (index < 0 || index >= size()) {
      throw AccessErrors.noElement(this, Integer.toString(index), null);
    }
    return index;
  }

  private @Nullable JsonValue[] openGap(int index, int count) {
    Objects.checkIndex(index, size() + 1);
    @Nullable JsonValue[] elements = unpack();
    if (elements.length - size < count) {
      elements = Arrays.copyOf(elements, size + Math.max(count, Math.max(size / 2, 4)));
      children = elements;
    }
    System.arraycopy(elements, index, elements, index + count, size - index);
    size += count;
    modCount++;
    return elements;
  }

  void removeRange(int from, int to) {
    @Nullable JsonValue[] elements = unpack();
    System.arraycopy(elements, to, elements, from, size - to);
    Arrays.fill(elements, size - (to - from), size, null);
    size -= to - from;
    modCount++;
  }

  private @Nullable JsonValue[] unpack() {
    Children.beforeChange(this, document);
    return children;
  }

  @Override
  @Nullable Document packedIn() {
    return Children.withCells(document);
  }

  boolean isPacked() {
    return packedIn() != null;
  }

  void checkOpen() {
    Document held = document;
    if (held != null) {
      held.checkOpen();
    }
  }

  JsonValue child(int slot) {
    return Children.get(this, slot);
  }
}
