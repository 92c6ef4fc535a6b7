package org.sluicejson;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Builds containers from the arguments of {@link Json#object} and {@link Json#array}. */
final class Literals {
  private Literals() {}

  static JsonObject object(@Nullable Object[] keysAndValues) {
    if (keysAndValues.length % 2 != 0) {
      throw new IllegalArgumentException("The last key has no value");
    }
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (!(keysAndValues[i] instanceof String key)) {
        throw new IllegalArgumentException("Argument " + (i + 1) + " is a key, and not a String");
      } else if (object.put(key, value(keysAndValues[i + 1])) != null) {
        throw new IllegalArgumentException("The key " + Messages.quote(key) + " is given twice");
      }
    }
    return object;
  }

  static JsonArray array(@Nullable Object @Nullable [] values) {
    JsonArray array = new JsonArray();
    if (values == null) { // what Java passes for array(null)
      return array.append(JsonNull.INSTANCE);
    }
    for (Object value : values) {
      array.add(value(value));
    }
    return array;
  }

  private static JsonValue value(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof JsonValue tree) {
      return tree;
    } else if (value instanceof CharSequence || value instanceof Character) {
      return JsonString.of(value.toString());
    } else if (value instanceof Boolean flag) {
      return JsonBoolean.of(flag);
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return JsonNumber.of(((Number) value).longValue());
    } else if (value instanceof Double number) {
      return JsonNumber.of(number.doubleValue());
    } else if (value instanceof Float number) {
      return JsonNumber.of(number.floatValue());
    } else if (value instanceof BigInteger number) {
      return JsonNumber.of(number);
    } else if (value instanceof BigDecimal number) {
      return JsonNumber.of(number);
    }
    return Binding.MAPPER.valueFrom(value);
  }
}
