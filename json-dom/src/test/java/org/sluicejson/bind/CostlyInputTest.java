package org.sluicejson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.sluicejson.bind.Subject.json;
import static org.sluicejson.core.JsonError.CONTAINER_TOO_LARGE;
import static org.sluicejson.core.JsonError.TOO_DEEP;
import static org.sluicejson.core.JsonError.WRONG_KIND;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;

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
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertThat(Json.parse(text, new TypeRef<Map<String, List<Either>>>() {}).get(LONG_KEY))
        .hasSize(values + 1);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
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
}
