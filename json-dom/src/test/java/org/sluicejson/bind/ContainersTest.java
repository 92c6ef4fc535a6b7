package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.UNSUPPORTED_TYPE;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;

class ContainersTest {
  record Point(int x, int y) {}

  @Test
  void bindsArrays() {
    int[] many = IntStream.range(0, 20).toArray();
    String text = Arrays.toString(many).replace(" ", "");
    Subject.of(int[].class)
        .roundTrips(many, text)
        .roundTrips(new int[0], "[]")
        .refuses("[null]", JsonError.WRONG_KIND, "/0");
    Subject.of(long[].class).roundTrips(IntStream.of(many).asLongStream().toArray(), text);
    Subject.of(double[].class)
        .reads(text, IntStream.of(many).asDoubleStream().toArray())
        .roundTrips(new double[] {0.5}, "[0.5]");
    Subject.of(Integer[].class)
        .roundTrips(IntStream.of(many).boxed().toArray(Integer[]::new), text);
    Subject.of(short[].class).roundTrips(new short[] {1}, "[1]");
    Subject.of(float[].class).roundTrips(new float[] {0.1f}, "[0.1]");
    Subject.of(boolean[].class).roundTrips(new boolean[] {true, false}, "[true,false]");
    Subject.of(char[].class).roundTrips(new char[] {'a'}, "['a']");
    Subject.of(Point[][].class)
        .roundTrips(new Point[][] {{new Point(1, 2), null}, null}, "[[{'x':1,'y':2},null],null]");
    Subject.of(new TypeRef<List<Byte>[]>() {})
        .readsSo("[[1]]", lists -> assertThat(lists[0]).containsExactly((byte) 1));
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Iterable.class,
        Collection.class,
        List.class,
        ArrayList.class,
        LinkedList.class,
        CopyOnWriteArrayList.class,
        Set.class,
        HashSet.class,
        SortedSet.class,
        TreeSet.class,
        Queue.class,
        Deque.class,
        PriorityQueue.class,
        java.util.concurrent.BlockingQueue.class
      })
  void bindsEachKindOfCollection(Class<?> kind) {
    Subject.of(TypeRef.of(kind, TypeRef.of(Short.class)))
        .readsSo(
            "[1,2]",
            read -> {
              assertThat(read).isInstanceOf(kind);
              assertThat(((Iterable<?>) read).iterator().next()).isEqualTo((short) 1);
              assertThat(Json.serialize(read)).isEqualTo("[1,2]");
              assertThat(Json.valueFrom(read)).isEqualTo(Json.array(1, 2));
            });
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Map.class,
        HashMap.class,
        SortedMap.class,
        NavigableMap.class,
        ConcurrentMap.class,
        ConcurrentSkipListMap.class
      })
  void bindsEachKindOfMap(Class<?> kind) {
    Subject.of(TypeRef.of(kind, TypeRef.of(String.class), TypeRef.of(Integer.class)))
        .readsSo(
            "{'a':1}",
            read -> {
              assertThat(read).isInstanceOf(kind).isEqualTo(Map.of("a", 1));
              assertThat(Json.valueFrom(read)).isEqualTo(Json.object("a", 1));
            });
  }

  @Test
  void keepsTheOrderOfSetsAndMaps() {
    Subject.of(new TypeRef<Set<Integer>>() {})
        .readsSo("[9,1,5]", set -> assertThat(set).containsExactly(9, 1, 5));
    Subject.of(new TypeRef<Map<Integer, Integer>>() {})
        .readsSo("{'9':0,'1':0}", map -> assertThat(map.keySet()).containsExactly(9, 1));
  }

  @Test
  void saysWhichElementAContainerRefuses() {
    Subject.of(new TypeRef<Deque<String>>() {}).refuses("['a',null]", INVALID_VALUE, "/1", "null");
    Subject.of(new TypeRef<ConcurrentMap<String, String>>() {})
        .refuses("{'a':null}", INVALID_VALUE, "/a");
  }

  @Test
  void bindsEnumSetsAndEnumMaps() {
    Subject.of(new TypeRef<EnumSet<DayOfWeek>>() {})
        .roundTrips(EnumSet.of(DayOfWeek.MONDAY), "['MONDAY']")
        .roundTrips(EnumSet.noneOf(DayOfWeek.class), "[]");
    EnumMap<DayOfWeek, Integer> map = new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1));
    Subject.of(new TypeRef<EnumMap<DayOfWeek, Integer>>() {}).roundTrips(map, "{'MONDAY':1}");
    assertThat(Json.serialize(List.of(map, map.keySet(), EnumSet.of(DayOfWeek.MONDAY))))
        .isEqualTo(Subject.json("[{'MONDAY':1},['MONDAY'],['MONDAY']]"));
  }

  @Test
  void writesAnyIterableOrStream() {
    Iterable<Point> lambda = () -> List.of(new Point(1, 2)).iterator();
    Subject.of(Object.class).writes(lambda, "[{'x':1,'y':2}]");
    assertThat(Json.serialize(Stream.of("a", null))).isEqualTo("[\"a\",null]");
    assertThat(Json.valueFrom(IntStream.range(0, 3).parallel().map(i -> i * 2)))
        .isEqualTo(Json.array(0, 2, 4));
    Subject.of(new TypeRef<Stream<String>>() {})
        .refuses("[]", UNSUPPORTED_TYPE, "", "only be written");
  }

  @JsonShape(JsonShape.Kind.WRAPPED)
  record UserId(long value) {}

  @Test
  void convertsTheKeysOfMaps() {
    hasKey(Integer.class, -7, "-7")
        .refuses("{'x':1}", JsonError.WRONG_KIND, "/x", "key")
        .refuses("{'3000000000':1}", JsonError.OUT_OF_RANGE, "/3000000000");
    hasKey(Long.class, Long.MIN_VALUE, "-9223372036854775808");
    hasKey(Byte.class, (byte) 1, "1").refuses("{'300':1}", JsonError.OUT_OF_RANGE, "/300");
    hasKey(Double.class, 0.5, "0.5");
    hasKey(BigDecimal.class, new BigDecimal("1.10"), "1.10");
    hasKey(Boolean.class, true, "true");
    hasKey(DayOfWeek.class, DayOfWeek.FRIDAY, "FRIDAY").refuses("{'x':1}", INVALID_VALUE, "/x");
    hasKey(UUID.class, new UUID(0, 1), "00000000-0000-0000-0000-000000000001");
    hasKey(LocalDate.class, LocalDate.of(2020, 1, 2), "2020-01-02");
    hasKey(UserId.class, new UserId(5), "5");
    Subject.of(Object.class)
        .refusesToWrite(Map.of(new Point(1, 2), 1), UNSUPPORTED_TYPE, "", "cannot be a key")
        .refusesToWrite(Collections.singletonMap(null, 1), INVALID_VALUE, "", "null key")
        .refusesToWrite(Map.of(1, 1, "1", 2), JsonError.DUPLICATE_KEY, "");
  }

  @SuppressWarnings("unchecked") // it is a map of K
  private static <K> Subject<Object> hasKey(Class<K> type, K key, String text) {
    TypeRef<?> map = TypeRef.of(Map.class, TypeRef.of(type), TypeRef.of(Integer.class));
    return Subject.of((TypeRef<Object>) map).roundTrips(Map.of(key, 1), "{'" + text + "':1}");
  }

  @Test
  void bindsAnEntryAsAPair() {
    Subject.of(new TypeRef<Map.Entry<Point, String>>() {})
        .roundTrips(Map.entry(new Point(1, 2), "a"), "[{'x':1,'y':2},'a']")
        .refuses("[null]", JsonError.MISSING_MEMBER, "", "pair")
        .refuses("[null,null,1]", JsonError.UNKNOWN_MEMBER, "/2", "pair");
    assertThat(Json.serialize(Map.of("a", 1).entrySet())).isEqualTo("[[\"a\",1]]");
  }

  record Route(List<String> stops) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return stops.iterator();
    }
  }

  @SuppressWarnings("serial")
  static final class Page extends ArrayList<String> {
    int total;
  }

  @SuppressWarnings("serial")
  static final class Forest extends ArrayList<Forest> {}

  @SuppressWarnings("serial")
  static final class Both extends HashMap<String, Integer> implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return keySet().iterator();
    }
  }

  private static JsonMapperBuilder shaped(Class<?> type, JsonShape.Kind shape) {
    return JsonMapper.builder().shape(type, shape);
  }

  @Test
  void takesARecordForAnObjectUnlessTold() {
    Route route = new Route(List.of("a"));
    Subject.of(Route.class)
        .roundTrips(route, "{'stops':['a']}")
        .with(shaped(Route.class, JsonShape.Kind.SEQUENCE))
        .roundTrips(route, "['a']");
  }

  @Test
  void asksForAChoiceBetweenTwoShapes() {
    Page page = new Page();
    page.add("a");
    page.total = 9;
    Subject.of(Page.class)
        .refusesToWrite(page, UNSUPPORTED_TYPE, "", "SEQUENCE or OBJECT", "@JsonShape")
        .refuses("[]", UNSUPPORTED_TYPE, "", "SEQUENCE or OBJECT")
        .with(shaped(Page.class, JsonShape.Kind.SEQUENCE))
        .keeps(page, "['a']")
        .with(shaped(Page.class, JsonShape.Kind.OBJECT))
        .keeps(page, "{'total':9}");
    Both both = new Both();
    both.put("a", 1);
    Subject.of(Both.class)
        .refusesToWrite(both, UNSUPPORTED_TYPE, "", "MAP or SEQUENCE")
        .with(shaped(Both.class, JsonShape.Kind.MAP))
        .keeps(both, "{'a':1}")
        .with(shaped(Both.class, JsonShape.Kind.SEQUENCE))
        .writes(both, "['a']");
  }

  @Test
  void bindsARecursiveCollection() {
    Subject.of(Forest.class)
        .readsSo(
            "[[[]],[]]",
            forest -> assertThat(forest.get(0).get(0)).isInstanceOf(Forest.class).isEmpty());
  }

  @JsonShape(JsonShape.Kind.TUPLE)
  record Reading(String name, double value, Optional<String> unit) {}

  @Test
  void bindsTuplesAndWrappedValues() {
    Subject.of(Reading.class)
        .roundTrips(new Reading("t", 1.5, Optional.of("K")), "['t',1.5,'K']")
        .reads("['t',1.5]", new Reading("t", 1.5, Optional.empty()))
        .refuses("['t']", JsonError.MISSING_MEMBER, "", "'value'")
        .refuses("['t',1,'K',0]", JsonError.UNKNOWN_MEMBER, "/3", "at most 3");
    Subject.of(UserId.class).roundTrips(new UserId(7), "7").roundTrips(null, "null");
    Subject.of(Point.class)
        .with(shaped(Point.class, JsonShape.Kind.TUPLE))
        .roundTrips(new Point(1, 2), "[1,2]")
        .with(shaped(Point.class, JsonShape.Kind.WRAPPED))
        .refuses("1", UNSUPPORTED_TYPE, "", "one member")
        .with(shaped(Point.class, JsonShape.Kind.SEQUENCE))
        .refuses("[]", UNSUPPORTED_TYPE, "", "Iterable");
    Subject.of(UserId.class)
        .with(shaped(UserId.class, JsonShape.Kind.OBJECT))
        .roundTrips(new UserId(7), "{'value':7}");
  }
}
