package org.sluicejson.released;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** A value of every built-in type. Containers are of the classes that reading gives. */
@SuppressWarnings("JdkObsolete") // LinkedList is bound too
final class BuiltInSamples {
  enum Side {
    UPSTREAM,
    @JsonName("down")
    DOWNSTREAM
  }

  record Primitives(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  private static final UUID ID = UUID.fromString("00f1e2d3-c4b5-4697-8879-6a5b4c3d2e1f");
  private static final LocalDate DAY = LocalDate.of(2024, 2, 29);

  private BuiltInSamples() {}

  static List<Sample<?>> all() {
    return Stream.of(
            numbers(), texts(), times(), arrays(), collections(), maps(), holders(), trees())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Sample<?>> numbers() {
    return List.of(
        Sample.of(
            Primitives.class,
            new Primitives(true, (byte) -128, (short) 32767, 'é', -1, 1L << 53, 0.1f, 0.1)),
        Sample.of(Boolean.class, false),
        Sample.of(Byte.class, Byte.MAX_VALUE),
        Sample.of(Short.class, Short.MIN_VALUE),
        Sample.of(Integer.class, Integer.MIN_VALUE),
        Sample.of(Long.class, Long.MIN_VALUE),
        Sample.of(Float.class, Float.MAX_VALUE),
        Sample.of(Double.class, Double.parseDouble("2e23")),
        Sample.of(BigInteger.class, BigInteger.TWO.pow(100).negate()),
        Sample.of(
            BigDecimal[].class,
            Stream.of("1.10", "-0.000", "1E+3", "1E-30", "12345678901234567890.123456789")
                .map(BigDecimal::new)
                .toArray(BigDecimal[]::new)),
        Sample.of(
            Number[].class,
            new Number[] {
              7L, 2.5, BigInteger.TEN.pow(20), new BigDecimal("0.1234567890123456789")
            }));
  }

  private static List<Sample<?>> texts() {
    return List.of(
        Sample.of(String.class, "\"\\/\b\f\n\r\t\0\u001f\u007f <é水🚀>\u2028"),
        Sample.of("null", String.class, null),
        Sample.of(Character.class, '"'),
        Sample.of(CharSequence.class, "chars"),
        Sample.of(StringBuilder.class, new StringBuilder("built")),
        Sample.of(Side[].class, Side.values()),
        Sample.of(DayOfWeek.class, DayOfWeek.FRIDAY),
        Sample.of(UUID.class, ID),
        Sample.of(URI.class, URI.create("https://example.com/a%20b?c=d#e")),
        Sample.of(Path.class, Path.of("gate.json")),
        Sample.of(byte[].class, new byte[] {-5, -1, -2, 0}));
  }

  private static List<Sample<?>> times() {
    LocalDateTime noon = DAY.atTime(12, 0);
    LocalDateTime fine = DAY.atTime(1, 2, 3, 450_000_000);
    ZoneOffset india = ZoneOffset.ofHoursMinutes(5, 30);
    ZoneId paris = ZoneId.of("Europe/Paris");
    ZonedDateTime overlap = LocalDateTime.of(2023, 10, 29, 2, 30).atZone(paris);
    return List.of(
        Sample.of(
            Instant[].class,
            new Instant[] {
              Instant.EPOCH,
              fine.toInstant(india),
              Instant.ofEpochSecond(-1, 1000),
              Instant.MIN,
              Instant.MAX
            }),
        Sample.of(
            Duration[].class,
            new Duration[] {Duration.ZERO, Duration.ofDays(2), Duration.ofMillis(-1500)}),
        Sample.of(Period[].class, new Period[] {Period.ZERO, Period.of(1, -2, 3)}),
        Sample.of(
            Year[].class, new Year[] {Year.of(2024), Year.of(33), Year.of(-1), Year.of(12345)}),
        Sample.of(
            YearMonth[].class, new YearMonth[] {YearMonth.of(2024, 2), YearMonth.of(12345, 12)}),
        Sample.of(MonthDay.class, MonthDay.of(2, 29)),
        Sample.of(
            LocalDate[].class,
            new LocalDate[] {DAY, LocalDate.of(1, 1, 1), LocalDate.MIN, LocalDate.MAX}),
        Sample.of(
            LocalTime[].class,
            new LocalTime[] {LocalTime.MIDNIGHT, fine.toLocalTime(), LocalTime.MAX}),
        Sample.of(LocalDateTime[].class, new LocalDateTime[] {noon, fine}),
        Sample.of(
            OffsetTime[].class,
            new OffsetTime[] {
              LocalTime.NOON.atOffset(india), fine.toLocalTime().atOffset(ZoneOffset.UTC)
            }),
        Sample.of(
            OffsetDateTime[].class,
            new OffsetDateTime[] {
              noon.atOffset(ZoneOffset.UTC),
              fine.atOffset(india),
              noon.atOffset(ZoneOffset.ofTotalSeconds(-3723))
            }),
        Sample.of(
            ZonedDateTime[].class,
            new ZonedDateTime[] {noon.atZone(india), overlap, overlap.withLaterOffsetAtOverlap()}),
        Sample.of(ZoneOffset[].class, new ZoneOffset[] {ZoneOffset.UTC, india}),
        Sample.of(ZoneId[].class, new ZoneId[] {paris, india}));
  }

  private static List<Sample<?>> arrays() {
    return List.of(
        Sample.of(boolean[].class, new boolean[] {true, false}),
        Sample.of(char[].class, new char[] {'a', '\n'}),
        Sample.of(short[].class, new short[] {-1, 2}),
        Sample.of(int[][].class, new int[][] {{1, Integer.MAX_VALUE}, {}, null}),
        Sample.of(long[].class, new long[] {0, Long.MAX_VALUE}),
        Sample.of(float[].class, new float[] {1, -0f, 1e10f, Float.MIN_VALUE}),
        Sample.of(
            double[].class,
            new double[] {1, -0.0, 1e-7, 0.001, 1e7, 1e21, Double.MIN_VALUE, Double.MAX_VALUE}),
        Sample.of(String[].class, new String[] {"", null}),
        Sample.of(BitSet.class, BitSet.valueOf(new long[] {0b1101})));
  }

  private static List<Sample<?>> collections() {
    List<Integer> items = List.of(3, 1, 2);
    return List.of(
        Sample.of("Iterable", new TypeRef<Iterable<Integer>>() {}, new ArrayList<>(items)),
        Sample.of("Collection", new TypeRef<Collection<Integer>>() {}, new ArrayList<>(items)),
        Sample.of("List", new TypeRef<List<Integer>>() {}, new ArrayList<>(Arrays.asList(1, null))),
        Sample.of("LinkedList", new TypeRef<LinkedList<Integer>>() {}, new LinkedList<>(items)),
        Sample.of("Set", new TypeRef<Set<Integer>>() {}, new LinkedHashSet<>(items)),
        Sample.of("HashSet", new TypeRef<HashSet<Integer>>() {}, new HashSet<>(items)),
        Sample.of("SortedSet", new TypeRef<SortedSet<Integer>>() {}, new TreeSet<>(items)),
        Sample.of("Deque", new TypeRef<Deque<Integer>>() {}, new ArrayDeque<>(items)),
        Sample.of(
            "BlockingQueue",
            new TypeRef<BlockingQueue<Integer>>() {},
            new LinkedBlockingDeque<>(items)),
        Sample.of("EnumSet", new TypeRef<EnumSet<Side>>() {}, EnumSet.allOf(Side.class)));
  }

  private static List<Sample<?>> maps() {
    Map<String, Integer> one = Map.of("a", 1);
    return List.of(
        Sample.of("Map", new TypeRef<Map<String, Integer>>() {}, keyed("z", "", "a/~\"")),
        Sample.of("Map by Long", new TypeRef<Map<Long, Integer>>() {}, keyed(2L, Long.MIN_VALUE)),
        Sample.of("Map by Double", new TypeRef<Map<Double, Integer>>() {}, keyed(1.0, 1e21)),
        Sample.of("Map by Boolean", new TypeRef<Map<Boolean, Integer>>() {}, keyed(true, false)),
        Sample.of("Map by UUID", new TypeRef<Map<UUID, Integer>>() {}, keyed(ID)),
        Sample.of("Map by LocalDate", new TypeRef<Map<LocalDate, Integer>>() {}, keyed(DAY)),
        Sample.of(
            "EnumMap",
            new TypeRef<EnumMap<Side, Integer>>() {},
            new EnumMap<>(keyed(Side.values()))),
        Sample.of(
            "SortedMap",
            new TypeRef<SortedMap<String, Integer>>() {},
            new TreeMap<>(keyed("b", "a"))),
        Sample.of(
            "ConcurrentMap",
            new TypeRef<ConcurrentMap<String, Integer>>() {},
            new ConcurrentHashMap<>(one)),
        Sample.of(
            "ConcurrentNavigableMap",
            new TypeRef<ConcurrentNavigableMap<String, Integer>>() {},
            new ConcurrentSkipListMap<>(one)),
        Sample.of(
            "Map.Entry",
            new TypeRef<Map.Entry<String, Integer>>() {},
            new AbstractMap.SimpleImmutableEntry<>("a", 1)));
  }

  @SafeVarargs
  private static <K> Map<K, Integer> keyed(K... keys) {
    Map<K, Integer> map = new LinkedHashMap<>();
    for (K key : keys) {
      map.put(key, map.size());
    }
    return map;
  }

  private static List<Sample<?>> holders() {
    return List.of(
        Sample.of("Optional", new TypeRef<Optional<LocalDate>>() {}, Optional.of(DAY)),
        Sample.of("empty Optional", new TypeRef<Optional<String>>() {}, Optional.empty()),
        Sample.of(OptionalInt[].class, new OptionalInt[] {OptionalInt.of(1), OptionalInt.empty()}),
        Sample.of(OptionalLong.class, OptionalLong.of(2)),
        Sample.of(OptionalDouble.class, OptionalDouble.of(3)),
        Sample.of(AtomicBoolean.class, new AtomicBoolean(true)),
        Sample.of(AtomicInteger.class, new AtomicInteger(4)),
        Sample.of(AtomicLong.class, new AtomicLong(5)),
        Sample.of(AtomicIntegerArray.class, new AtomicIntegerArray(new int[] {6, 7})),
        Sample.of(AtomicLongArray.class, new AtomicLongArray(new long[] {8, 9})),
        Sample.of(
            "AtomicReference",
            new TypeRef<AtomicReference<Side>>() {},
            new AtomicReference<>(Side.UPSTREAM)),
        Sample.of(
            "AtomicReferenceArray",
            new TypeRef<AtomicReferenceArray<String>>() {},
            new AtomicReferenceArray<>(new String[] {"a", null})));
  }

  private static List<Sample<?>> trees() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("list", new ArrayList<>(Arrays.asList("a", true, null, 1L, 1.5, -0.0)));
    plain.put("big", BigInteger.TWO.pow(64));
    plain.put("fine", new BigDecimal("1E+400"));
    return List.of(
        Sample.of(Object.class, plain),
        Sample.of(
            JsonValue.class,
            Json.parse("{ \"b\": [1.10, 1e400, -0, \"\\u00e9\\/\"], \"a\": null }")),
        Sample.of(JsonObject.class, Json.object("b", 1.0, "a", Json.array())),
        Sample.of(JsonArray.class, Json.array(1, "two", false, null)),
        Sample.of(JsonString.class, JsonString.of("text")),
        Sample.of(JsonNumber.class, JsonNumber.ofText("1.0E2")));
  }
}
