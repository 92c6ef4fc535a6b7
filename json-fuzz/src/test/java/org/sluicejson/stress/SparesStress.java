package org.sluicejson.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.sluicejson.Json;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.dom.JsonValue;

/** What one thread borrows, no other has. */
public final class SparesStress {
  private SparesStress() {}

  private static final class Counter {
    final Spare<Counter> self = new Spare<>(this);
    int uses;
  }

  @JCStressTest
  @Outcome(
      id = {"1, 2", "2, 1"},
      expect = ACCEPTABLE,
      desc = "One after the other")
  @Outcome(
      id = {"1, 0", "0, 1"},
      expect = ACCEPTABLE,
      desc = "One found it in use")
  @Outcome(expect = FORBIDDEN, desc = "Both had it, or the second missed what the first did")
  @State
  public static class OneBorrowerAtATime {
    private final Spares<Counter> spares = new Spares<>(2);
    private final Counter counter = new Counter();

    public OneBorrowerAtATime() {
      spares.offer(counter.self);
    }

    @Actor
    public void first(II_Result result) {
      result.r1 = use();
    }

    @Actor
    public void second(II_Result result) {
      result.r2 = use();
    }

    private int use() {
      Counter borrowed = spares.take();
      if (borrowed == null) {
        return 0;
      }
      int uses = ++borrowed.uses;
      spares.offer(borrowed.self);
      return uses;
    }
  }

  /** The keys are alike and the values are not, so that any buffer in two hands shows. */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ParsersAndWritersKeepApart {
    private static final String ONE = "{\"id\":1,\"name\":\"Zoë\\n\",\"tags\":[{\"a\":1.5}]}";
    private static final String OTHER = "{\"id\":22,\"tags\":[{\"b\":null}],\"name\":\"日本\"}";

    @Actor
    public void first(LL_Result result) {
      result.r1 = Checks.expect(ONE, () -> passThrough(ONE));
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 = Checks.expect(OTHER, () -> passThrough(OTHER));
    }

    /** Borrows all that a failure, a small tree, a flat tree and a serializer do. */
    private static String passThrough(String text) {
      if (Json.isValid(text.substring(0, text.length() / 2))) {
        return "half a document passed";
      }
      JsonValue small = Json.parse(text);
      return Json.serialize(Checks.flat(Json.serialize(small)).deepCopy());
    }
  }
}
