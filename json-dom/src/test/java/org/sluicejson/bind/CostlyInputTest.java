package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.CONTAINER_TOO_LARGE;
import static org.sluicejson.core.JsonError.INVALID_VALUE;
import static org.sluicejson.core.JsonError.OUT_OF_RANGE;
import static org.sluicejson.core.JsonError.TOO_DEEP;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.testing.Allocation;
import org.sluicejson.core.testing.ChildJvm;

/** Input that is small, and yet could cost much time, memory or stack. */
class CostlyInputTest {
  private static final String LONG_KEY = "é".repeat(250_000);

  @Test
  void errorsUnderALongKeyShareIt() {
    String wrong =
        IntStream.range(0, 3).mapToObj(i -> "'k" + i + "':true").collect(Collectors.joining(","));
    List<String> keys = new ArrayList<>();
    JsonReader reader = JsonReader.of(json("{'" + LONG_KEY + "':{" + wrong + "}}"));
    reader.beginObject();
    reader.nextKey();
    reader.beginObject();
    while (reader.hasNext()) {
      reader.nextKey();
      keys.add(
          Subject.fails(() -> Subject.DEFAULT.codec(int.class).read(reader), WRONG_KIND, null)
              .pointer()
              .orElseThrow()
              .tokens()
              .get(0));
      reader.skipValue();
    }
    assertThat(keys).hasSize(3).allSatisfy(key -> assertThat(key).isSameAs(keys.get(0)));
  }

  @JsonVariants(JsonVariants.Tagging.UNTAGGED)
  sealed interface Either {}

  record Named(@JsonMember(required = true) String name) implements Either {}

  record Sized(int size) implements Either {}

  @Test
  void alternativesUnderALongKeyDoNotCopyIt() {
    int values = 2000;
    String text = json("{'" + LONG_KEY + "':[" + "{'size':1},".repeat(values) + "{'size':1}]}");
    TypeRef<Map<String, List<Either>>> type = new TypeRef<>() {};

    assertThat(
            Allocation.once(
                () -> assertThat(Json.parse(text, type).get(LONG_KEY)).hasSize(values + 1)))
        .isLessThan((long) values * LONG_KEY.length() / 10);
  }

  @Test
  void refusesFloodsWithinFloods() {
    StringJoiner outer = new StringJoiner(",", "[", "]");
    for (int set = 1000; set < 1480; set++) {
      outer.add(
          IntStream.concat(IntStream.range(0, 200), IntStream.of(set))
              .mapToObj(i -> "[" + i + "," + -31 * i + "]")
              .collect(Collectors.joining(",", "[", "]")));
    }
    Subject.fails(
        () -> Json.parse(outer.toString(), new TypeRef<Set<Set<List<Integer>>>>() {}),
        CONTAINER_TOO_LARGE,
        null,
        "nested");
  }

  record Nest(List<Nest> in, Late late) {}

  /** Its initialiser needs some stack, and would spoil the class for good if it had too little. */
  record Late(int n) {
    static final int DEPTH = descend(40);

    private static int descend(int levels) {
      return levels == 0 ? 0 : 1 + descend(levels - 1);
    }
  }

  @Test
  void aClassThatIsFirstMetDeepDownStaysUsable() throws InterruptedException {
    List<Throwable> failures = new ArrayList<>();
    Runnable fromTheDeepest =
        () -> {
          for (int depth = 499; depth > 0; depth--) {
            String text = json("{'in':[".repeat(depth) + "{'late':{'n':1}}" + "]}".repeat(depth));
            Throwable failure = catchThrowable(() -> Json.parse(text, Nest.class));
            if (failure == null) {
              return;
            }
            failures.add(failure);
          }
        };
    Thread small = new Thread(null, fromTheDeepest, "small", 200 << 10);
    small.start();
    small.join();
    assertThat(failures)
        .allMatch(e -> e instanceof JsonDataException data && data.error() == TOO_DEEP);
    assertThat(Late.DEPTH).isEqualTo(40);
  }

  @Test
  void refusesAFloodOfUntypedKeysInGsonsPairs() {
    IntFunction<String> colliding = i -> "'" + (char) ('a' + i) + (char) (0x9000 - 31 * i) + "'";
    String pairs =
        IntStream.range(0, 1500)
            .mapToObj(i -> "[[" + colliding.apply(i / 60) + "," + colliding.apply(i % 60) + "],0]")
            .collect(Collectors.joining(",", "[", "]"));

    Subject.of(new TypeRef<Map<Object, Integer>>() {})
        .with(JsonMapper.builder().likeGson())
        .refuses(pairs, CONTAINER_TOO_LARGE, null, "hash code");
  }

  @Test
  void aPatternIsTooShortForTheJdksQuadraticTimeToMatter() {
    String longest = "a".repeat(4096);

    Subject.of(Pattern.class)
        .readsSo("'" + longest + "'", pattern -> assertThat(pattern).hasToString(longest))
        .refuses("'" + longest + "a'", INVALID_VALUE, "", "4096");
  }

  @Test
  void anExponentAddsOnlySoManyDigits() {
    Subject.of(BigInteger.class)
        .reads("1e10000", BigInteger.TEN.pow(10_000))
        .refuses("1e10001", OUT_OF_RANGE, "");
    for (Class<?> type : List.of(BigDecimal.class, Object.class)) {
      assertThat(Json.parse("1e999999999", type)).isEqualTo(new BigDecimal("1e999999999"));
    }
  }

  @Test
  void aRunOfDigitsIsNoDateAndCostsLittle() {
    String digits = '"' + "1".repeat(50_000) + '"';
    for (JsonMapperBuilder preset :
        List.of(JsonMapper.builder().likeJackson(), JsonMapper.builder().likeGson())) {
      JsonMapper mapper = preset.build();
      Runnable refusal =
          () -> Subject.fails(() -> mapper.parse(digits, Date.class), INVALID_VALUE, "");

      assertThat(Allocation.perRun(refusal)).isLessThan(20L * digits.length());
    }
  }

  @Test
  void failuresThatAreKeptForLaterFitASmallHeap() throws Exception {
    assertThat(ChildJvm.run("40m", Duration.ofMinutes(5), KeptFailures.class).lines())
        .containsExactly("bound", "bound", "WRONG_KIND", "WRONG_KIND");
  }

  @Test
  void theCauseOfANestedMisfitIsTheInnermostFailure() {
    JsonDataException e =
        Subject.fails(() -> Json.parse("[[[true]]]", KeptFailures.Strict.class), INVALID_VALUE, "");

    assertThat(e.getCause())
        .hasMessage("/0/0/0: Expected a number but found a boolean")
        .hasNoCause();
  }

  /** Prints the outcomes of short documents that are full of failures, deep down. */
  public static final class KeptFailures {
    @JsonVariants(JsonVariants.Tagging.UNTAGGED)
    sealed interface Strict permits Leaf, Branch {}

    @JsonShape(JsonShape.Kind.WRAPPED)
    record Leaf(int value) implements Strict {}

    @JsonShape(JsonShape.Kind.WRAPPED)
    record Branch(List<Strict> children) implements Strict {}

    @JsonVariants(JsonVariants.Tagging.UNTAGGED)
    sealed interface Loose permits Checked, Unchecked, Several {}

    record Checked(Strict a) implements Loose {}

    record Unchecked() implements Loose {}

    @JsonShape(JsonShape.Kind.WRAPPED)
    record Several(List<Loose> all) implements Loose {}

    record Level(int a, Level in, Loose loose, Map<String, Integer> counts) {}

    private KeptFailures() {}

    public static void main(String[] arguments) throws InterruptedException {
      Thread roomy = new Thread(null, KeptFailures::bindEach, "roomy", 16 << 20);
      roomy.start();
      roomy.join();
    }

    private static void bindEach() {
      String chain = "{'a':" + "[".repeat(490) + "true" + "]".repeat(490) + "},";
      String misfits =
          IntStream.range(0, 999).mapToObj(i -> "'" + i + "':[],").collect(Collectors.joining());
      bind("{'a':0,'in':", 900, "{'a':0,'loose':[" + "{'a':{}},".repeat(2000) + "{}]}");
      bind("", 0, "{'a':0,'loose':[" + chain.repeat(10) + "{}]}");
      bind("{'a':0,'in':", 990, "{'counts':{" + misfits + "'':0}}");
      bind("{'a':[],'in':", 990, "{}");
    }

    private static void bind(String level, int depth, String innermost) {
      try {
        Json.parse(json(level.repeat(depth) + innermost + "}".repeat(depth)), Level.class);
        System.out.println("bound");
      } catch (JsonDataException e) {
        System.out.println(e.error());
      }
    }
  }
}
