package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.ChunkSerializer;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.State;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;

/** The ways in which one mapper can read and write one type, which must all give the same. */
record Ways(JsonMapper mapper, TypeRef<Object> type, Input input) {
  private static final JsonPath ELEMENTS = JsonPath.of("$[*]");

  /** Returns the state of what is read. */
  Outcome<Object> read(String text) {
    return Outcome.of(() -> State.of(mapper.parse(text, type)));
  }

  Outcome<String> write(Object value) {
    return Outcome.of(() -> mapper.serialize(value, type));
  }

  /** Reads in one other way. Those through a tree are for text in which no key repeats. */
  void checkReading(String text, Outcome<Object> expected, boolean repeats, ParseOptions options) {
    byte[] bytes = text.getBytes(UTF_8);
    int way = input.below(repeats ? 3 : 8);
    Outcome<Object> actual = Outcome.of(() -> State.of(read(bytes, way, options)));
    assertEquals(expected.error(), actual.error(), () -> "way " + way + ": " + expected + actual);
    assertEquals(expected.value(), actual.value(), () -> "way " + way);
    if (way == 0 || way == 4 || way == 5) { // the others add to the place
      assertEquals(expected.detail(), actual.detail(), () -> "way " + way);
    }
  }

  private Object read(byte[] text, int way, ParseOptions options) {
    return switch (way) {
      case 0 -> mapper.parse(input.source(text), type);
      case 1 -> last(mapper.parseSequence(input.source(join("", text, "\n", text, "")), type));
      case 2 -> mapper.codec(type).read(JsonReader.of(input.source(text), options));
      case 3 -> readLine(new String(text, UTF_8).replace('\n', ' ').getBytes(UTF_8));
      case 4 -> mapper.valueTo(Json.parse(text), type);
      case 5 -> readChunks(text);
      case 6 -> last(mapper.stream(ELEMENTS, input.source(join("[", text, ",", text, "]")), type));
      default -> selectFromChunks(join("[", text, ",", text, "]"));
    };
  }

  private static byte[] join(String before, byte[] one, String between, byte[] two, String after) {
    return (before + new String(one, UTF_8) + between + new String(two, UTF_8) + after)
        .getBytes(UTF_8);
  }

  private static Object last(Stream<Object> both) {
    try (both) {
      List<Object> values = both.toList();
      assertEquals(2, values.size());
      return values.get(1);
    }
  }

  private Object readLine(byte[] line) {
    List<JsonException> errors = new ArrayList<>();
    List<Object> values =
        mapper
            .parseLines(
                input.source(join("", line, "\n{]\n", line, "\n")),
                type,
                (place, error) -> errors.add(error))
            .toList();
    assertEquals(3, values.size() + errors.size());
    if (values.isEmpty()) {
      throw errors.get(2);
    }
    return last(values.stream());
  }

  private Object readChunks(byte[] text) {
    try (ChunkBinder<Object> binder = mapper.chunkBinder(type)) {
      IntSupplier sizes = input.sizes(text.length);
      for (int at = 0; at < text.length; ) {
        at += binder.writeSome(text, at, Math.min(sizes.getAsInt(), text.length - at));
      }
      return binder.release();
    }
  }

  private Object selectFromChunks(byte[] text) {
    List<Object> values = new ArrayList<>();
    ChunkSelector selector = mapper.chunkSelector(ELEMENTS, type, values::add);
    IntSupplier sizes = input.sizes(text.length);
    for (int at = 0; at < text.length; ) {
      at += selector.write(text, at, Math.min(sizes.getAsInt(), text.length - at));
    }
    selector.finish();
    return last(values.stream());
  }

  /** Fills one of two equal objects from text, and the other from a tree. */
  void checkFilling(String original, String text) {
    assertEquals(
        fill(original, target -> mapper.parseInto(JsonSource.of(text), target, type)),
        fill(original, target -> mapper.valueInto(Json.parse(text), target, type)));
  }

  private Outcome<Object> fill(String original, UnaryOperator<Object> filler) {
    return Outcome.of(
        () -> {
          Object target = mapper.parse(original, type);
          return target == null ? null : State.of(filler.apply(target));
        });
  }

  /** Writes in one other way. */
  void checkWriting(Object value, Outcome<String> expected) {
    int way = input.below(4);
    assertEquals(expected, Outcome.of(() -> new String(write(value, way), UTF_8)), "way " + way);
  }

  private byte[] write(Object value, int way) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (way == 0) {
      return mapper.serializeToBytes(value, type);
    } else if (way == 1) {
      mapper.serialize(value, type, out);
      return out.toByteArray();
    }
    ChunkSerializer serializer = mapper.chunkSerializer(value, type);
    IntSupplier sizes = input.sizes(200);
    while (!serializer.done()) {
      byte[] piece = new byte[sizes.getAsInt()];
      int count =
          way == 2
              ? serializer.read(piece, 0, piece.length)
              : serializer.read(ByteBuffer.wrap(piece));
      out.write(piece, 0, count);
    }
    return out.toByteArray();
  }
}
