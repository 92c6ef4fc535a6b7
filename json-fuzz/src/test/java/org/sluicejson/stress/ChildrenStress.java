package org.sluicejson.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.openjdk.jcstress.infra.results.Z_Result;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

/** Any number of threads may read a flat tree, which makes its children as they ask. */
public final class ChildrenStress {
  private ChildrenStress() {}

  @JCStressTest
  @Outcome(id = "true", expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN, desc = "A change to one reader's child would be lost")
  @State
  public static class ReadersGetTheSameChild {
    private final JsonArray array = Checks.flat("[[1],[2]]").asArray();
    private JsonValue askedFor;
    private JsonValue iterated;

    @Actor
    public void ask() {
      askedFor = array.get(0);
    }

    @Actor
    public void iterate() {
      iterated = array.iterator().next();
    }

    @Arbiter
    @SuppressWarnings("ReferenceEquality")
    public void compare(Z_Result result) {
      result.r1 = askedFor == iterated && iterated == array.get(0);
    }
  }

  /** Making the last child drops the cells, which the other thread is reading. */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ArrayLetsGoOfItsCells {
    private static final String TEXT = "[7,\"x\",2.5]";

    private final JsonArray array = Checks.flat(TEXT).asArray();

    @Actor
    public void first(LL_Result result) {
      result.r1 =
          Checks.expect(
              TEXT, () -> "[" + array.get(0) + "," + array.get(1) + "," + array.get(2) + "]");
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 =
          Checks.expect(
              List.of(7, "x", 2.5, TEXT),
              () ->
                  List.of(
                      array.getInt(0), array.getString(1), array.getDouble(2), array.toString()));
    }
  }

  /** The keys move from the cells to a table, too. */
  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ObjectLetsGoOfItsCells {
    private static final String TEXT = "{\"n\":7,\"inner\":{\"s\":\"x\"}}";

    private final JsonObject object = Checks.flat(TEXT).asObject();

    @Actor
    public void first(LL_Result result) {
      result.r1 =
          Checks.expect(
              "[n=7, inner={\"s\":\"x\"}]", () -> List.copyOf(object.entrySet()).toString());
    }

    @Actor
    public void second(LL_Result result) {
      result.r2 =
          Checks.expect(
              List.of(7, "x", TEXT),
              () ->
                  List.of(
                      object.getInt("n"),
                      object.get("inner").asObject().getString("s"),
                      object.toString()));
    }
  }
}
