package org.sluicejson.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.dom.Fixtures.feed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.sluicejson.Json;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;

/**
 * Makes seeded documents as plain Java objects, which serve as the model of a tree: {@link
 * LinkedHashMap}, {@link ArrayList}, and scalar values.
 */
final class RandomJson {
  private static final List<String> CHARACTERS =
      List.of(
          "a", "b", "z", " ", "\"", "\\", "/", "\n", "\t", "\0", "\u001f", "\u007f", "<", "&", "é",
          "\u2028", "～", "🚀");
  private static final List<String> NUMBERS =
      List.of("0", "-0", "7", "1.10", "-0.0", "0.001", "1E+2", "1e400", "9".repeat(30));

  private final Random random;

  RandomJson(Random random) {
    this.random = random;
  }

  Object value(int depth) {
    int kind = random.nextInt(depth == 0 ? 6 : 11);
    return switch (kind) {
      case 0 -> JsonNull.INSTANCE;
      case 1 -> JsonBoolean.of(random.nextBoolean());
      case 2 -> JsonNumber.ofText(NUMBERS.get(random.nextInt(NUMBERS.size())));
      case 3 -> JsonNumber.of(random.nextLong() >> random.nextInt(64));
      case 4, 5 -> JsonString.of(text());
      default -> container(depth);
    };
  }

  Object container(int depth) {
    int size = random.nextInt(random.nextInt(6) == 0 ? 16 : 4);
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      members.put(text(), value(depth - 1));
    }
    return random.nextBoolean() ? members : new ArrayList<>(members.values());
  }

  /** Now and then it is longer than what the serializer writes in one step. */
  String text() {
    int length = random.nextInt(150) == 0 ? 500 + random.nextInt(1200) : random.nextInt(4);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(CHARACTERS.get(random.nextInt(CHARACTERS.size())));
    }
    return text.toString();
  }

  /** Returns the model's tree, each container of which is built, or parsed in one of many ways. */
  JsonValue tree(Object model, JsonArena arena) {
    if (model instanceof JsonValue scalar) {
      return scalar;
    }
    return switch (random.nextInt(6)) {
      case 0 -> Json.parse(write(model, WriteOptions.defaults()));
      case 1 -> JsonValue.read(JsonReader.of(write(model, WriteOptions.defaults())));
      case 2 -> {
        StreamParser parser = new StreamParser();
        parser.reset(arena);
        WriteOptions roundabout = WriteOptions.pretty().asciiOnly(true).htmlSafe(true);
        yield feed(parser, write(model, roundabout), 1 + random.nextInt(40));
      }
      default -> build(model, arena);
    };
  }

  private JsonValue build(Object model, JsonArena arena) {
    if (model instanceof Map<?, ?> members) {
      JsonObject object = new JsonObject();
      members.forEach((key, value) -> object.put((String) key, tree(value, arena)));
      return object;
    }
    return ((List<?>) model).stream().map(item -> tree(item, arena)).collect(JsonArray.collector());
  }

  /** Makes one random change, or one read, somewhere in both the model and its tree. */
  @SuppressWarnings("unchecked") // container() makes only these two types
  void change(Object model, JsonValue tree, JsonArena arena) {
    if (model instanceof Map<?, ?>) {
      changeObject((Map<String, Object>) model, tree.asObject(), arena);
    } else if (model instanceof List<?>) {
      changeArray((List<Object>) model, tree.asArray(), arena);
    }
  }

  private void changeObject(Map<String, Object> model, JsonObject object, JsonArena arena) {
    List<String> keys = new ArrayList<>(model.keySet());
    boolean fresh = keys.isEmpty() || random.nextInt(4) == 0;
    String key = fresh ? text() : keys.get(random.nextInt(keys.size()));
    Object value = value(2);
    switch (random.nextInt(10)) {
      case 0, 1 -> assertThat(object.put(key, tree(value, arena))).isEqualTo(model.put(key, value));
      case 2 -> assertThat(object.remove(key)).isEqualTo(model.remove(key));
      case 3 -> {
        Predicate<String> doomed = name -> (name.hashCode() + key.length()) % 5 != 0;
        assertThat(object.keySet().removeIf(doomed)).isEqualTo(model.keySet().removeIf(doomed));
      }
      case 4 -> {
        keys.remove(key);
        int position = random.nextInt(keys.size() + 1);
        keys.add(position, key);
        model.put(key, value);
        keys.forEach(name -> model.put(name, model.remove(name)));
        object.insert(position, key, tree(value, arena));
      }
      default -> {
        assertThat(object.containsKey(key)).isEqualTo(model.containsKey(key));
        change(model.get(key), object.get(key), arena);
      }
    }
  }

  private void changeArray(List<Object> model, JsonArray array, JsonArena arena) {
    int index = random.nextInt(model.size() + 1);
    Object value = value(2);
    switch (index == model.size() ? 0 : random.nextInt(9)) {
      case 0 -> {
        model.add(index, value);
        array.add(index, tree(value, arena));
      }
      case 1 -> assertThat(array.set(index, tree(value, arena))).isEqualTo(model.set(index, value));
      case 2 -> assertThat(array.remove(index)).isEqualTo(model.remove(index));
      case 3 -> {
        model.subList(index / 2, index).clear();
        array.subList(index / 2, index).clear();
      }
      default -> change(model.get(index), array.get(index), arena);
    }
  }

  /** Writes a model through {@link JsonWriter}, with no tree in between. */
  static byte[] write(Object model, WriteOptions options) {
    JsonWriter writer = JsonWriter.inMemory(options);
    write(model, writer);
    return writer.toBytes();
  }

  private static void write(Object model, JsonWriter writer) {
    if (model instanceof Map<?, ?> members) {
      writer.beginObject();
      members.forEach((key, value) -> write(value, writer.key((String) key)));
      writer.endObject();
    } else if (model instanceof List<?> elements) {
      writer.beginArray();
      elements.forEach(element -> write(element, writer));
      writer.endArray();
    } else {
      ((JsonValue) model).writeTo(writer);
    }
  }
}
