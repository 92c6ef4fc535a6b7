package org.sluicejson.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** RFC 6901, 6902 and 7396 in their plainest form, with no regard for speed. */
final class Reference {
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");
  private static final Pattern BAD_ESCAPE = Pattern.compile("~(?![01])");

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Reference() {}

  /** Returns the result, or nothing where the RFC asks for an error. */
  static <T> Optional<T> attempt(Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (Refusal e) {
      return Optional.empty();
    }
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new Refusal();
    }
  }

  static List<String> tokens(String pointer) {
    require((pointer.isEmpty() || pointer.startsWith("/")) && !BAD_ESCAPE.matcher(pointer).find());
    return Arrays.stream(pointer.split("/", -1))
        .skip(1)
        .map(token -> token.replace("~1", "/").replace("~0", "~"))
        .toList();
  }

  static JsonValue find(JsonValue root, List<String> path) {
    JsonValue at = root;
    for (String token : path) {
      if (at instanceof JsonArray array) {
        at = array.get(index(token, array.size()));
      } else {
        at = member(at, token);
      }
    }
    return at;
  }

  private static int index(String token, int bound) {
    require(INDEX.matcher(token).matches() && Integer.parseInt(token) < bound);
    return Integer.parseInt(token);
  }

  private static JsonValue member(JsonValue value, String key) {
    require(value instanceof JsonObject object && object.containsKey(key));
    return value.at(key);
  }

  private static String string(JsonValue operation, String key) {
    require(member(operation, key) instanceof JsonString);
    return operation.at(key).asString();
  }

  static JsonValue patch(JsonValue document, JsonValue patch) {
    require(patch instanceof JsonArray);
    JsonValue root = document.deepCopy();
    for (JsonValue operation : patch.asArray()) {
      root = apply(root, operation);
    }
    return root;
  }

  private static JsonValue apply(JsonValue root, JsonValue operation) {
    List<String> path = tokens(string(operation, "path"));
    return switch (string(operation, "op")) {
      case "add" -> add(root, path, member(operation, "value"));
      case "remove" -> remove(root, path);
      case "replace" ->
          add(path.isEmpty() ? root : remove(root, path), path, member(operation, "value"));
      case "copy" -> add(root, path, find(root, tokens(string(operation, "from"))));
      case "move" -> move(root, tokens(string(operation, "from")), path);
      case "test" -> {
        require(find(root, path).equals(member(operation, "value")));
        yield root;
      }
      default -> throw new Refusal();
    };
  }

  private static JsonValue move(JsonValue root, List<String> from, List<String> to) {
    JsonValue value = find(root, from);
    require(to.size() <= from.size() || !to.subList(0, from.size()).equals(from));
    return from.equals(to) ? root : add(remove(root, from), to, value);
  }

  static JsonValue add(JsonValue root, List<String> path, JsonValue value) {
    if (path.isEmpty()) {
      return value.deepCopy();
    }
    String last = path.get(path.size() - 1);
    JsonValue parent = find(root, path.subList(0, path.size() - 1));
    if (parent instanceof JsonArray array) {
      array.add(last.equals("-") ? array.size() : index(last, array.size() + 1), value.deepCopy());
    } else {
      require(parent instanceof JsonObject);
      parent.asObject().put(last, value.deepCopy());
    }
    return root;
  }

  private static JsonValue remove(JsonValue root, List<String> path) {
    require(!path.isEmpty());
    String last = path.get(path.size() - 1);
    JsonValue parent = find(root, path.subList(0, path.size() - 1));
    if (parent instanceof JsonArray array) {
      array.remove(index(last, array.size()));
    } else {
      require(parent instanceof JsonObject object && object.remove(last) != null);
    }
    return root;
  }

  static JsonValue merge(JsonValue target, JsonValue patch) {
    if (!(patch instanceof JsonObject changes)) {
      return patch;
    }
    JsonObject result = target instanceof JsonObject object ? object.deepCopy() : new JsonObject();
    changes.forEach(
        (key, change) -> {
          if (change.isNull()) {
            result.remove(key);
          } else {
            result.put(key, merge(result.getOrDefault(key, new JsonObject()), change));
          }
        });
    return result;
  }
}
