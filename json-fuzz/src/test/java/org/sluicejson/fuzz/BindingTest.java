package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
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
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.State;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.fuzz.Holders.Flat;

/**
 * Pulling and binding give the same from any text as from its tree, and the scalars that the JDK
 * reads.
 */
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

  private static final Map<List<Object>, JsonMapper> MAPPERS = new HashMap<>();

  private static final Set<String> ZEROS = Set.of("0", "0.0", "false", "\"\"");
  private static final JsonMapper HOT = heated();

  @FuzzTest
  void fuzz(byte[] data) {
    Input input = new Input(data);
    if (input.rarely(4)) {
      Input drawn = input.unsteered();
      byte[] flat = nearlyFlat(drawn);
      checkScalars(flat, drawn);
      if (drawn.oneIn(4)) {
        Pulling.checkEdges(
            flat, ParseOptions.defaults().maxStringLength(30 + drawn.below(10)), drawn);
      }
    }
    int part = input.below(8);
    if (part < 3) {
      checkBinding(input.text, input);
      return;
    } else if (part < 5) {
      checkScalars(input.text, input);
      return;
    }
    byte[] text = input.oneIn(4) ? input.placedText() : input.text;
    ParseOptions options = input.parseOptions();
    ParseOptions shallow = options.maxDepth(Math.min(options.maxDepth(), 200));
    switch (part) {
      case 5 -> Pulling.checkDocument(text, shallow, input);
      case 6 -> Pulling.checkEdges(text, shallow, input);
      default -> Pulling.checkSequence(text, shallow.recordSeparators(input.oneIn(4)), input);
    }
  }

  /** Returns a mapper whose handles for {@link Flat} are composed. */
  private static JsonMapper heated() {
    JsonMapper mapper =
        JsonMapper.builder()
            .parseOptions(ParseOptions.defaults().maxDepth(100))
            .fillMissingWithZero(true)
            .omitNulls(true)
            .build();
    for (int i = 0; i < 200; i++) {
      mapper.parse(mapper.serialize(new Flat(1L, i, i, i, true, "a", "b", i, i)), Flat.class);
    }
    return mapper;
  }

  /** Returns a {@link Flat} in which one key is misspelled, and so are a UUID and a time. */
  private static byte[] nearlyFlat(Input input) {
    String uuid = Damage.misspell(Leaves.make(UUID.class, input).toString(), input);
    String time = Scalars.nearlyMoment(input);
    Flat flat = new Flat(input.oneIn(2) ? null : input.bits(), 1, 2, 3, true, uuid, time, 4, 5);
    String text = HOT.serialize(flat);
    assertEquals(flat, Json.parse(text, Flat.class));
    String key = input.oneOf(List.of(Flat.class.getRecordComponents())).getName();
    return text.replace('"' + key + '"', '"' + Damage.misspell(key, input) + '"').getBytes(UTF_8);
  }

  /** Checks the scalars of an object against the JDK, as members and alone. */
  private static void checkScalars(byte[] text, Input input) {
    ParseOptions options =
        ParseOptions.defaults().maxDepth(100).duplicateKeys(DuplicateKeys.REJECT);
    JsonValue tree = Json.tryParse(JsonSource.of(text), options).value().orElse(null);
    if (!(tree instanceof JsonObject object)) {
      return;
    }
    Outcome<Flat> flat = Outcome.of(() -> HOT.parse(input.source(text), Flat.class));
    JsonObject written = flat.failed() ? null : Json.parse(HOT.serialize(flat.value())).asObject();
    boolean fits = true;
    for (RecordComponent member : Flat.class.getRecordComponents()) {
      JsonValue value = object.get(member.getName());
      if (value != null && (member.getType().isPrimitive() || !value.isNull())) {
        Optional<Object> expected = Scalars.expected(value, member.getType());
        fits &= expected.isPresent();
        if (written != null) {
          assertEquals(expected, Scalars.expected(written.at(member.getName()), member.getType()));
        }
      } else if (written != null) {
        JsonValue filled = written.get(member.getName());
        assertTrue(
            value == null ? ZEROS.contains(String.valueOf(filled)) : filled == null,
            member::getName);
      }
    }
    assertEquals(fits, !flat.failed(), flat.detail());
    for (JsonValue value : object.values()) {
      if (value instanceof JsonString) {
        Scalars.checkString(value.asString());
      }
    }
  }

  private static void checkBinding(byte[] text, Input input) {
    DuplicateKeys rule = input.oneOf(List.of(DuplicateKeys.values()));
    ParseOptions options = ParseOptions.defaults().maxDepth(100).duplicateKeys(rule);
    JsonMapper mapper = mapper(options, input.oneIn(2), input.oneIn(2), input.oneIn(4));
    TypeRef<?> type = input.oneOf(TYPES);
    Outcome<Object> fromText = Outcome.of(() -> mapper.parse(input.source(text), type));
    Outcome<Object> split = Outcome.of(() -> mapper.parse(input.splitInTwo(text), type));
    assertEquals(fromText.detail(), split.detail(), type::toString);
    assertEquals(State.of(fromText.value()), State.of(split.value()), type::toString);

    JsonValue tree = Json.tryParse(JsonSource.of(text), options).value().orElse(null);
    if (tree == null) {
      assertTrue(fromText.failed(), type::toString);
      return;
    }
    Outcome<Object> fromTree = Outcome.of(() -> mapper.valueTo(tree, type));
    // Text shows values that a repeated key replaces, and those may not fit.
    if (!fromText.failed() || !Input.repeatsKeys(text)) {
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
