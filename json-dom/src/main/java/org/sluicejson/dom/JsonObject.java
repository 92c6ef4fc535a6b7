package org.sluicejson.dom;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.internal.access.AccessErrors;
import org.sluicejson.dom.internal.store.Document;
import org.sluicejson.dom.internal.store.KeyTable;

/**
 * An object: a mutable {@link Map} without nulls that keeps its members in the order they came,
 * with live views and fail-fast iterators.
 *
 * <pre>{@code
 * JsonObject user = new JsonObject().set("name", "Ada").set("born", 1815);
 * int born = user.getInt("born");
 * }</pre>
 *
 * <p>Lookup, addition and removal take constant time on average, and logarithmic time on keys that
 * were made to collide.
 */
@SuppressWarnings("serial") // a SerialForm is written in its place
public final class JsonObject extends JsonValue implements Map<String, JsonValue> {
  /** A parsed object is searched this often before it is worth the making of a key table. */
  private static final int SEARCHES_BEFORE_TABLE = 32;

  /** Null if this never was packed. See {@link Children} for how the fields work together. */
  @Nullable Document document;

  int first;
  int size;
  int modCount;
  @Nullable JsonValue[] children;

  /** A packed object makes it when it is first needed, and readers may race to do that. */
  private @Nullable KeyTable table;

  /** Whether other objects may have the same table, which then has no gaps and must not change. */
  private boolean sharesTable = true;

  /** A hint, so readers may race on it. */
  private byte searches;

  /** The number of its shape in the document, if it has one. */
  private final short shape;

  /** Creates an empty object. */
  public JsonObject() {
    this(KeyTable.EMPTY, Children.NONE);
  }

  /**
   * Creates an object of the given members, whose values are not copied.
   *
   * @param members the members, in order
   */
  public JsonObject(Map<String, ? extends JsonValue> members) {
    this();
    putAll(members);
  }

  JsonObject(Document document, int first, int size, int shape) {
    this.document = size == 0 && document.ownsMemory() ? document.husk() : document;
    this.first = first;
    this.size = size;
    children = Children.NONE;
    this.shape = (short) shape;
    table = size == 0 ? KeyTable.EMPTY : null;
  }

  /** Takes over an array of values for the slots of a table that has no gaps, and may be shared. */
  JsonObject(KeyTable table, @Nullable JsonValue[] values) {
    children = values;
    size = table.end;
    this.table = table;
    shape = 0;
  }

  /**
   * {@return a collector into an object, to which a repeated key is an error}
   *
   * @param <T> the items
   * @param key gives an item's key
   * @param value gives an item's value
   */
  public static <T> Collector<T, ?, JsonObject> collector(
      Function<? super T, String> key, Function<? super T, ? extends JsonValue> value) {
    return Collector.of(
        JsonObject::new,
        (object, item) -> object.addNew(key.apply(item), value.apply(item)),
        (left, right) -> {
          right.forEach(left::addNew);
          return left;
        });
  }

  private void addNew(String key, JsonValue value) {
    if (put(key, value) != null) {
      throw new JsonDataException(JsonError.DUPLICATE_KEY, "Duplicate key " + Messages.quote(key));
    }
  }

  /**
   * Replaces a member in its place, or adds it at the end.
   *
   * @param key the key
   * @param value the value
   * @return this object
   */
  public JsonObject set(String key, JsonValue value) {
    put(key, value);
    return this;
  }

  /**
   * Sets a member to a string.
   *
   * @param key the key
   * @param value the string, or null for {@code null}
   * @return this object
   */
  public JsonObject set(String key, @Nullable String value) {
    return set(key, JsonString.ofNullable(value));
  }

  /**
   * Sets a member to a string of one character.
   *
   * @param key the key
   * @param value the character
   * @return this object
   */
  public JsonObject set(String key, char value) {
    return set(key, String.valueOf(value));
  }

  /**
   * Sets a member to an integer.
   *
   * @param key the key
   * @param value the integer
   * @return this object
   */
  public JsonObject set(String key, long value) {
    return set(key, JsonNumber.of(value));
  }

  /**
   * Sets a member to a double.
   *
   * @param key the key
   * @param value the double
   * @return this object
   */
  public JsonObject set(String key, double value) {
    return set(key, JsonNumber.of(value));
  }

  /**
   * Sets a member to a float.
   *
   * @param key the key
   * @param value the float
   * @return this object
   */
  public JsonObject set(String key, float value) {
    return set(key, JsonNumber.of(value));
  }

  /**
   * Sets a member to a boolean.
   *
   * @param key the key
   * @param value the boolean
   * @return this object
   */
  public JsonObject set(String key, boolean value) {
    return set(key, JsonBoolean.of(value));
  }

  /**
   * Puts a member at a position, in linear time. A member that has the key already moves there.
   *
   * @param position how many members come before it
   * @param key the key
   * @param value the value
   * @return this object
   */
  public JsonObject insert(int position, String key, JsonValue value) {
    Objects.checkIndex(position, containsKey(key) ? size : size + 1);
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(value, "value");
    remove(key);
    put(key, value);
    rebuild(size);
    @Nullable String[] keys = table().keys;
    Collections.rotate(Arrays.asList(keys).subList(position, size), 1);
    Collections.rotate(Arrays.asList(children).subList(position, size), 1);
    table = new KeyTable(keys, size);
    return this;
  }

  /**
   * {@return a member that must be a string, without making a value of it}
   *
   * @param key its key
   */
  public String getString(String key) {
    return Children.getString(this, requireSlot(key));
  }

  /**
   * {@return a member that must be exactly an int, without making a value of it}
   *
   * @param key its key
   */
  public int getInt(String key) {
    return Children.getInt(this, requireSlot(key));
  }

  /**
   * {@return a member that must be exactly a long, without making a value of it}
   *
   * @param key its key
   */
  public long getLong(String key) {
    return Children.getLong(this, requireSlot(key));
  }

  /**
   * {@return a member that must be a number, without making a value of it}
   *
   * @param key its key
   */
  public double getDouble(String key) {
    return Children.getDouble(this, requireSlot(key));
  }

  /**
   * {@return a member that must be a boolean}
   *
   * @param key its key
   */
  public boolean getBoolean(String key) {
    return Children.getBoolean(this, requireSlot(key));
  }

  @Override
  public JsonObject deepCopy() {
    return super.deepCopy().asObject();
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
  public boolean containsKey(@Nullable Object key) {
    return slotOf(key) >= 0;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().contains(value);
  }

  @Override
  public @Nullable JsonValue get(@Nullable Object key) {
    KeyTable made = madeTable();
    int slot = made != null && key instanceof String text ? made.findConstant(text) : -1;
    if (slot < 0) {
      slot = slotOf(key);
    } else {
      checkOpen();
    }
    return slot < 0 ? null : child(slot);
  }

  @Override
  public @Nullable JsonValue put(String key, JsonValue value) {
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(value, "value");
    Children.beforeChange(this, document);
    int slot = table().find(key);
    if (slot >= 0) {
      JsonValue old = children[slot];
      children[slot] = value;
      return old;
    }
    if (sharesTable || table().end == children.length) {
      rebuild(Math.max(2 * size, 4));
    }
    children[table().end] = value;
    table().add(key);
    size++;
    modCount++;
    return null;
  }

  @Override
  public void putAll(Map<? extends String, ? extends JsonValue> members) {
    members.forEach(this::put);
  }

  @Override
  public @Nullable JsonValue remove(@Nullable Object key) {
    int slot = slotOf(key);
    return slot < 0 ? null : removeSlot(slot);
  }

  @Override
  public void clear() {
    checkOpen();
    if (document != null) {
      document.markEdited();
      document = document.husk();
    }
    children = Children.NONE;
    table = KeyTable.EMPTY;
    sharesTable = true;
    size = 0;
    modCount++;
  }

  @Override
  public Set<String> keySet() {
    return new MemberViews.Keys(this);
  }

  @Override
  public Collection<JsonValue> values() {
    return new MemberViews.Values(this);
  }

  @Override
  public Set<Entry<String, JsonValue>> entrySet() {
    return new MemberViews.Entries(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JsonObject object
        ? Trees.equal(this, object)
        : other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
  }

  @Override
  public int hashCode() {
    return Trees.hash(this);
  }

  /** Returns the slot of a key, or -1. */
  int slotOf(@Nullable Object key) {
    checkOpen();
    if (!(key instanceof String text)) {
      return -1;
    }
    KeyTable made = madeTable();
    return made != null ? made.find(text) : search(text);
  }

  /** Does as {@link #slotOf(Object)}, but tries a likely slot first. */
  int slotOf(String key, int likely) {
    return sharesTable && likely < size && keyAt(likely).equals(key) ? likely : slotOf(key);
  }

  private int search(String key) {
    Document packed = packedIn();
    if (packed == null || packed.knows(shape) || ++searches > SEARCHES_BEFORE_TABLE) {
      return table().find(key);
    }
    int slot = packed.find(key, first, size);
    checkOpen();
    return slot;
  }

  int requireSlot(String key) {
    int slot = slotOf(Objects.requireNonNull(key, "key"));
    if (slot < 0) {
      throw AccessErrors.noMember(this, key, null);
    }
    return slot;
  }

  /** Returns the first slot from the given one on that holds a member, or -1. */
  int nextSlot(int from) {
    if (size() == 0 || sharesTable) {
      return from < size ? from : -1;
    }
    KeyTable keys = table();
    for (int slot = Math.max(from, keys.start); slot < keys.end; slot++) {
      if (keys.keys[slot] != null) {
        return slot;
      }
    }
    return -1;
  }

  String keyAt(int slot) {
    Document packed = packedIn();
    if (packed == null) {
      return Objects.requireNonNull(table().keys[slot]);
    }
    String key = packed.key(packed.cells[first + 2 * slot]);
    checkOpen();
    return key;
  }

  /** Returns the keys, with a null in each gap. */
  @Nullable String[] keysBySlot() {
    checkOpen();
    return table().keys;
  }

  /** Makes the children, and returns {@link #keysBySlot}. */
  @Nullable String[] prefetchMembers() {
    Children.prefetch(this);
    return keysBySlot();
  }

  /** Returns the slot of the first member, or of a gap before it. */
  int firstSlot() {
    return sharesTable ? 0 : table().start;
  }

  KeyTable table() {
    KeyTable made = madeTable();
    return made != null ? made : makeTable();
  }

  private KeyTable makeTable() {
    Document packed = packedIn();
    if (packed == null) {
      return Objects.requireNonNull(madeTable()); // another reader has just unpacked this
    }
    KeyTable made = packed.table(first, size, shape);
    VarHandle.releaseFence();
    table = made;
    return made;
  }

  private @Nullable KeyTable madeTable() {
    KeyTable made = table;
    VarHandle.acquireFence();
    return made;
  }

  /** Removes a member. The others may move to new slots, in which case the table is new. */
  JsonValue removeSlot(int slot) {
    Children.beforeChange(this, document);
    if (sharesTable) {
      rebuild(size);
    }
    JsonValue old = child(slot);
    children[slot] = null;
    table().remove(slot);
    size--;
    modCount++;
    if (size < table().end / 4) {
      rebuild(2 * size);
    }
    return old;
  }

  /** Closes the gaps, in arrays of the given capacity. */
  private void rebuild(int capacity) {
    KeyTable old = table();
    @Nullable String[] keys = new String[capacity];
    @Nullable JsonValue[] values = new JsonValue[capacity];
    int count = 0;
    for (int slot = old.start; slot < old.end; slot++) {
      if (old.keys[slot] != null) {
        keys[count] = old.keys[slot];
        values[count++] = children[slot];
      }
    }
    table = new KeyTable(keys, count);
    sharesTable = false;
    children = values;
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
