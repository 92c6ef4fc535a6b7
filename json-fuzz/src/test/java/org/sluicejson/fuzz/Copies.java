package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.erdtman.jcs.JsonCanonicalizer;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.testing.Recorder;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.ParseResult;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.dom.ValueStack;

/** Takes a tree through each of its other forms, and checks that the same comes back. */
final class Copies {
  private static final ParseOptions READ_BACK = ParseOptions.defaults().allowInfinityAndNan(true);

  private Copies() {}

  /** Checks one form of a tree that has no lone surrogate. */
  static void check(JsonValue tree, Input input) {
    Object model = Model.of(tree);
    switch (input.below(8)) {
      case 0 -> assertEquals(model, Model.of(stacked(tree, input)));
      case 1 -> assertEquals(model, Model.of(deserialized(tree)));
      case 2 -> assertEquals(events(tree), replayed(tree));
      case 3 -> checkFraming(tree, input);
      case 4 -> checkSnapshots(tree, input);
      case 5 -> checkCanonical(tree);
      case 6 -> checkJson5(tree, input);
      default -> {
        JsonValue rebuilt = rebuilt(tree);
        assertEquals(tree, rebuilt);
        assertEquals(tree.hashCode(), rebuilt.hashCode());
        assertEquals(model, Model.of(Json.valueTo(rebuilt, JsonValue.class)));
      }
    }
  }

  private static JsonValue stacked(JsonValue tree, Input input) {
    ValueStack stack = new ValueStack(input.oneOf(List.of(DuplicateKeys.values())));
    if (input.oneIn(2)) {
      stack.pushKey("abandoned");
      assertThrows(IllegalStateException.class, stack::release);
      assertThrows(IllegalStateException.class, () -> stack.pushArray(1));
      assertThrows(IllegalStateException.class, () -> stack.pushObject(1));
      stack.reset();
    }
    push(tree, stack, input);
    return stack.release();
  }

  private static void push(JsonValue value, ValueStack stack, Input input) {
    if (value instanceof JsonObject object) {
      object.forEach(
          (key, member) -> {
            stack.pushKey(pushStart(key, stack, input));
            push(member, stack, input);
          });
      stack.pushObject(object.size());
    } else if (value instanceof JsonArray array) {
      array.forEach(element -> push(element, stack, input));
      stack.pushArray(array.size());
    } else if (value instanceof JsonString) {
      stack.pushString(pushStart(value.asString(), stack, input));
    } else if (value instanceof JsonNumber) {
      pushNumber(value.toString(), stack);
    } else if (value.isNull()) {
      stack.pushNull();
    } else {
      stack.pushBoolean(value.asBoolean());
    }
  }

  private static String pushStart(String text, ValueStack stack, Input input) {
    int cut = input.below(text.length() + 1);
    stack.pushChars(text.substring(0, cut));
    return text.substring(cut);
  }

  private static void pushNumber(String text, ValueStack stack) {
    if (text.matches("[1-9]\\d{18}")) {
      stack.pushUint64(Long.parseUnsignedLong(text));
    } else if (text.matches("-?[1-9]\\d{0,17}")) {
      stack.pushInt64(Long.parseLong(text));
    } else if (text.matches("\\d\\.5")) {
      stack.pushDouble(Double.parseDouble(text));
    } else {
      stack.pushNumber(text);
    }
  }

  private static JsonValue deserialized(JsonValue tree) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(tree);
      out.flush();
      return (JsonValue)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> events(JsonValue tree) {
    Recorder recorder = new Recorder();
    new BasicParser(recorder, READ_BACK).parse(JsonSource.of(tree.toString()));
    return recorder.events();
  }

  private static List<String> replayed(JsonValue tree) {
    Recorder recorder = new Recorder();
    tree.replay(recorder);
    return recorder.events();
  }

  /** Builds an equal tree in code, with the library's collectors. */
  private static JsonValue rebuilt(JsonValue value) {
    if (value instanceof JsonObject object) {
      return object.keySet().stream()
          .collect(
              JsonObject.collector(key -> key, key -> rebuilt(object.find(key).orElseThrow())));
    } else if (value instanceof JsonArray array) {
      return IntStream.range(0, array.size())
          .mapToObj(i -> rebuilt(array.find(i).orElseThrow()))
          .collect(JsonArray.collector());
    }
    return value instanceof JsonNumber ? JsonNumber.ofText(value.toString()) : value;
  }

  private static void checkFraming(JsonValue tree, Input input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean records = input.oneIn(2);
    if (records) {
      Json.serializeTextSequence(Stream.of(tree, tree), out, WriteOptions.pretty());
    } else {
      Json.serializeSequence(Stream.of(tree, tree), out);
    }
    JsonSource source = input.source(out.toByteArray());
    ParseOptions options = READ_BACK.recordSeparators(records);
    try (Stream<JsonValue> read =
        input.oneIn(2)
            ? Json.parseSequence(source, options)
            : Json.parseLines(source, options).map(ParseResult::orElseThrow)) {
      assertEquals(List.of(Model.of(tree), Model.of(tree)), read.map(Model::of).toList());
    }
  }

  /** A snapshot is the text so far, cut back to a whole value and closed. */
  private static void checkSnapshots(JsonValue tree, Input input) {
    String whole = tree.toString();
    byte[] text =
        (input.oneIn(2) ? whole : Json.serialize(tree, WriteOptions.pretty())).getBytes(UTF_8);
    StreamParser parser = new StreamParser(READ_BACK);
    int shown = 0;
    for (int at = 0; at < text.length; ) {
      at +=
          parser.write(text, at, Math.min(1 + input.below(1 + text.length / 3), text.length - at));
      String start = parser.snapshot(false).map(JsonValue::toString).orElse("");
      String open = parser.snapshot(true).map(JsonValue::toString).orElse("");
      assertTrue(start.length() >= shown && open.length() >= start.length(), "it shrank");
      shown = start.length();
      assertTrue(whole.startsWith(withoutClosers(start)), start);
      assertTrue(whole.startsWith(withoutClosers(open).replaceFirst("\"\\z", "")), open);
    }
    parser.finish();
    assertEquals(Optional.of(whole), parser.snapshot(false).map(JsonValue::toString));
  }

  private static String withoutClosers(String text) {
    int end = text.length();
    while (end > 0 && "]}".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  private static void checkJson5(JsonValue given, Input input) {
    JsonValue tree = Json.array(given, input.bits() >> input.below(64));
    String text = Json5Speller.spell(tree, input);
    ParseOptions options = READ_BACK.allowJson5(true).maxNumberLength(1 << 20);
    assertEquals(tree, Json.parse(input.source(text.getBytes(UTF_8)), options), text);
    assertEquals(tree, Model.flat(text.getBytes(UTF_8), options), text);
  }

  private static void checkCanonical(JsonValue tree) {
    JsonArray wrapped = Json.array(tree); // the reference takes only containers
    String expected;
    try {
      expected = new JsonCanonicalizer(wrapped.toString()).getEncodedString();
    } catch (IOException e) {
      expected = null;
    }
    assertEquals(
        expected, Outcome.of(() -> Json.serialize(wrapped, WriteOptions.canonical())).value());
  }
}
