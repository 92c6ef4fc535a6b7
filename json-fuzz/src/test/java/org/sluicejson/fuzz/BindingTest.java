package org.sluicejson.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonKeys;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Pulling and binding give the same from text as from a tree, and throw only JsonException. */
class BindingTest {
  enum Color {
    RED,
    GREEN
  }

  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record Group(List<Shape> shapes) implements Shape {}

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Either {}

  record Left(int left, Optional<Either> next) implements Either {}

  record Right(String right, Optional<Either> next) implements Either {}

  record Numbers(byte b, short s, int i, long l, float f, double d, char c, boolean z) {}

  record Order(
      int id,
      String name,
      Optional<Color> color,
      List<Long> counts,
      Map<String, Order> parts,
      Shape shape,
      JsonValue extra) {}

  record Values(
      BigDecimal price,
      BigInteger big,
      UUID uuid,
      Instant at,
      LocalDate day,
      Duration span,
      URI link) {}

  private static final List<TypeRef<?>> TYPES =
      List.of(
          TypeRef.of(Order.class),
          TypeRef.of(Numbers.class),
          TypeRef.of(Values.class),
          TypeRef.of(Shape.class),
          TypeRef.of(Either.class),
          TypeRef.of(Object.class),
          TypeRef.of(JsonValue.class),
          TypeRef.of(int[].class),
          TypeRef.of(double[][].class),
          TypeRef.of(byte[].class),
          new TypeRef<Map<Integer, List<String>>>() {},
          new TypeRef<Map<String, Integer>>() {},
          new TypeRef<Set<Color>>() {});

  private static final int LONGEST_SPLIT_EVERYWHERE = 300;

  private static final Map<List<Object>, JsonMapper> MAPPERS = new HashMap<>();

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    byte[] text = input.oneIn(4) ? input.placedText() : input.text;
    ParseOptions options = input.parseOptions();
    checkPulling(text, options.maxDepth(Math.min(options.maxDepth(), 200)), input);
    checkSequence(text, options, input);
    checkBinding(input.text, input);
    checkEveryEdge(input.text, options.maxDepth(Math.min(options.maxDepth(), 100)), input);
  }

  /** Ends the reader's window at each offset in turn. BasicParser says what the errors must be. */
  private static void checkEveryEdge(byte[] text, ParseOptions options, Input input) {
    if (text.length > LONGEST_SPLIT_EVERYWHERE) {
      return;
    }
    Outcome<Object> pushed =
        Outcome.of(
            () -> {
              new BasicParser(new JsonHandler() {}, options).parse(JsonSource.of(text));
              return true;
            });
    JsonMapper mapper = mapper(ParseOptions.defaults().maxDepth(100), input.oneIn(2), false, false);
    TypeRef<?> type = input.oneOf(TYPES);
    Outcome<Object> pulled = Outcome.of(() -> Model.parse(JsonSource.of(text), options));
    Outcome<Object> bound = Outcome.of(() -> mapper.valueFrom(mapper.parse(text, type)));
    if (options.duplicateKeys() != DuplicateKeys.REJECT) { // which is left to a handler
      assertEquals(pushed.detail(), pulled.detail());
    }
    for (int edge = 0; edge <= text.length; edge++) {
      int at = edge;
      assertEquals(pulled, Outcome.of(() -> Model.parse(splitAt(text, at), options)));
      assertEquals(
          bound, Outcome.of(() -> mapper.valueFrom(mapper.parse(splitAt(text, at), type))));
    }
  }

  private static JsonSource splitAt(byte[] text, int at) {
    return JsonSource.of(
        new SequenceInputStream(
            new ByteArrayInputStream(text, 0, at),
            new ByteArrayInputStream(text, at, text.length - at)));
  }

  private static void checkPulling(byte[] text, ParseOptions options, Input input) {
    Outcome<JsonValue> tree = Outcome.of(() -> Json.parse(text, options));
    Outcome<Object> pulled = Outcome.of(() -> Model.parse(input.source(text), options));
    assertEquals(tree.detail(), pulled.detail());
    if (tree.failed()) {
      return;
    }
    assertEquals(Model.of(tree.value()), pulled.value());
    assertEquals(pulled.value(), Model.read(tree.value().reader()));
    if (!Outcome.of(() -> Json.parse(text, options.duplicateKeys(DuplicateKeys.REJECT))).failed()) {
      JsonReader reader = JsonReader.of(input.source(text), options);
      wander(reader, tree.value(), JsonPointer.root(), input, input.oneIn(2));
      reader.endDocument();
      wander(tree.value().reader(), tree.value(), JsonPointer.root(), input, true);
    }
  }

  /** Reads a value with detours: wrong requests, skips, and second readings after a rewind. */
  private static void wander(
      JsonReader reader, JsonValue value, JsonPointer path, Input input, boolean marking) {
    assertEquals(path, reader.path());
    if (!value.isNull() && input.oneIn(16)) {
      assertThrows(JsonDataException.class, reader::nextNull);
    }
    if (marking && path.tokens().size() < 4 && input.oneIn(4)) {
      JsonReader.Mark mark = reader.mark();
      if (value instanceof JsonArray && input.oneIn(2)) {
        reader.beginArray();
      } else {
        wander(reader, value, path, input, input.oneIn(2));
      }
      reader.rewind(mark);
    }
    if (input.oneIn(8)) {
      reader.skipValue();
    } else if (value instanceof JsonObject object) {
      reader.beginObject();
      for (Map.Entry<String, JsonValue> member : object.entrySet()) {
        if (input.oneIn(2)) {
          assertEquals(0, reader.nextKey(JsonKeys.of(member.getKey(), member.getKey() + "x")));
        } else {
          assertEquals(member.getKey(), reader.nextKey());
        }
        wander(reader, member.getValue(), path.append(member.getKey()), input, marking);
      }
      reader.endObject();
    } else if (value instanceof JsonArray array) {
      reader.beginArray();
      for (int i = 0; i < array.size(); i++) {
        wander(reader, array.get(i), path.append(i), input, marking);
      }
      reader.endArray();
    } else {
      assertEquals(
          Model.of(value), input.oneIn(2) ? Model.read(reader) : Model.of(JsonValue.read(reader)));
    }
  }

  private static void checkSequence(byte[] text, ParseOptions options, Input input) {
    Outcome<List<Object>> trees =
        Outcome.of(() -> Json.parseSequence(input.source(text), options).map(Model::of).toList());
    Outcome<List<Object>> pulled =
        Outcome.of(
            () -> {
              List<Object> documents = new ArrayList<>();
              JsonReader reader = JsonReader.of(input.source(text), options);
              while (reader.hasNextDocument()) {
                documents.add(Model.read(reader));
              }
              return documents;
            });
    assertEquals(trees, pulled);
    assertEquals(lines(JsonSource.of(text), options), lines(input.source(text), options));
  }

  private static Outcome<List<Outcome<Object>>> lines(JsonSource source, ParseOptions options) {
    return Outcome.of(
        () ->
            Json.parseLines(source, options)
                .map(line -> Outcome.of(() -> Model.of(line.orElseThrow())))
                .toList());
  }

  private static void checkBinding(byte[] text, Input input) {
    DuplicateKeys rule = input.oneOf(List.of(DuplicateKeys.values()));
    ParseOptions options = ParseOptions.defaults().maxDepth(100).duplicateKeys(rule);
    JsonMapper mapper = mapper(options, input.oneIn(2), input.oneIn(2), input.oneIn(4));
    JsonValue tree = Json.tryParse(JsonSource.of(text), options).value().orElse(null);
    if (tree == null) {
      TypeRef<?> type = input.oneOf(TYPES);
      assertThrows(JsonException.class, () -> mapper.parse(input.source(text), type));
      return;
    }
    boolean repeats =
        !Json.tryParse(JsonSource.of(text), options.duplicateKeys(DuplicateKeys.REJECT))
            .value()
            .isPresent();
    for (TypeRef<?> type : TYPES) {
      Outcome<Object> fromText = Outcome.of(() -> mapper.parse(input.source(text), type));
      Outcome<Object> fromTree = Outcome.of(() -> mapper.valueTo(tree, type));
      // Text shows values that a repeated key replaces, and those may not fit.
      if (!repeats || !fromText.failed()) {
        assertEquals(fromTree.detail(), fromText.detail(), type::toString);
      }
      if (!fromText.failed()) {
        JsonValue written = mapper.valueFrom(fromText.value());
        assertEquals(written, mapper.valueFrom(fromTree.value()), type::toString);
        assertEquals(
            written,
            Json.parse(mapper.serialize(fromText.value()), options.maxNumberLength(1 << 20)));
        assertEquals(written, mapper.valueFrom(mapper.valueTo(written, type)), type::toString);
      }
    }
  }

  private static JsonMapper mapper(
      ParseOptions options, boolean fill, boolean quoted, boolean strict) {
    return MAPPERS.computeIfAbsent(
        List.of(options.duplicateKeys(), fill, quoted, strict),
        unused ->
            JsonMapper.builder()
                .parseOptions(options)
                .fillMissingWithZero(fill)
                .allowQuotedNumbers(quoted)
                .rejectUnknownKeys(strict)
                .build());
  }
}
