package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;

/** The API's pull parser. Each event consumes its token, so it never waits for the next one. */
final class EventParser implements JsonParser {
  private static final org.sluicejson.dom.JsonNumber NO_NUMBER =
      org.sluicejson.dom.JsonNumber.of(0);

  private final org.sluicejson.core.JsonReader reader;

  /** Null for a parser of a tree. */
  private final @Nullable TextInput input;

  private final OpenContainers open = new OpenContainers();
  private @Nullable Event event;

  /** The current key or string. */
  private String text = "";

  private org.sluicejson.dom.JsonNumber number = NO_NUMBER;

  /** Where the last document ended, once the reader has looked beyond it. */
  private org.sluicejson.core.@Nullable JsonLocation documentEnd;

  /** Whether {@link #getValueStream} has made the input a sequence of documents. */
  private boolean sequence;

  EventParser(TextInput input, ParseOptions options) {
    this.input = input;
    reader = org.sluicejson.core.JsonReader.of(input.source(), options);
  }

  EventParser(JsonStructure structure) {
    input = null;
    reader = Errors.translating(() -> Conversions.tree(structure).reader());
  }

  @Override
  public boolean hasNext() {
    return open.depth() > 0 || hasNextDocument();
  }

  private boolean hasNextDocument() {
    if (event == null && !sequence) {
      return true;
    }
    try {
      if (documentEnd == null) {
        documentEnd = reader.location();
      }
      return sequence ? reader.hasNextDocument() : reader.hasNext();
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  @Override
  public Event next() {
    if (open.depth() == 0) {
      if (!hasNextDocument()) {
        throw new NoSuchElementException("The JSON text has ended");
      }
      documentEnd = null;
    }
    try {
      Event next = take(reader.peek());
      event = next;
      return next;
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  private Event take(JsonToken token) {
    switch (token) {
      case KEY -> {
        text = reader.nextKey();
        return Event.KEY_NAME;
      }
      case STRING -> {
        text = reader.nextString();
        return Event.VALUE_STRING;
      }
      case NUMBER -> {
        number = org.sluicejson.dom.JsonValue.read(reader).asNumber();
        return Event.VALUE_NUMBER;
      }
      case BOOLEAN -> {
        return reader.nextBoolean() ? Event.VALUE_TRUE : Event.VALUE_FALSE;
      }
      case BEGIN_OBJECT -> {
        reader.beginObject();
        open.push(true);
        return Event.START_OBJECT;
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        open.push(false);
        return Event.START_ARRAY;
      }
      case END_OBJECT -> {
        reader.endObject();
        open.pop();
        return Event.END_OBJECT;
      }
      case END_ARRAY -> {
        reader.endArray();
        open.pop();
        return Event.END_ARRAY;
      }
      default -> {
        reader.nextNull();
        return Event.VALUE_NULL;
      }
    }
  }

  @Override
  public @Nullable Event currentEvent() {
    return event;
  }

  @Override
  public String getString() {
    if (event == Event.KEY_NAME || event == Event.VALUE_STRING) {
      return text;
    } else if (event == Event.VALUE_NUMBER) {
      return number.toString();
    }
    throw notAt("a key, a string or a number");
  }

  @Override
  public boolean isIntegralNumber() {
    return number().isIntegral();
  }

  @Override
  public int getInt() {
    return number().intValue();
  }

  @Override
  public long getLong() {
    return number().longValue();
  }

  @Override
  public BigDecimal getBigDecimal() {
    return number().bigDecimalValue();
  }

  private NumberView number() {
    require(Event.VALUE_NUMBER);
    return new NumberView(number);
  }

  @Override
  public JsonLocation getLocation() {
    if (input == null) {
      return Location.UNKNOWN;
    }
    return input.locate(documentEnd != null ? documentEnd : Errors.translating(reader::location));
  }

  @Override
  public JsonValue getValue() {
    if (event == null) {
      throw notAt("a value");
    }
    return switch (event) {
      case START_OBJECT -> getObject();
      case START_ARRAY -> getArray();
      case KEY_NAME, VALUE_STRING -> new StringView(text);
      case VALUE_NUMBER -> number();
      case VALUE_TRUE -> JsonValue.TRUE;
      case VALUE_FALSE -> JsonValue.FALSE;
      case VALUE_NULL -> JsonValue.NULL;
      case END_OBJECT, END_ARRAY -> throw notAt("a value");
    };
  }

  @Override
  public JsonObject getObject() {
    require(Event.START_OBJECT);
    var object = new org.sluicejson.dom.JsonObject();
    boolean firstWins = reader.options().duplicateKeys() == DuplicateKeys.FIRST_WINS;
    while (next() == Event.KEY_NAME) {
      var value = readTree();
      if (!firstWins || !object.containsKey(text)) {
        object.put(text, value);
      }
    }
    return new ObjectView(object);
  }

  @Override
  public JsonArray getArray() {
    require(Event.START_ARRAY);
    var array = new org.sluicejson.dom.JsonArray();
    while (!takeEnd()) {
      array.add(readTree());
    }
    return new ArrayView(array);
  }

  @Override
  public Stream<JsonValue> getArrayStream() {
    require(Event.START_ARRAY);
    return children(this::nextValue);
  }

  @Override
  public Stream<Map.Entry<String, JsonValue>> getObjectStream() {
    require(Event.START_OBJECT);
    return children(
        () -> {
          next();
          return Map.entry(getString(), nextValue());
        });
  }

  @Override
  public Stream<JsonValue> getValueStream() {
    if (open.depth() > 0) {
      throw new IllegalStateException("The parser is inside an array or an object");
    }
    sequence = true;
    return LazyStream.of(
        this::hasNextDocument,
        () -> {
          documentEnd = null;
          return nextValue();
        });
  }

  private <T> Stream<T> children(Supplier<T> child) {
    int level = open.depth();
    return LazyStream.of(() -> open.depth() >= level && !takeEnd(), child);
  }

  /** Passes the end of the current container if that is next, and returns whether it was. */
  private boolean takeEnd() {
    JsonToken token = peek();
    boolean end = token == JsonToken.END_ARRAY || token == JsonToken.END_OBJECT;
    if (end) {
      next();
    }
    return end;
  }

  /** Reads a whole value, and stands at its last event. */
  private JsonValue nextValue() {
    JsonToken token = peek();
    if (token != JsonToken.BEGIN_OBJECT && token != JsonToken.BEGIN_ARRAY) {
      next();
      return getValue();
    }
    JsonValue container = Conversions.view(readTree());
    event = token == JsonToken.BEGIN_OBJECT ? Event.END_OBJECT : Event.END_ARRAY;
    return container;
  }

  @Override
  public void skipArray() {
    leave(open.depthOfInnermost(false));
  }

  @Override
  public void skipObject() {
    leave(open.depthOfInnermost(true));
  }

  private void leave(int level) {
    while (level > 0 && open.depth() >= level) {
      switch (peek()) {
        case KEY, END_OBJECT, END_ARRAY -> next();
        default -> skipValue();
      }
    }
  }

  private JsonToken peek() {
    try {
      return reader.peek();
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  private void skipValue() {
    try {
      reader.skipValue();
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  private org.sluicejson.dom.JsonValue readTree() {
    try {
      return org.sluicejson.dom.JsonValue.read(reader);
    } catch (RuntimeException e) {
      throw translate(e);
    }
  }

  @Override
  public void close() {
    reader.close();
    if (input != null) {
      input.close();
    }
  }

  private void require(Event wanted) {
    if (event != wanted) {
      throw notAt(wanted.name());
    }
  }

  private IllegalStateException notAt(String wanted) {
    return new IllegalStateException(
        "The parser must be at " + wanted + ", but is at " + (event == null ? "the start" : event));
  }

  private RuntimeException translate(RuntimeException failure) {
    return input == null ? Errors.of(failure) : input.translate(failure);
  }
}
