package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An object. It makes a view of a member each time that is asked for. */
final class ObjectView extends AbstractMap<String, JsonValue> implements View, JsonObject {
  private final org.sluicejson.dom.JsonObject tree;

  ObjectView(org.sluicejson.dom.JsonObject tree) {
    this.tree = tree;
  }

  @Override
  public org.sluicejson.dom.JsonObject tree() {
    return tree;
  }

  @Override
  public ValueType getValueType() {
    return ValueType.OBJECT;
  }

  @Override
  public JsonValue getValue(String pointer) {
    return new Pointer(pointer).getValue(this);
  }

  @Override
  public int size() {
    return tree.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return tree.containsKey(key);
  }

  @Override
  public @Nullable JsonValue get(@Nullable Object key) {
    var member = tree.get(key);
    return member == null ? null : Conversions.view(member);
  }

  /** The API asks for a NullPointerException when a member is missing. */
  private JsonValue require(String key) {
    return Objects.requireNonNull(
        get(key), () -> "The object has no member " + new StringView(key));
  }

  @Override
  public @Nullable JsonArray getJsonArray(String key) {
    return (JsonArray) get(key);
  }

  @Override
  public @Nullable JsonObject getJsonObject(String key) {
    return (JsonObject) get(key);
  }

  @Override
  public @Nullable JsonNumber getJsonNumber(String key) {
    return (JsonNumber) get(key);
  }

  @Override
  public @Nullable JsonString getJsonString(String key) {
    return (JsonString) get(key);
  }

  @Override
  public String getString(String key) {
    return ((JsonString) require(key)).getString();
  }

  @Override
  public @Nullable String getString(String key, @Nullable String otherwise) {
    return Scalars.stringOr(get(key), otherwise);
  }

  @Override
  public int getInt(String key) {
    return ((JsonNumber) require(key)).intValue();
  }

  @Override
  public int getInt(String key, int otherwise) {
    return Scalars.intOr(get(key), otherwise);
  }

  @Override
  public boolean getBoolean(String key) {
    return Scalars.asBoolean(require(key));
  }

  @Override
  public boolean getBoolean(String key, boolean otherwise) {
    return Scalars.booleanOr(get(key), otherwise);
  }

  @Override
  public boolean isNull(String key) {
    return require(key).getValueType() == ValueType.NULL;
  }

  @Override
  public Set<String> keySet() {
    return Collections.unmodifiableSet(tree.keySet());
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super JsonValue> action) {
    tree.forEach((key, member) -> action.accept(key, Conversions.view(member)));
  }

  @Override
  public Set<Entry<String, JsonValue>> entrySet() {
    return new Members();
  }

  @Override
  public JsonValue remove(@Nullable Object key) {
    throw new UnsupportedOperationException("A JsonObject is immutable");
  }

  @Override
  public void clear() {
    throw new UnsupportedOperationException("A JsonObject is immutable");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return Equality.equal(this, other);
  }

  @Override
  public int hashCode() {
    return Equality.hash(this);
  }

  @Override
  public String toString() {
    return tree.toString();
  }

  private final class Members extends AbstractSet<Entry<String, JsonValue>> {
    @Override
    public int size() {
      return tree.size();
    }

    @Override
    public boolean contains(@Nullable Object other) {
      return other instanceof Entry<?, ?> entry
          && containsKey(entry.getKey())
          && Objects.equals(get(entry.getKey()), entry.getValue());
    }

    @Override
    public Iterator<Entry<String, JsonValue>> iterator() {
      var members = tree.entrySet().iterator();
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          return members.hasNext();
        }

        @Override
        public Entry<String, JsonValue> next() {
          var member = members.next();
          return new SimpleImmutableEntry<>(member.getKey(), Conversions.view(member.getValue()));
        }
      };
    }
  }
}
