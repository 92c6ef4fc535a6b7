package org.sluicejson.dom;

import java.io.ObjectInputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.internal.access.AccessErrors;
import org.sluicejson.dom.internal.access.Pointers;
import org.sluicejson.dom.internal.access.SpareSerializer;
import org.sluicejson.dom.internal.store.Document;

/**
 * A JSON value: an object, an array, a string, a number, a boolean or null.
 *
 * <pre>{@code
 * JsonValue order = Json.parse(text);
 * long id = order.at("items").at(0).at("id").asLong();
 * String note = order.find("note").map(JsonValue::asString).orElse("");
 * }</pre>
 *
 * <p>An access that does not fit the value throws a {@link JsonDataException} that says what was
 * asked for and what was there. Nothing is coerced, rounded to an integer or clamped.
 *
 * <p>Objects and arrays are mutable, with Java's usual reference semantics; scalars are immutable.
 * Many threads may read a tree that none changes. No depth can overflow the stack, and a container
 * that contains itself is a {@link org.sluicejson.core.JsonError#CYCLE} error.
 *
 * <p>Java's serialization writes a value as its JSON text, so a cycle or a lone surrogate is a
 * {@link java.io.NotSerializableException}.
 */
@SuppressWarnings("serial") // a SerialForm is written in its place
public abstract sealed class JsonValue implements Serializable
    permits JsonObject, JsonArray, JsonString, JsonNumber, JsonBoolean, JsonNull {
  JsonValue() {}

  /**
   * {@return the next value of a reader, as a tree} That lifts one element out of a huge array.
   *
   * @param reader stands before a value
   */
  public static JsonValue read(JsonReader reader) {
    return ValueReader.read(reader);
  }

  /** {@return which of the six kinds this is} */
  public final JsonKind kind() {
    // Tests for final classes cost less than a call that has six targets.
    if (this instanceof JsonString) {
      return JsonKind.STRING;
    } else if (this instanceof JsonNumber) {
      return JsonKind.NUMBER;
    } else if (this instanceof JsonObject) {
      return JsonKind.OBJECT;
    } else if (this instanceof JsonArray) {
      return JsonKind.ARRAY;
    }
    return isNull() ? JsonKind.NULL : JsonKind.BOOLEAN;
  }

  /** {@return whether this is JSON's null} */
  public final boolean isNull() {
    return this instanceof JsonNull;
  }

  /** {@return this value, which must be an object} */
  public final JsonObject asObject() {
    if (this instanceof JsonObject object) {
      return object;
    }
    throw isNot(JsonKind.OBJECT);
  }

  /** {@return this value, which must be an array} */
  public final JsonArray asArray() {
    if (this instanceof JsonArray array) {
      return array;
    }
    throw isNot(JsonKind.ARRAY);
  }

  /** {@return this value, which must be a number} */
  public final JsonNumber asNumber() {
    if (this instanceof JsonNumber number) {
      return number;
    }
    throw isNot(JsonKind.NUMBER);
  }

  /** {@return the text of this string} */
  public final String asString() {
    if (this instanceof JsonString string) {
      return string.value;
    }
    throw isNot(JsonKind.STRING);
  }

  /** {@return the value of this boolean} */
  public final boolean asBoolean() {
    if (this instanceof JsonBoolean flag) {
      return flag.value;
    }
    throw isNot(JsonKind.BOOLEAN);
  }

  /** {@return this number, which must be exactly an int, as 2 and 2.0 are} */
  public final int asInt() {
    return (int) asNumber().toLong(Integer.MIN_VALUE, Integer.MAX_VALUE, "int");
  }

  /** {@return this number, which must be exactly a long, as 2 and 2.0 are} */
  public final long asLong() {
    return asNumber().toLong(Long.MIN_VALUE, Long.MAX_VALUE, "long");
  }

  /** {@return this number, which must be an integer from 0 to 2^64 - 1, as unsigned bits} */
  public final long asUnsignedLong() {
    return asNumber().exact().toUnsignedLong();
  }

  /** {@return the double nearest to this number, which must not overflow} */
  public final double asDouble() {
    return asNumber().toDouble();
  }

  /** {@return the float nearest to this number, which must not overflow} */
  public final float asFloat() {
    return asNumber().toFloat();
  }

  /** {@return this number, an integer whose exponent adds at most 10,000 zeros} */
  public final BigInteger asBigInteger() {
    return asNumber().exact().toBigInteger();
  }

  /** {@return this number, exactly and with its scale} */
  public final BigDecimal asBigDecimal() {
    return asNumber().toBigDecimal();
  }

  /**
   * {@return a member of this object, which must have it}
   *
   * @param key its key
   */
  public final JsonValue at(String key) {
    if (!(this instanceof JsonObject object)) {
      throw AccessErrors.wrongKind("an object with the member " + Messages.quote(key), this, null);
    }
    JsonValue member = object.get(Objects.requireNonNull(key, "key"));
    if (member == null) {
      throw AccessErrors.noMember(object, key, null);
    }
    return member;
  }

  /**
   * {@return an element of this array, which must have it}
   *
   * @param index its index, from 0
   */
  public final JsonValue at(int index) {
    if (!(this instanceof JsonArray array)) {
      throw AccessErrors.wrongKind("an array with the element " + index, this, null);
    }
    return array.child(array.requireSlot(index));
  }

  /**
   * {@return a member, if this is an object and has it}
   *
   * @param key its key
   */
  public final Optional<JsonValue> find(String key) {
    return Optional.ofNullable(this instanceof JsonObject object ? object.get(key) : null);
  }

  /**
   * {@return an element, if this is an array and has it}
   *
   * @param index its index, from 0
   */
  public final Optional<JsonValue> find(int index) {
    return this instanceof JsonArray array && index >= 0 && index < array.size()
        ? Optional.of(array.get(index))
        : Optional.empty();
  }

  /**
   * {@return the value at a pointer, which must be there}
   *
   * @param pointer the path from this value
   */
  public final JsonValue atPointer(JsonPointer pointer) {
    return Pointers.at(this, pointer);
  }

  /**
   * {@return the value at a pointer, which must be there}
   *
   * @param pointer the path's text, or its URI fragment
   */
  public final JsonValue atPointer(String pointer) {
    return atPointer(JsonPointer.parse(pointer));
  }

  /**
   * {@return the value at a pointer, if one is there}
   *
   * @param pointer the path from this value
   */
  public final Optional<JsonValue> findPointer(JsonPointer pointer) {
    return Optional.ofNullable(Pointers.find(this, pointer));
  }

  /**
   * {@return the value at a pointer, if one is there}
   *
   * @param pointer the path's text, or its URI fragment
   */
  public final Optional<JsonValue> findPointer(String pointer) {
    return findPointer(JsonPointer.parse(pointer));
  }

  /**
   * Replaces or adds the value at a pointer, or changes nothing and throws. A container is created
   * where one is missing or null: an array if the next token is {@code -} or {@code 0}, or else an
   * object. An index may be at most the array's size, which appends, as {@code -} does; gaps are
   * never filled.
   *
   * @param pointer the path from this value; not the root
   * @param value what to put there
   * @return this value
   */
  public final JsonValue setAtPointer(JsonPointer pointer, JsonValue value) {
    Pointers.set(this, pointer, Objects.requireNonNull(value, "value"));
    return this;
  }

  /**
   * Does as {@link #setAtPointer(JsonPointer, JsonValue)}.
   *
   * @param pointer the path's text, or its URI fragment
   * @param value what to put there
   * @return this value
   */
  public final JsonValue setAtPointer(String pointer, JsonValue value) {
    return setAtPointer(JsonPointer.parse(pointer), value);
  }

  /**
   * Removes the value at a pointer, which must be there.
   *
   * @param pointer the path from this value; not the root
   * @return the removed value
   */
  public final JsonValue removeAtPointer(JsonPointer pointer) {
    return Pointers.remove(this, pointer);
  }

  /**
   * Removes the value at a pointer, which must be there.
   *
   * @param pointer the path's text, or its URI fragment
   * @return the removed value
   */
  public final JsonValue removeAtPointer(String pointer) {
    return removeAtPointer(JsonPointer.parse(pointer));
  }

  /**
   * {@return what the visitor's method for this kind of value returns}
   *
   * @param <R> the result
   * @param visitor acts on this value
   */
  public final <R extends @Nullable Object> R visit(JsonVisitor<R> visitor) {
    return switch (kind()) {
      case OBJECT -> visitor.visitObject((JsonObject) this);
      case ARRAY -> visitor.visitArray((JsonArray) this);
      case STRING -> visitor.visitString((JsonString) this);
      case NUMBER -> visitor.visitNumber((JsonNumber) this);
      case BOOLEAN -> visitor.visitBoolean((JsonBoolean) this);
      case NULL -> visitor.visitNull();
    };
  }

  /** {@return an equal value that shares no container with this one, and outlives any arena} */
  public JsonValue deepCopy() {
    return isContainer() ? Trees.copy(this) : this;
  }

  /**
   * Gives a handler the events of this value's text, as one document without parts.
   *
   * @param handler takes the events
   */
  public final void replay(JsonHandler handler) {
    new BasicParser(JsonHandler.joiningParts(handler), Trusted.PARSE).parse(snapshot());
  }

  /** {@return a reader of this value as it is now} */
  public final JsonReader reader() {
    return JsonReader.of(snapshot(), Trusted.PARSE);
  }

  private JsonSource snapshot() {
    return JsonSource.of(SpareSerializer.toBytes(this, Trusted.WRITE));
  }

  /**
   * Writes this as the writer's next value.
   *
   * @param writer stands where a value may come
   */
  public final void writeTo(JsonWriter writer) {
    WriterWalk.write(this, writer);
  }

  /**
   * {@return whether the other is the same JSON} Numbers compare by value, and the order of members
   * does not count. It takes time linear in the size.
   *
   * @param other any object
   */
  @Override
  public abstract boolean equals(@Nullable Object other);

  @Override
  public abstract int hashCode();

  /** {@return compact JSON, with NaN written as it is and a lone surrogate as U+FFFD} */
  @Override
  public String toString() {
    return SpareSerializer.toText(this, Trusted.DISPLAY);
  }

  final Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(this);
  }

  private void readObject(ObjectInputStream forged) throws ObjectStreamException {
    throw SerialForm.bypassed();
  }

  private void readObjectNoData() throws ObjectStreamException {
    throw SerialForm.bypassed();
  }

  @SuppressWarnings("ReferenceEquality") // identity is the point
  final boolean isSameAs(@Nullable JsonValue other) {
    return this == other;
  }

  final boolean isContainer() {
    return this instanceof JsonObject || this instanceof JsonArray;
  }

  /** Returns the document whose cells this is a view of, if it is a packed container. */
  @Nullable Document packedIn() {
    return null;
  }

  /** Returns whether this is a container whose cells still say all about it. */
  final boolean isUntouched() {
    Document document = packedIn();
    return document != null && Children.areUntouched(this, document);
  }

  private JsonDataException isNot(JsonKind wanted) {
    return AccessErrors.wrongKind(AccessErrors.describe(wanted), this, null);
  }
}
