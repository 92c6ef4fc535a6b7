package org.sluicejson.jsonp;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonStructure;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/**
 * Goes between the library's trees and the API's values, which are views of them. No tree is
 * changed once it has a view, so views and builders share their children.
 */
final class Conversions {
  /** A container whose children are being converted. */
  private record Level(Object source, Iterator<?> children, JsonValue tree) {}

  private Conversions() {}

  static jakarta.json.JsonValue view(JsonValue tree) {
    if (tree instanceof JsonString) {
      return new StringView(tree.asString());
    } else if (tree instanceof JsonNumber number) {
      return new NumberView(number);
    } else if (tree instanceof JsonObject object) {
      return new ObjectView(object);
    } else if (tree instanceof JsonArray array) {
      return new ArrayView(array);
    } else if (tree.isNull()) {
      return jakarta.json.JsonValue.NULL;
    }
    return tree.asBoolean() ? jakarta.json.JsonValue.TRUE : jakarta.json.JsonValue.FALSE;
  }

  /** Returns the view of a changed document. The API lets an object become an array unchecked. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T extends JsonStructure> T document(JsonValue tree) {
    if (view(tree) instanceof JsonStructure structure) {
      return (T) structure;
    }
    throw new JsonException("The document must stay an object or an array");
  }

  /** Returns the tree of any provider's value, or of plain maps, collections and scalars. */
  static JsonValue tree(Object value) {
    JsonValue root = withoutChildren(Objects.requireNonNull(value, "value"));
    if (hasChildrenToConvert(value)) {
      fill(value, root);
    }
    return root;
  }

  private static void fill(Object source, JsonValue root) {
    Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Level> levels = new ArrayDeque<>();
    enclosing.add(source);
    levels.push(levelOf(source, root));
    while (!levels.isEmpty()) {
      Level level = levels.element();
      if (!level.children.hasNext()) {
        enclosing.remove(levels.pop().source);
        continue;
      }
      Object child = level.children.next();
      String key = null;
      if (level.tree instanceof JsonObject && child instanceof Map.Entry<?, ?> member) {
        key = keyOf(member);
        child = member.getValue();
      }
      if (child instanceof Optional<?> optional) {
        if (optional.isEmpty()) {
          continue;
        }
        child = optional.get();
      }
      JsonValue tree = withoutChildren(child);
      if (key != null) {
        level.tree.asObject().put(key, tree);
      } else {
        level.tree.asArray().add(tree);
      }
      if (child != null && hasChildrenToConvert(child)) {
        if (!enclosing.add(child)) {
          throw new IllegalArgumentException("A map or a collection contains itself");
        }
        levels.push(levelOf(child, tree));
      }
    }
  }

  private static Level levelOf(Object source, JsonValue tree) {
    Collection<?> children =
        source instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) source;
    return new Level(source, children.iterator(), tree);
  }

  private static String keyOf(Map.Entry<?, ?> member) {
    if (member.getKey() instanceof String key) {
      return key;
    }
    throw new IllegalArgumentException("The keys of a map must be strings");
  }

  private static boolean hasChildrenToConvert(Object value) {
    return !(value instanceof View) && (value instanceof Map || value instanceof Collection);
  }

  /** Converts all of a scalar or a view, and makes an empty tree for any other container. */
  private static JsonValue withoutChildren(@Nullable Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof View view) {
      return view.tree();
    } else if (value instanceof Map) {
      return new JsonObject();
    } else if (value instanceof Collection) {
      return new JsonArray();
    } else if (value instanceof jakarta.json.JsonValue scalar) {
      return scalar(scalar);
    } else if (value instanceof String text) {
      return JsonString.of(text);
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof Boolean flag) {
      return JsonBoolean.of(flag);
    } else if (value instanceof JsonObjectBuilder builder) {
      return tree(builder.build());
    } else if (value instanceof JsonArrayBuilder builder) {
      return tree(builder.build());
    }
    throw new IllegalArgumentException("JSON has no value for a " + value.getClass().getName());
  }

  private static JsonValue scalar(jakarta.json.JsonValue value) {
    return switch (value.getValueType()) {
      case STRING -> JsonString.of(((jakarta.json.JsonString) value).getString());
      case NUMBER -> JsonNumber.of(((jakarta.json.JsonNumber) value).bigDecimalValue());
      case TRUE -> JsonBoolean.TRUE;
      case FALSE -> JsonBoolean.FALSE;
      case NULL -> JsonNull.INSTANCE;
      case OBJECT, ARRAY ->
          throw new IllegalArgumentException("An object must be a Map, and an array a List");
    };
  }

  /** Converts any number by its decimal text. NaN and the infinities are refused. */
  static JsonNumber number(Number value) {
    if (value instanceof Integer || value instanceof Long) {
      return JsonNumber.of(value.longValue());
    }
    return JsonNumber.of(
        value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString()));
  }
}
