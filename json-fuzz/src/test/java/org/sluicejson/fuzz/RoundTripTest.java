package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.sluicejson.Json;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.Serializer;

/** A parsed and edited tree is written as its model is, at any buffer size, and reads back. */
class RoundTripTest {
  private static final ParseOptions READ_BACK = ParseOptions.defaults().allowInfinityAndNan(true);

  /** Code points near which the way to write a character changes. */
  private static final List<Integer> EDGES =
      List.of(0x20, 0x24, 0x3E, 0x5C, 0x80, 0x800, 0x2029, 0xD800, 0x10000, 0x10FFFE);

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    ParseOptions reading = input.grammar().maxDepth(300);
    WriteOptions writing = input.writeOptions();
    byte[] text = input.placedText();
    if (!Json.isValid(JsonSource.of(text), reading)) {
      return;
    }
    boolean flat = Input.isSurelyUtf8(text) && input.oneIn(2);
    JsonValue tree = flat ? Model.flat(text, reading) : Json.parse(text, reading);
    // The model comes from the text, so that the parts of the tree that no edit reaches stay
    // packed.
    Object model = Model.parse(JsonSource.of(text), reading);
    for (int edits = input.below(4); edits > 0; edits--) {
      edit(tree, model, input);
    }
    JsonValue written = input.oneIn(8) ? tree.deepCopy() : tree;

    Outcome<String> expected =
        Outcome.of(() -> write(model, JsonWriter.inMemory(writing)).toText());
    Outcome<String> actual = Outcome.of(() -> Json.serialize(written, writing));
    assertEquals(expected.failed(), actual.failed(), expected.detail() + actual.detail());
    assertEquals(expected.value(), actual.value());
    assertEquals(actual, Outcome.of(() -> drain(written, writing, input, text.length)));
    assertEquals(expected.value(), Outcome.of(() -> stream(written, writing)).value());
    assertEquals(model, Model.of(tree));
    if (!actual.failed()) {
      String output = actual.value();
      assertEquals(asWritten(model, writing), Model.of(Json.parse(output, READ_BACK)));
      assertFalse(writing.asciiOnly() && output.chars().anyMatch(c -> c > 0x7F));
      assertFalse(
          writing.htmlSafe() && output.chars().anyMatch(c -> "<>&\u2028\u2029".indexOf(c) >= 0));
    }
    checkViewsAndCopies(text, reading, input);
  }

  private static void checkViewsAndCopies(byte[] text, ParseOptions reading, Input input) {
    boolean flat = Input.isSurelyUtf8(text) && input.oneIn(2);
    JsonValue tree = flat ? Model.flat(text, reading) : Json.parse(text, reading);
    if (input.oneIn(2)) {
      JsonValue container = tree;
      while (container instanceof JsonArray array && !array.isEmpty() && input.oneIn(3)) {
        container = input.oneOf(array);
      }
      Views.check(container, input.rarely(2) ? input.unsteered() : input);
      // Objects of one shape share their keys, so a change to one must not show in another.
      assertEquals(Model.parse(JsonSource.of(text), reading), Model.of(Json.parse(text, reading)));
    }
    if (!Outcome.of(() -> Json.serialize(tree)).failed()) {
      Copies.check(tree, input.rarely(2) ? input.unsteered() : input);
    }
  }

  /** Makes one change at a chosen depth, to the tree and to its model alike. */
  private static void edit(JsonValue tree, Object model, Input input) {
    JsonValue fresh = fresh(input);
    if (model instanceof Model.Members members) {
      Map<String, Object> map = members.map();
      boolean adding = map.isEmpty() || input.oneIn(4);
      String key = adding ? characters(input) : input.oneOf(List.copyOf(map.keySet()));
      if (adding || input.oneIn(4)) {
        map.put(key, Model.of(fresh));
        tree.asObject().put(key, fresh);
      } else if (input.oneIn(3)) {
        map.remove(key);
        tree.asObject().remove(key);
      } else {
        edit(tree.at(key), map.get(key), input);
      }
    } else if (model instanceof Model.Elements elements) {
      List<Object> list = elements.list();
      int index = list.size() - input.below(list.size() + 1);
      if (index == list.size() || input.oneIn(4)) {
        list.add(index, Model.of(fresh));
        tree.asArray().add(index, fresh);
      } else if (input.oneIn(3)) {
        list.remove(index);
        tree.asArray().remove(index);
      } else {
        edit(tree.at(index), list.get(index), input);
      }
    }
  }

  private static JsonValue fresh(Input input) {
    return switch (input.below(6)) {
      case 0 -> JsonNumber.of(input.bits() >> input.below(64));
      case 1 -> JsonNumber.of(Double.longBitsToDouble(input.bits()));
      case 2 -> Json.array(true, null, Json.object());
      case 3 -> Json.parse("{\"b\":[1.10,\"\\n<é\"],\"a\":{}}");
      default -> JsonString.of(characters(input).repeat(input.oneIn(32) ? 1_500 : 1));
    };
  }

  private static String characters(Input input) {
    StringBuilder text = new StringBuilder();
    for (int i = input.below(8); i > 0; i--) {
      int edge = input.oneOf(EDGES);
      text.appendCodePoint(input.oneIn(2) ? input.below(edge) : edge - 2 + input.below(4));
    }
    return text.toString();
  }

  private static JsonWriter write(Object model, JsonWriter writer) {
    if (model instanceof Model.Members members) {
      writer.beginObject();
      members.map().forEach((key, value) -> write(value, writer.key(key)));
      return writer.endObject();
    } else if (model instanceof Model.Elements elements) {
      writer.beginArray();
      elements.list().forEach(element -> write(element, writer));
      return writer.endArray();
    } else if (model instanceof Model.Numeral number) {
      return isFinite(number)
          ? writer.numberText(number.text())
          : writer.value(Double.parseDouble(number.text()));
    } else if (model instanceof String string) {
      return writer.value(string);
    }
    return model instanceof Boolean truth ? writer.value(truth.booleanValue()) : writer.nullValue();
  }

  private static String drain(JsonValue tree, WriteOptions options, Input input, int about) {
    Serializer serializer = new Serializer(options);
    serializer.reset(tree);
    IntSupplier sizes = input.sizes(about);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteBuffer buffer =
        input.oneIn(4) ? ByteBuffer.allocateDirect(9_000) : ByteBuffer.allocate(9_000);
    while (!serializer.done()) {
      buffer.limit(Math.min(1 + sizes.getAsInt(), buffer.capacity())).position(1);
      byte[] piece = new byte[serializer.read(buffer)];
      assertEquals(1 + piece.length, buffer.position());
      assertTrue(serializer.done() || !buffer.hasRemaining(), "a short read before the end");
      buffer.get(1, piece);
      out.writeBytes(piece);
    }
    return out.toString(UTF_8);
  }

  private static String stream(JsonValue tree, WriteOptions options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonWriter writer = JsonWriter.of(out, options)) {
      tree.writeTo(writer);
    }
    return out.toString(UTF_8);
  }

  /** Returns the model with the changes that the options ask for. */
  private static Object asWritten(Object model, WriteOptions options) {
    if (model instanceof Model.Members members) {
      Map<String, Object> map = new LinkedHashMap<>();
      members.map().forEach((key, value) -> map.put(mended(key), asWritten(value, options)));
      return new Model.Members(options.sortKeys() ? new TreeMap<>(map) : map);
    } else if (model instanceof Model.Elements elements) {
      return new Model.Elements(elements.list().stream().map(e -> asWritten(e, options)).toList());
    } else if (model instanceof Model.Numeral number && !isFinite(number)) {
      return options.nonFinite() == WriteOptions.NonFinite.NULL ? Model.NULL : number;
    }
    return model instanceof String string ? mended(string) : model;
  }

  private static String mended(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> out.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
    return out.toString();
  }

  private static boolean isFinite(Model.Numeral number) {
    return !number.text().endsWith("N") && !number.text().endsWith("y");
  }
}
