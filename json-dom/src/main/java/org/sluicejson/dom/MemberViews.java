package org.sluicejson.dom;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.AbstractCollection;
import java.util.AbstractSet;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.OutOfLine;
import org.sluicejson.dom.internal.store.KeyTable;

/** The live views of an object. */
final class MemberViews {
  private static final int ORDERED_SET = Spliterator.ORDERED | Spliterator.DISTINCT;

  /** Apart, so that a program that has no flat tree never waits for the handle. */
  private static final class Prefetch {
    @SuppressWarnings({"FieldCanBeFinal", "NonFinalStaticField"})
    private static MethodHandle members =
        OutOfLine.method(
            MethodHandles.lookup().in(JsonObject.class), "prefetchMembers", String[].class);
  }

  private MemberViews() {}

  private static @Nullable String[] prefetch(JsonObject object) {
    if (!object.isPacked()) {
      return object.keysBySlot();
    }
    try {
      return (String[]) Prefetch.members.invokeExact(object);
    } catch (Throwable e) {
      throw OutOfLine.unchecked(e);
    }
  }

  static final class Keys extends AbstractSet<String> {
    private final JsonObject object;

    Keys(JsonObject object) {
      this.object = object;
    }

    @Override
    public int size() {
      return object.size();
    }

    @Override
    public boolean contains(@Nullable Object key) {
      return object.containsKey(key);
    }

    @Override
    public boolean remove(@Nullable Object key) {
      return object.remove(key) != null;
    }

    @Override
    public Iterator<String> iterator() {
      return new MemberIterator<>(object, object.keysBySlot()) {
        @Override
        public String next() {
          return nextKey();
        }
      };
    }

    @Override
    public Spliterator<String> spliterator() {
      return Spliterators.spliterator(this, ORDERED_SET);
    }
  }

  static final class Values extends AbstractCollection<JsonValue> {
    private final JsonObject object;

    Values(JsonObject object) {
      this.object = object;
    }

    @Override
    public int size() {
      return object.size();
    }

    @Override
    public Iterator<JsonValue> iterator() {
      @Nullable String[] keys = prefetch(object);
      return new MemberIterator<>(object, keys) {
        @Override
        public JsonValue next() {
          nextKey();
          return members.child(slot);
        }
      };
    }

    @Override
    public Spliterator<JsonValue> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
    }
  }

  static final class Entries extends AbstractSet<Map.Entry<String, JsonValue>> {
    private final JsonObject object;

    Entries(JsonObject object) {
      this.object = object;
    }

    @Override
    public int size() {
      return object.size();
    }

    @Override
    public boolean contains(@Nullable Object other) {
      if (!(other instanceof Map.Entry<?, ?> entry)) {
        return false;
      }
      JsonValue value = object.get(entry.getKey());
      return value != null && value.equals(entry.getValue());
    }

    @Override
    public boolean remove(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && contains(entry)
          && object.remove(entry.getKey()) != null;
    }

    @Override
    public Iterator<Map.Entry<String, JsonValue>> iterator() {
      @Nullable String[] keys = prefetch(object);
      return new EntryIterator(object, keys);
    }

    @Override
    public Spliterator<Map.Entry<String, JsonValue>> spliterator() {
      return Spliterators.spliterator(this, ORDERED_SET);
    }
  }

  private static final class EntryIterator extends MemberIterator<Map.Entry<String, JsonValue>> {
    EntryIterator(JsonObject object, @Nullable String[] keys) {
      super(object, keys);
    }

    @Override
    public Map.Entry<String, JsonValue> next() {
      String key = nextKey();
      JsonValue value = members.child(slot);
      return new Member(members, slot, key, value);
    }
  }

  private abstract static class MemberIterator<T> implements Iterator<T> {
    final JsonObject members;
    private int expectedModCount;

    /** The members that have been returned and not removed. */
    private int passed;

    private @Nullable String[] keys;
    int slot;
    private boolean removable;

    MemberIterator(JsonObject members, @Nullable String[] keys) {
      this.members = members;
      expectedModCount = members.modCount;
      this.keys = keys;
      slot = members.firstSlot() - 1;
    }

    @Override
    public final boolean hasNext() {
      return passed != members.size || members.modCount != expectedModCount;
    }

    /** Moves to the next member, and returns its key. */
    final String nextKey() {
      checkUnchanged();
      members.checkOpen();
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      String key;
      do {
        key = keys[++slot];
      } while (key == null);
      passed++;
      removable = true;
      return key;
    }

    @Override
    public final void remove() {
      if (!removable) {
        throw new IllegalStateException("remove() must follow next()");
      }
      checkUnchanged();

      KeyTable before = members.table();
      members.removeSlot(slot);
      passed--;
      if (members.table() != before) {
        slot = passed - 1; // the gaps are closed, so slots are positions again
      }
      keys = members.keysBySlot();
      removable = false;
      expectedModCount = members.modCount;
    }

    private void checkUnchanged() {
      if (members.modCount != expectedModCount) {
        throw new ConcurrentModificationException();
      }
    }
  }

  /** Follows its member for as long as the object has it. */
  private static final class Member implements Map.Entry<String, JsonValue> {
    private final JsonObject object;
    private final int modCount;
    private final int slot;
    private final String key;
    private JsonValue value;

    Member(JsonObject object, int slot, String key, JsonValue value) {
      this.object = object;
      this.slot = slot;
      this.key = key;
      this.value = value;
      modCount = object.modCount;
    }

    @Override
    public String getKey() {
      return key;
    }

    @Override
    public JsonValue getValue() {

      return modCount == object.modCount ? object.child(slot) : object.getOrDefault(key, value);
    }

    @Override
    public JsonValue setValue(JsonValue newValue) {
      JsonValue old = getValue();
      object.replace(key, Objects.requireNonNull(newValue, "value"));
      value = newValue;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && key.equals(entry.getKey())
          && getValue().equals(entry.getValue());
    }

    @Override
    public int hashCode() {
      return key.hashCode() ^ getValue().hashCode();
    }

    @Override
    public String toString() {
      return key + "=" + getValue();
    }
  }
}
