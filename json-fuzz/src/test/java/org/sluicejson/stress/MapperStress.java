package org.sluicejson.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonSource;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.JsonPath;

/** A mapper and a query link their parts on first use, whichever thread that is in. */
public final class MapperStress {
  public record Line(String item, int count) {}

  public record Order(long id, List<Line> lines) {}

  private static final String ONE = "{\"id\":1,\"lines\":[{\"item\":\"thé\",\"count\":2}]}";
  private static final String OTHER = "{\"id\":22,\"lines\":[{\"item\":\"jam\",\"count\":30}]}";

  private MapperStress() {}

  private static String roundTrip(JsonMapper mapper, String text) {
    return Checks.expect(text, () -> mapper.serialize(mapper.parse(text, Order.class)));
  }

  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class CodecsMadeByTwoThreads {
    private final JsonMapper mapper = JsonMapper.builder().build();

    @Actor
    public void first(LL_Result result) {
      result.r1 = roundTrip(mapper, ONE);
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = roundTrip(mapper, OTHER);
    }
  }

  /**
   * A mapper serves a few hundred races. So its types get hot, and have handles composed, while
   * both threads use them.
   */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class HandlesComposedWhileInUse {
    private static final int RACES_PER_MAPPER = 256;
    private static int races;
    private static JsonMapper latest;

    private final JsonMapper mapper = nextMapper();

    private static synchronized JsonMapper nextMapper() {
      if (races++ % RACES_PER_MAPPER == 0) {
        latest = JsonMapper.builder().build();
      }
      return latest;
    }

    @Actor
    public void first(LL_Result result) {
      result.r1 = roundTrip(mapper, ONE);
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = roundTrip(mapper, OTHER);
    }
  }

  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class RoutesLinkedByTwoStreams {
    private final JsonPath path = JsonPath.of("$..lines[?@.count > 1].item");

    @Actor
    public void first(LL_Result result) {
      result.r1 = Checks.expect("[\"thé\"]", () -> select(ONE));
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = Checks.expect("[\"jam\"]", () -> select(OTHER));
    }

    private String select(String text) {
      try (Stream<JsonValue> found = path.stream(JsonSource.of(text))) {
        return found.toList().toString();
      }
    }
  }
}
