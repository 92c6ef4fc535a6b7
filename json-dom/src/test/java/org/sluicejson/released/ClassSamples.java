package org.sluicejson.released;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonShape;
import org.sluicejson.bind.MemberOptions;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.WriteOptions;

/** Records and classes in every shape and naming, and with the options that change their text. */
final class ClassSamples {
  record Names(
      int engineCount,
      int rawHTMLText,
      int under_score,
      int x2Y,
      int URL,
      @JsonName("Kept As_is") int renamed) {}

  record Box<T>(T content, List<T> more) {}

  record Sparse(
      String text,
      Optional<String> maybe,
      @JsonMember(required = true) String needed,
      @JsonMember(defaultJson = "\"x\"") String preset,
      @JsonMember(ignore = true) String hidden) {}

  record Open(int id, @JsonMember(collectUnknown = true) Map<String, Object> rest) {}

  record Point(int x, int y) {}

  @JsonShape(JsonShape.Kind.TUPLE)
  record Pair(String name, Point at) {}

  @JsonShape(JsonShape.Kind.WRAPPED)
  record Metres(double value) {}

  @JsonShape(JsonShape.Kind.SEQUENCE)
  record Route(List<String> stops) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return stops.iterator();
    }
  }

  @JsonShape(JsonShape.Kind.MAP)
  static final class Tally extends TreeMap<String, Integer> {
    private static final long serialVersionUID = 1;
    int unwritten;
  }

  @JsonShape(JsonShape.Kind.OBJECT)
  static final class Bag implements Iterable<String> {
    List<String> items = new ArrayList<>(List.of("a"));

    @Override
    public Iterator<String> iterator() {
      return items.iterator();
    }
  }

  static class Vessel {
    static int launched = 1;
    String name;
    transient int cached;
  }

  /** Its accessors must not add members or rename them. */
  static final class Barge extends Vessel {
    private int tons;
    boolean laden;

    public int getWeight() {
      return tons;
    }

    public boolean isEmpty() {
      return !laden;
    }
  }

  private ClassSamples() {}

  static List<Sample<?>> all() {
    return Stream.of(shapes(), namings(), options()).flatMap(List::stream).toList();
  }

  private static List<Sample<?>> shapes() {
    Barge barge = new Barge();
    barge.name = "Marie";
    barge.tons = 350;
    barge.laden = true;
    Tally tally = new Tally();
    tally.put("a", 1);
    Bag bag = new Bag();
    bag.items.add("b");
    Point point = new Point(1, 2);
    return List.of(
        Sample.of("generic record", new TypeRef<Box<Point>>() {}, new Box<>(point, List.of(point))),
        Sample.of("plain class", Barge.class, barge),
        Sample.of("shape OBJECT", Bag.class, bag),
        Sample.of("shape TUPLE", Pair.class, new Pair("a", point)),
        Sample.of("shape WRAPPED", Metres.class, new Metres(38.5)),
        Sample.of("shape SEQUENCE", Route.class, new Route(List.of("a", "b"))),
        Sample.of("shape MAP", Tally.class, tally),
        Sample.of("shape by the builder", Point.class, point)
            .by(JsonMapper.builder().shape(Point.class, JsonShape.Kind.TUPLE).build()));
  }

  private static List<Sample<?>> namings() {
    return List.of(
        named("AS_IS", Naming.AS_IS),
        named("CAMEL_CASE", Naming.CAMEL_CASE),
        named("SNAKE_CASE", Naming.SNAKE_CASE),
        named("KEBAB_CASE", Naming.KEBAB_CASE),
        named("UPPER_CASE", Naming.UPPER_CASE),
        named("by a function", name -> "_" + name));
  }

  private static Sample<?> named(String name, Naming naming) {
    return Sample.of("naming " + name, Names.class, new Names(1, 2, 3, 4, 5, 6))
        .by(JsonMapper.builder().naming(naming).build());
  }

  private static List<Sample<?>> options() {
    Sparse sparse = new Sparse(null, Optional.empty(), null, null, null);
    JsonCodec<Locale> tags = JsonCodec.ofString(Locale::forLanguageTag, Locale::toLanguageTag);
    MemberOptions renamed = MemberOptions.defaults().name("é");
    WriteOptions sortedAscii = WriteOptions.defaults().sortKeys(true).asciiOnly(true);
    return List.of(
        Sample.of("nulls", Sparse.class, sparse),
        Sample.of("omitNulls", Sparse.class, sparse)
            .by(JsonMapper.builder().omitNulls(true).build()),
        Sample.of("collectUnknown", Open.class, new Open(1, Map.of("other", List.of(2L)))),
        Sample.of("codec", Locale.class, Locale.CANADA_FRENCH)
            .by(JsonMapper.builder().codec(Locale.class, tags).build()),
        Sample.of("writeOptions", Point.class, new Point(1, 2))
            .by(
                JsonMapper.builder()
                    .member(Point.class, "x", renamed)
                    .writeOptions(sortedAscii)
                    .build()));
  }
}
