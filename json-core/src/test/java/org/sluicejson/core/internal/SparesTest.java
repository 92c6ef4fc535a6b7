package org.sluicejson.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SparesTest {
  private final Spares<Tool> spares = new Spares<>(2);

  private static final class Tool {
    final Spare<Tool> self = new Spare<>(this);
    final AtomicInteger users = new AtomicInteger();
  }

  @Test
  void lendsEachObjectOnceUntilItComesBack() {
    Tool first = new Tool();
    Tool second = new Tool();
    spares.offer(first.self);
    spares.offer(second.self);
    spares.offer(new Tool().self); // one too many
    assertThat(spares.take()).isSameAs(first);
    assertThat(spares.take()).isSameAs(second);
    assertThat(spares.take()).isNull();
    spares.offer(second.self);
    assertThat(spares.take()).isSameAs(second);
  }

  @Test
  void anObjectThatNeverComesBackBlocksNoSlot() {
    for (int round = 0; round < 5; round++) {
      Tool tool = new Tool();
      spares.offer(tool.self);
      assertThat(spares.take()).isSameAs(tool);
    }
  }

  @Test
  void noTwoThreadsHoldTheSameObject() throws Exception {
    List<Callable<Integer>> tasks = new ArrayList<>();
    for (int thread = 0; thread < 4; thread++) {
      tasks.add(this::mostUsersSeen);
    }
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      for (Future<Integer> users : threads.invokeAll(tasks)) {
        assertThat(users.get()).isEqualTo(1);
      }
    } finally {
      threads.shutdown();
    }
  }

  private int mostUsersSeen() {
    int most = 0;
    for (int round = 0; round < 200_000; round++) {
      Tool idle = spares.take();
      Tool tool = idle != null ? idle : new Tool();
      most = Math.max(most, tool.users.incrementAndGet());
      tool.users.decrementAndGet();
      spares.offer(tool.self);
    }
    return most;
  }
}
