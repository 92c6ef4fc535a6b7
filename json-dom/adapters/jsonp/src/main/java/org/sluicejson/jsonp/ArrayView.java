package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An array. It makes a view of an element each time that is asked for. */
final class ArrayView extends AbstractList<JsonValue> implements View, JsonArray, RandomAccess {
  private final org.sluicejson.dom.JsonArray tree;

  ArrayView(org.sluicejson.dom.JsonArray tree) {
    this.tree = tree;
  }

  @Override
  public org.sluicejson.dom.JsonArray tree() {
    return tree;
  }

  @Override
  public ValueType getValueType() {
    return ValueType.ARRAY;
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
  public JsonValue get(int index) {
    return Conversions.view(tree.get(index));
  }

  private @Nullable JsonValue find(int index) {
    return index >= 0 && index < size() ? get(index) : null;
  }

  @Override
  public JsonObject getJsonObject(int index) {
    return (JsonObject) get(index);
  }

  @Override
  public JsonArray getJsonArray(int index) {
    return (JsonArray) get(index);
  }

  @Override
  public JsonNumber getJsonNumber(int index) {
    return (JsonNumber) get(index);
  }

  @Override
  public JsonString getJsonString(int index) {
    return (JsonString) get(index);
  }

  @Override
  @SuppressWarnings("unchecked") // the API wants an element of another type to fail when it is read
  public <T extends JsonValue> List<T> getValuesAs(Class<T> type) {
    return (List<T>) this;
  }

  @Override
  public String getString(int index) {
    return getJsonString(index).getString();
  }

  @Override
  public @Nullable String getString(int index, @Nullable String otherwise) {
    return Scalars.stringOr(find(index), otherwise);
  }

  @Override
  public int getInt(int index) {
    return getJsonNumber(index).intValue();
  }

  @Override
  public int getInt(int index, int otherwise) {
    return Scalars.intOr(find(index), otherwise);
  }

  @Override
  public boolean getBoolean(int index) {
    return Scalars.asBoolean(get(index));
  }

  @Override
  public boolean getBoolean(int index, boolean otherwise) {
    return Scalars.booleanOr(find(index), otherwise);
  }

  @Override
  public boolean isNull(int index) {
    return tree.get(index).isNull();
  }

  @Override
  public Iterator<JsonValue> iterator() {
    var elements = tree.iterator(); // which makes all the children at once
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public JsonValue next() {
        return Conversions.view(elements.next());
      }
    };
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
}
