package org.sluicejson.bind;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.bind.Subject.fails;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.CONTAINER_TOO_LARGE;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;

/** Repeated keys and colliding hash codes. */
class HostileInputTest {
  record Count(int n) {}

  record Point(int x, int y) {}

  record Collector(@JsonMember(collectUnknown = true) Hashtable<String, Integer> rest) {}

  record Label(String text) {}

  record Node(Integer n, Node a, List<Node> b, Map<String, Node> c, Tag t, Wrap w, Either e) {}

  sealed interface Tag {}

  @JsonName("a")
  record Tagged(Integer n, Node a) implements Tag {}

  @JsonVariants(JsonVariants.Tagging.WRAPPER)
  sealed interface Wrap {}

  @JsonName("a")
  record Wrapped(Integer n, Node a) implements Wrap {}

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Either {}

  record Left(int n, Node a) implements Either {}

  record Right(String n, List<Node> a) implements Either {}

  @Test
  void aReplacedValueNeedNotFit() {
    Subject.of(Count.class)
        .reads("{'n':'x','n':2}", new Count(2))
        .reads("{'n':{'n':[1]},'z':0,'n':1.5,'n':2}", new Count(2))
        .refuses("{'n':2,'n':'x'}", WRONG_KIND, "/n");
    Subject.of(new TypeRef<Map<String, List<Count>>>() {})
        .reads("{'a':[{'n':1},{},{'n':3}],'a':[{'n':2}]}", Map.of("a", List.of(new Count(2))))
        .refuses("{'a':0,'b':[{'n':[]}],'a':[]}", WRONG_KIND, "/b/0/n");
    Subject.of(Tag.class)
        .reads("{'type':[],'n':1,'type':'a'}", new Tagged(1, null))
        .refuses("{'type':'a','n':1,'type':[]}", WRONG_KIND, "/type");
    Subject.of(Wrap.class).reads("{'a':0,'a':{'n':1}}", new Wrapped(1, null));
  }

  @Test
  void textWithRepeatsBindsAsItsTreeDoes() {
    Random random = new Random(1);
    int bound = 0;
    for (int i = 0; i < 1500; i++) {
      String text = json(randomObject(random, 4));
      Object expected = outcome(() -> Json.valueTo(Json.parse(text), Node.class));
      assertThat(outcome(() -> Json.parse(text, Node.class))).as(text).isEqualTo(expected);
      bound += expected instanceof Node ? 1 : 0;
    }
    assertThat(bound).isBetween(150, 1350);
  }

  private static Object outcome(Supplier<Object> binding) {
    try {
      return binding.get();
    } catch (JsonDataException e) {
      return "refused";
    }
  }

  private static String randomObject(Random random, int depth) {
    List<String> keys = List.of("n", "a", "a", "a", "b", "c", "t", "w", "e", "type");
    List<String> members = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      String key = keys.get(random.nextInt(keys.size()));
      do {
        members.add(random.nextInt(members.size() + 1), "'" + key + "':" + value(random, depth));
      } while (random.nextBoolean());
    }
    return "{" + String.join(",", members) + "}";
  }

  private static String value(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 7)) {
      case 0 -> "null";
      case 1 -> "1";
      case 2 -> "'a'";
      case 3 -> "[" + value(random, depth - 1) + "," + value(random, depth - 1) + "]";
      default -> randomObject(random, depth - 1);
    };
  }

  @Test
  void onlySoManyMisfitsWaitForARepeat() {
    IntFunction<String> text = misfits -> json("{" + "'n':'x',".repeat(misfits) + "'n':2}");
    assertThat(Json.parse(text.apply(1000), Count.class)).isEqualTo(new Count(2));
    fails(() -> Json.parse(text.apply(1001), Count.class), WRONG_KIND, "/n");
  }

  @Test
  void aCodecThatFailsInsideAContainerIsNotReadPast() {
    JsonCodec<Count> pair =
        new JsonCodec<>() {
          @Override
          public Count read(JsonReader reader) {
            reader.beginObject();
            reader.nextKey();
            Count count = new Count(reader.nextInt());
            reader.endObject();
            return count;
          }

          @Override
          public void write(JsonWriter writer, Count count) {
            writer.value(count.n);
          }
        };
    Subject.of(new TypeRef<Map<String, Count>>() {})
        .with(JsonMapper.builder().codec(Count.class, pair))
        .reads("{'a':0,'a':{'n':1}}", Map.of("a", new Count(1)))
        .refuses("{'a':{'b':'x','b':{'n':1}}}", WRONG_KIND, "/a/b");
  }

  private static String joined(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(joining(","));
  }

  /** "Aa" and "BB" have one hash code, and so have all strings of as many of them. */
  private static String colliding(int i) {
    String bits = Integer.toBinaryString(i | 4096);
    return "'" + bits.replace("0", "Aa").replace("1", "BB") + "'";
  }

  @Test
  void refusesAFloodOfKeysThatATableCannotOrder() {
    String lists = "[" + joined(2000, i -> "[" + i + "," + -31 * i + "]") + "]";
    Subject.of(new TypeRef<Set<List<Integer>>>() {}).refuses(lists, CONTAINER_TOO_LARGE, "/1000");
    String map = "{" + joined(2000, i -> colliding(i) + ":0") + "}";
    Subject.of(new TypeRef<Map<Label, Integer>>() {})
        .with(JsonMapper.builder().codec(Label.class, JsonCodec.ofString(Label::new, Label::text)))
        .refuses(map, CONTAINER_TOO_LARGE, null, "hash code");
    Subject.of(new TypeRef<Hashtable<String, Integer>>() {})
        .refuses(map, CONTAINER_TOO_LARGE, null);
    Subject.of(Collector.class).refuses(map, CONTAINER_TOO_LARGE, null, "hash code");
    Subject.of(new TypeRef<Map<String, Integer>>() {})
        .readsSo(map, read -> assertThat(read).hasSize(2000));
  }

  @Test
  void takesALargeSetWithOrdinaryCollisionsAndRepeats() {
    String grid = joined(10_000, i -> "{'x':" + i / 100 + ",'y':" + i % 100 + "}");
    Subject.of(new TypeRef<Set<Point>>() {})
        .readsSo(
            "[" + grid + ",{'x':0,'y':0}".repeat(2000) + "]",
            read -> assertThat(read).hasSize(10_000));
  }
}
