package org.sluicejson.dom;

import java.lang.invoke.MethodHandles;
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
import org.sluicejson.core.internal.scan.Shapes;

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
public final class JsonObject extends JsonValue implements Map<String, JsonValue> {
  /** A parsed object is searched this often before it is worth the making of a key table. */
  private static final int SEARCHES_BEFORE_TABLE = 32;

  /** A larger one keeps its keys, so that starting to iterate takes constant time. */
  private static final int LARGEST_WITHOUT_TABLE = 64;

  private static final VarHandle CHILDREN = Children.field(MethodHandles.lookup());

  /** Null if this was built in code. See {@link Children} for how the fields work together. */
  private final @Nullable Document document;

  int first;
  int size;
  int modCount;
  @Nullable JsonValue[] children;

  /** Made when first needed. */
  private volatile @Nullable KeyTable table;

  /** A hint, so readers may race on it. */
  private short searches;

  /** The number of its shape in the document, if it has one. */
  private final short shape;

  /** Creates an empty object. */
  public JsonObject() {
    document = null;
    first = Children.UNPACKED;
    shape = Shapes.NONE;
    children = Children.NONE;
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
    this.document = document;
    this.first = first;
    this.size = size;
    this.shape = (short) shape;
    children = Children.NONE;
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
    int slot = requireSlot(key);
    try {
      return isPacked() ? Children.getString(document(), cellOf(slot)) : child(slot).asString();
    } catch (JsonDataException e) {
      throw Failures.inChild("member " + Messages.quote(key), e);
    }
  }

  /**
   * {@return a member that must be exactly an int, without making a value of it}
   *
   * @param key its key
   */
  public int getInt(String key) {
    int slot = requireSlot(key);
    try {
      return isPacked() ? Children.getInt(document(), cellOf(slot)) : child(slot).asInt();
    } catch (JsonDataException e) {
      throw Failures.inChild("member " + Messages.quote(key), e);
    }
  }

  /**
   * {@return a member that must be exactly a long, without making a value of it}
   *
   * @param key its key
   */
  public long getLong(String key) {
    int slot = requireSlot(key);
    try {
      return isPacked() ? Children.getLong(document(), cellOf(slot)) : child(slot).asLong();
    } catch (JsonDataException e) {
      throw Failures.inChild("member " + Messages.quote(key), e);
    }
  }

  /**
   * {@return a member that must be a number, without making a value of it}
   *
   * @param key its key
   */
  public double getDouble(String key) {
    int slot = requireSlot(key);
    try {
      return isPacked() ? Children.getDouble(document(), cellOf(slot)) : child(slot).asDouble();
    } catch (JsonDataException e) {
      throw Failures.inChild("member " + Messages.quote(key), e);
    }
  }

  /**
   * {@return a member that must be a boolean}
   *
   * @param key its key
   */
  public boolean getBoolean(String key) {
    int slot = requireSlot(key);
    try {
      return peek(slot).asBoolean();
    } catch (JsonDataException e) {
      throw Failures.inChild("member " + Messages.quote(key), e);
    }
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
    KeyTable made = table;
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
    unpack();
    int slot = table().find(key);
    if (slot >= 0) {
      JsonValue old = children[slot];
      children[slot] = value;
      return old;
    }
    if (table().end == children.length) {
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
    markEdited();
    children = Children.NONE;
    table = null;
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
    KeyTable made = table;
    return made != null ? made.find(text) : search(text);
  }

  /** Does as {@link #slotOf(Object)}, but tries a likely slot first. */
  int slotOf(String key, int likely) {
    return isPacked() && likely < size && keyAt(likely).equals(key) ? likely : slotOf(key);
  }

  private int search(String key) {
    if (!isPacked() || ++searches > SEARCHES_BEFORE_TABLE) {
      return table().find(key);
    }
    int slot = document().find(key, first, size);
    checkOpen();
    return slot;
  }

  int requireSlot(String key) {
    int slot = slotOf(Objects.requireNonNull(key, "key"));
    if (slot < 0) {
      throw Failures.noMember(this, key, null);
    }
    return slot;
  }

  /** Returns the first slot from the given one on that holds a member, or -1. */
  int nextSlot(int from) {
    if (size() == 0 || isPacked()) {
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
    if (!isPacked()) {
      return Objects.requireNonNull(table().keys[slot]);
    }
    String key = document().key(document().cells[first + 2 * slot]);
    checkOpen();
    return key;
  }

  /** Returns the keys, with a null in each gap. A small parsed object does not keep them. */
  @Nullable String[] keysBySlot() {
    checkOpen();
    return table == null && isPacked() && size <= LARGEST_WITHOUT_TABLE
        ? document().sharedKeys(first, size, shape)
        : table().keys;
  }

  /** Makes the children, and returns {@link #keysBySlot}. */
  @Nullable String[] prefetchMembers() {
    prefetch();
    return keysBySlot();
  }

  /** Returns the slot of the first member, or of a gap before it. */
  int firstSlot() {
    KeyTable made = table;
    return made == null ? 0 : made.start;
  }

  KeyTable table() {
    KeyTable made = table;
    if (made == null) {
      made = isPacked() ? document().table(first, size) : new KeyTable(new String[0], 0);
      table = made;
    }
    return made;
  }

  /** Removes a member. The others may move to new slots, in which case the table is new. */
  JsonValue removeSlot(int slot) {
    unpack();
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
    children = values;
  }

  void unpack() {
    checkOpen();
    if (isPacked()) {
      table = new KeyTable(document().keys(first, size), size);
      prefetch();
      for (int slot = 0; slot < size; slot++) {
        child(slot);
      }
      markEdited();
    }
  }

  private void markEdited() {
    if (isPacked()) {
      document().edited = true;
      first = Children.UNPACKED;
    }
  }

  boolean isPacked() {
    return first != Children.UNPACKED;
  }

  @Override
  boolean isUntouched() {
    return isPacked() && (children == Children.NONE || !document().edited);
  }

  Document document() {
    return Objects.requireNonNull(document);
  }

  void checkOpen() {
    if (document != null) {
      document.checkOpen();
    }
  }

  private int cellOf(int slot) {
    return first + 2 * slot + 1;
  }

  /** Returns the child in a slot, and remembers it. */
  JsonValue child(int slot) {
    JsonValue child = Children.made(children, slot);
    return child != null ? child : makeChild(slot);
  }

  private JsonValue makeChild(int slot) {
    if (children == Children.NONE) {
      CHILDREN.compareAndSet(this, Children.NONE, new JsonValue[size]);
    }
    return Children.remember(children, slot, document(), cellOf(slot));
  }

  /** Returns the child in a slot, to be read and dropped. */
  JsonValue peek(int slot) {
    JsonValue child = Children.made(children, slot);
    return child != null ? child : Children.make(document(), cellOf(slot));
  }

  /** Makes all children at once if none has been made, which costs less than one by one. */
  void prefetch() {
    checkOpen();
    if (children == Children.NONE && size > 0) {
      CHILDREN.compareAndSet(this, Children.NONE, Children.makeAll(document(), first + 1, size, 2));
    }
  }
}
