package org.sluicejson.bind.internal.object;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.lang.invoke.MethodHandles;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.Z_Result;

/** Threads that are surprised together lengthen the wait for the next lesson only once. */
@JCStressTest
@Outcome(id = "true", expect = ACCEPTABLE)
@Outcome(expect = FORBIDDEN, desc = "The wait grew twice; enough threads would overflow it")
@State
public class KeyOrderStress {
  private static final int SECOND_PATIENCE = KeyOrder.FIRST_PATIENCE * KeyOrder.GROWTH_OF_PATIENCE;

  private final KeyOrder order = new KeyOrder(0, keys -> null);

  public KeyOrderStress() {
    surprise(KeyOrder.FIRST_PATIENCE - 1);
  }

  @Actor
  public void first() {
    surprise(1);
  }

  @Actor
  public void second() {
    surprise(1);
  }

  @Arbiter
  public void learnsAgainInTime(Z_Result result) {
    order.composed = MethodHandles.zero(Object.class);
    surprise(SECOND_PATIENCE);
    result.r1 = order.composed == null;
  }

  private void surprise(int times) {
    for (int i = 0; i < times; i++) {
      order.noteSurprise();
    }
  }
}
