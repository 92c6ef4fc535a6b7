package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Values for the tests of this package. */
final class Samples {
  static final List<String> KEYS = List.of("a", "b", "c", "", "0", "-", "~/", "é🚀", "\"//");
  static final List<String> SCALARS =
      List.of("0", "1", "1.0", "-2e3", "true", "null", "\"1\"", "\"é🚀\\n\"", "\"/*,:]\"");

  private Samples() {}

  /** Parses JSON that is written with single quotes. */
  static JsonValue json(String text) {
    return Json.parse(text.replace('\'', '"'));
  }

  static JsonDataException failure(Runnable action) {
    return catchThrowableOfType(JsonDataException.class, action::run);
  }

  static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static JsonValue value(Random random, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(4);
    if (kind == 0) {
      return Json.parse(pick(random, SCALARS));
    }
    JsonArray array = new JsonArray();
    JsonObject object = new JsonObject();
    for (int count = random.nextInt(5); count > 0; count--) {
      array.add(value(random, depth - 1));
      object.put(pick(random, KEYS), array.get(array.size() - 1));
    }
    return kind == 1 ? array : object;
  }

  /** Returns the pointers of all values, the root's first. */
  static List<JsonPointer> places(JsonValue root) {
    List<JsonPointer> places = new ArrayList<>(List.of(JsonPointer.root()));
    for (int next = 0; next < places.size(); next++) {
      JsonPointer place = places.get(next);
      JsonValue value = root.atPointer(place);
      if (value instanceof JsonObject object) {
        object.keySet().forEach(key -> places.add(place.append(key)));
      } else if (value instanceof JsonArray array) {
        for (int index = 0; index < array.size(); index++) {
          places.add(place.append(index));
        }
      }
    }
    return places;
  }

  /** Returns a copy with a few changes below the root. */
  static JsonValue changed(Random random, JsonValue original) {
    JsonValue copy = original.deepCopy();
    for (int count = random.nextInt(5); count > 0; count--) {
      JsonPointer place = pick(random, places(copy));
      if (copy.atPointer(place) instanceof JsonArray array) {
        array.add(random.nextInt(array.size() + 1), value(random, 1));
      } else if (!place.isRoot() && random.nextBoolean()) {
        copy.removeAtPointer(place);
      } else if (!place.isRoot()) {
        copy.setAtPointer(place, value(random, 2));
      }
    }
    return copy;
  }

  static JsonValue nestedInObjects(int depth, JsonValue leaf) {
    JsonValue value = leaf;
    for (int level = 0; level < depth; level++) {
      value = new JsonObject().set("k", value);
    }
    return value;
  }
}
