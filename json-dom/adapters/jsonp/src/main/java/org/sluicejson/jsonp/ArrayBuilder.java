package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Builds an array, and is empty again afterwards. */
final class ArrayBuilder implements JsonArrayBuilder {
  private org.sluicejson.dom.JsonArray elements;

  ArrayBuilder(org.sluicejson.dom.JsonArray elements) {
    this.elements = elements;
  }

  private JsonArrayBuilder append(Object value) {
    var tree = Conversions.tree(value);
    elements.add(tree);
    return this;
  }

  private JsonArrayBuilder insert(int index, Object value) {
    var tree = Conversions.tree(value);
    elements.add(index, tree);
    return this;
  }

  private JsonArrayBuilder replace(int index, Object value) {
    var tree = Conversions.tree(value);
    elements.set(index, tree);
    return this;
  }

  @Override
  public JsonArrayBuilder add(JsonValue value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(String value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(BigDecimal value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(BigInteger value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(int value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(long value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(double value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(boolean value) {
    return append(value);
  }

  @Override
  public JsonArrayBuilder add(JsonObjectBuilder builder) {
    return append(builder);
  }

  @Override
  public JsonArrayBuilder add(JsonArrayBuilder builder) {
    return append(builder);
  }

  @Override
  public JsonArrayBuilder add(int index, JsonValue value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, String value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, BigDecimal value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, BigInteger value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, int value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, long value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, double value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, boolean value) {
    return insert(index, value);
  }

  @Override
  public JsonArrayBuilder add(int index, JsonObjectBuilder builder) {
    return insert(index, builder);
  }

  @Override
  public JsonArrayBuilder add(int index, JsonArrayBuilder builder) {
    return insert(index, builder);
  }

  @Override
  public JsonArrayBuilder set(int index, JsonValue value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, String value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, BigDecimal value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, BigInteger value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, int value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, long value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, double value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, boolean value) {
    return replace(index, value);
  }

  @Override
  public JsonArrayBuilder set(int index, JsonObjectBuilder builder) {
    return replace(index, builder);
  }

  @Override
  public JsonArrayBuilder set(int index, JsonArrayBuilder builder) {
    return replace(index, builder);
  }

  @Override
  public JsonArrayBuilder addNull() {
    return append(JsonValue.NULL);
  }

  @Override
  public JsonArrayBuilder addAll(JsonArrayBuilder builder) {
    builder.build().forEach(this::append);
    return this;
  }

  @Override
  public JsonArrayBuilder remove(int index) {
    elements.remove(index);
    return this;
  }

  @Override
  public JsonArray build() {
    JsonArray array = new ArrayView(elements);
    elements = new org.sluicejson.dom.JsonArray();
    return array;
  }
}
