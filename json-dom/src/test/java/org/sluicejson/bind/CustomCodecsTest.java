package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

class CustomCodecsTest {
  record Point(int x, int y) {}

  record Box<T>(T item) {}

  record Line(Point from, Point to) {}

  private static final JsonCodec<Point> AS_STRING =
      JsonCodec.ofString(
          text ->
              new Point(
                  Integer.parseInt(text.substring(0, 1)), Integer.parseInt(text.substring(2))),
          p -> p.x() + "x" + p.y());

  private static final JsonCodec<Point> AS_ARRAY =
      JsonCodec.ofValue(
          tree -> new Point(tree.at(0).asInt(), tree.at(1).asInt()), p -> Json.array(p.x(), p.y()));

  @Test
  void twoMappersGiveOneTypeTwoFormats() {
    Line line = new Line(new Point(1, 2), null);
    Subject.of(Line.class)
        .with(JsonMapper.builder().codec(Point.class, AS_STRING))
        .roundTrips(line, "{'from':'1x2','to':null}")
        .refuses("{'from':'axb'}", JsonError.INVALID_VALUE, "/from", "NumberFormatException")
        .with(JsonMapper.builder().codec(Point.class, AS_ARRAY))
        .roundTrips(line, "{'from':[1,2],'to':null}")
        .refuses("{'to':[1]}", JsonError.NOT_FOUND, null, "/to");
  }

  @Test
  void aStringCodecServesForKeys() {
    Subject.of(new TypeRef<Map<Point, Integer>>() {})
        .with(JsonMapper.builder().codec(Point.class, AS_STRING))
        .roundTrips(Map.of(new Point(1, 2), 3), "{'1x2':3}");
  }

  @Test
  void aUsersCodecComesBeforeABuiltInOne() {
    Subject.of(Point.class)
        .with(
            JsonMapper.builder()
                .codec(Integer.class, JsonCodec.ofString(Integer::valueOf, String::valueOf)))
        .roundTrips(new Point(1, 2), "{'x':'1','y':'2'}")
        .refuses("{'x':null}", JsonError.WRONG_KIND, "/x");
    Subject.of(Object.class)
        .with(
            JsonMapper.builder()
                .codec(ZoneId.class, JsonCodec.ofString(ZoneId::of, zone -> "zone")))
        .writes(List.of(ZoneId.of("Europe/Paris")), "['zone']");
  }

  @Test
  void aCodecCanBeForOneGenericTypeAlone() {
    TypeRef<List<String>> words = new TypeRef<>() {};
    JsonMapperBuilder joined =
        JsonMapper.builder()
            .codec(
                words,
                JsonCodec.ofString(
                    text -> List.of(text.split(" ", -1)), list -> String.join(" ", list)));
    Subject.of(words).with(joined).roundTrips(List.of("a", "b"), "'a b'");
    Subject.of(new TypeRef<List<Integer>>() {}).with(joined).roundTrips(List.of(1), "[1]");
  }

  static <T> JsonCodec<Box<T>> unboxed(JsonCodec<T> item) {
    return new JsonCodec<>() {
      @Override
      public Box<T> read(JsonReader reader) {
        return new Box<>(item.read(reader));
      }

      @Override
      public void write(JsonWriter writer, Box<T> box) {
        item.write(writer, box.item());
      }
    };
  }

  static JsonMapperBuilder unboxing() {
    return JsonMapper.builder()
        .factory(
            (type, mapper) ->
                type.rawType() == Box.class ? unboxed(mapper.codec(type.argument(0))) : null);
  }

  @Test
  void aFactoryDelegatesToTheMapper() {
    Subject.of(new TypeRef<List<Box<Point>>>() {})
        .with(unboxing())
        .roundTrips(List.of(new Box<>(new Point(1, 2))), "[{'x':1,'y':2}]")
        .refuses("[null,{'x':true}]", JsonError.WRONG_KIND, "/1/x");
    Subject.of(new TypeRef<List<Box<List<Object>>>>() {})
        .with(unboxing())
        .refusesToWrite(
            List.of(new Box<>(List.of(1, new Random()))), JsonError.UNSUPPORTED_TYPE, "/0/1");
  }

  @Test
  void aFactoryServesAValueWhoseTypeArgumentIsUnknown() {
    Subject.of(Object.class).with(unboxing()).writes(new Box<>("x"), "'x'");
  }

  @Test
  void bindsOneValueOfALargerDocument() {
    JsonCodec<Point> points = Subject.DEFAULT.codec(Point.class);
    JsonReader reader = JsonReader.of(Subject.json("[{'x':1,'y':2},null]"));
    JsonWriter writer = JsonWriter.inMemory().beginArray();
    reader.beginArray();
    points.write(writer, points.read(reader));
    points.write(writer, points.read(reader));
    assertThat(writer.endArray().toText()).isEqualTo(Subject.json("[{'x':1,'y':2},null]"));
  }

  @Test
  void aKeptWriterCannotReachTheNextCall() {
    List<JsonWriter> kept = new ArrayList<>();
    JsonCodec<Year> keeper =
        new JsonCodec<>() {
          @Override
          public Year read(JsonReader reader) {
            return Year.of(reader.nextInt());
          }

          @Override
          public void write(JsonWriter writer, Year year) {
            kept.add(writer.value(year.getValue()));
          }
        };
    JsonMapper mapper = JsonMapper.builder().codec(Year.class, keeper).build();
    assertThat(mapper.serialize(Year.of(1))).isEqualTo("1");
    assertThatThrownBy(() -> kept.get(0).value("stray")).isInstanceOf(IllegalStateException.class);
    assertThat(mapper.serialize(List.of(1, 2))).isEqualTo("[1,2]");
  }

  sealed interface Signal {}

  record Flag(int count) implements Signal {}

  static class Lamp {
    int watts = 1;
  }

  static final class Beacon extends Lamp {}

  @Test
  void aFactoryCanDelegateForAnAlternative() {
    JsonCodec.Factory records =
        (type, mapper) -> type.rawType().isRecord() ? mapper.codec(type) : null;
    Subject.of(Signal.class)
        .with(JsonMapper.builder().factory(records))
        .roundTrips(new Flag(2), "{'type':'Flag','count':2}");
    Subject.of(Signal.class)
        .with(
            JsonMapper.builder()
                .factory(records)
                .variants(Signal.class, JsonVariants.Tagging.WRAPPER))
        .roundTrips(new Flag(2), "{'Flag':{'count':2}}");
  }

  @Test
  void aFactoryCanDelegateForABaseThatIsItsOwnAlternative() {
    Subject.of(Lamp.class)
        .with(
            JsonMapper.builder()
                .subtype(Lamp.class, Lamp.class, "lamp")
                .subtype(Lamp.class, Beacon.class, "beacon")
                .factory(
                    (type, mapper) -> type.rawType() == Lamp.class ? mapper.codec(type) : null))
        .keeps(new Lamp(), "{'type':'lamp','watts':1}")
        .keeps(new Beacon(), "{'type':'beacon','watts':1}");
  }
}
