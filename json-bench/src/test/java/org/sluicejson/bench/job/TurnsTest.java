package org.sluicejson.bench.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TurnsTest {
  private final List<Character> order = new CopyOnWriteArrayList<>();

  @Test
  void playersRunInRoundsUntilEachHasLeft() throws IOException {
    try (Turns turns = new Turns()) {
      join(turns, turns.port(), 'a', 3);
      join(turns, turns.port(), 'b', 1);
      join(turns, turns.port(), 'c', 2);
      turns.play();
    }
    assertThat(order).containsExactly('a', 'b', 'c', 'a', 'c', 'a');
  }

  @Test
  void aPlayerThatFailsToStartHoldsNobodyUp() throws IOException {
    try (Turns turns = new Turns()) {
      join(turns, -1, 'a', 1);
      join(turns, turns.port(), 'b', 2);
      turns.play();
    }
    assertThat(order).containsExactly('b', 'b');
  }

  private void join(Turns turns, int port, char name, int rounds) throws IOException {
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              try (Turns.Player player = new Turns.Player(port)) {
                for (int round = 0; round < rounds; round++) {
                  player.awaitTurn();
                  order.add(name);
                }
              }
              return rounds;
            });
    new Thread(task).start();
    turns.admit(task::isDone);
  }
}
