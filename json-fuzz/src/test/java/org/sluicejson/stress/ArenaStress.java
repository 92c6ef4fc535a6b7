package org.sluicejson.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.LL_Result;
import org.openjdk.jcstress.infra.results.L_Result;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArena;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonValue;

/** An arena that ends too early refuses its last user, and shows nothing of the next. */
public final class ArenaStress {
  private static final String MINE = "{\"user\":\"alice\",\"pin\":1111}";
  private static final String THEIRS = "{\"name\":\"carol\",\"key\":2222}";

  // Escapes take longer to decode than plain text does to parse, so the next user overtakes a read.
  private static final String MY_NOTE = "\n".repeat(1500);
  private static final String MY_LONG = "[\"" + "\\n".repeat(1500) + "\"]";
  private static final String THEIR_LONG = "[\"" + "x".repeat(3000) + "\"]";

  private ArenaStress() {}

  private static String readNote(JsonArray mine) {
    return Checks.expect(
        true,
        () ->
            mine.getString(0).equals(MY_NOTE)
                && mine.toString().equals(MY_LONG)
                && mine.get(0).asString().equals(MY_NOTE));
  }

  @JCStressTest
  @Outcome(
      id = {Checks.RIGHT, Checks.REFUSED},
      expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ResetWhileItIsRead {
    private final JsonArena arena = JsonArena.fixed(8192);
    private final JsonArray mine = Checks.parseIn(arena, MY_LONG).asArray();

    @Actor
    public void read(L_Result result) {
      result.r1 = readNote(mine);
    }

    @Actor
    public void reuse() {
      arena.reset();
      Checks.parseIn(arena, THEIR_LONG);
    }
  }

  @JCStressTest
  @Outcome(
      id = {Checks.RIGHT, Checks.REFUSED},
      expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN)
  @State
  public static class ClosedWhileItIsRead {
    private final ArenaPool pool = ArenaPool.create();
    private final JsonArena arena = pool.acquire();
    private final JsonArray mine = Checks.parseIn(arena, MY_LONG).asArray();

    @Actor
    public void read(L_Result result) {
      result.r1 = readNote(mine);
    }

    @Actor
    public void reuse() {
      arena.close();
      Checks.parseIn(pool.acquire(), THEIR_LONG);
    }
  }

  @JCStressTest
  @Outcome(
      id = {Checks.BOTH_RIGHT, "refused, right"},
      expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN, desc = "The late parser wrote to the next user's memory")
  @State
  public static class ClosedWhileItIsFilled {
    private final ArenaPool pool = ArenaPool.create();
    private final JsonArena arena = pool.acquire();
    private JsonValue theirs;

    @Actor
    public void fill(LL_Result result) {
      result.r1 = Checks.expect(MINE, () -> Checks.parseIn(arena, MINE).toString());
    }

    @Actor
    public void reuse() {
      Checks.flat(THEIRS); // takes about as long as the other thread needs to begin
      arena.close();
      theirs = Checks.parseIn(pool.acquire(), THEIRS);
    }

    @Arbiter
    public void readTheirs(LL_Result result) {
      result.r2 = Checks.expect(THEIRS, theirs::toString);
    }
  }

  @JCStressTest
  @Outcome(id = Checks.BOTH_RIGHT, expect = ACCEPTABLE)
  @Outcome(expect = FORBIDDEN, desc = "The pool lost count, or lent the same memory twice")
  @State
  public static class ClosedTwiceAndAcquiredTwice {
    private final ArenaPool pool = ArenaPool.create();
    private final JsonArena arena = pool.acquire();
    private JsonArena one;
    private JsonArena other;

    @Actor
    public void first() {
      arena.close();
      one = pool.acquire();
    }

    @Actor
    public void second() {
      arena.close();
      other = pool.acquire();
    }

    @Arbiter
    public void useBoth(LL_Result result) {
      result.r1 = Checks.expect(2L, pool::openArenas);
      JsonValue mine = Checks.parseIn(one, MINE);
      other.reset();
      Checks.parseIn(other, THEIRS);
      result.r2 = Checks.expect(MINE, mine::toString);
    }
  }
}
