package org.sluicejson.bench.growth;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.testing.ChildJvm;

class HeapNeedTest {
  @Test
  void eachLoadFitsThePeakThatTheManualGives() throws Exception {
    String page = Files.readString(Path.of(System.getProperty("sluice.root"), "doc/safety.md"));
    assertThat(page).contains(HeapNeed.JVM_FLAGS);
    List<String> trials = new ArrayList<>(List.of(Load.TREE + "=8"));
    for (Load load : Load.values()) {
      String cells = Pattern.quote("| " + load.label + " | ") + "\\d+ \\| (\\d+) ";
      Matcher row = Pattern.compile(cells).matcher(page);
      assertThat(row.find()).as(load.label).isTrue();
      int peak = Integer.parseInt(row.group(1));
      trials.add(load + "=" + (peak + peak / 10 + 2)); // JDKs differ a little
    }

    String misfits =
        ChildJvm.run(
            HeapNeed.JVM_FLAGS, Duration.ofMinutes(10), Child.class, trials.toArray(String[]::new));

    assertThat(misfits.lines())
        .as("all but the trial that must fail")
        .containsExactly(trials.get(0));
  }

  /** Prints each trial whose load does not fit. */
  static final class Child {
    private Child() {}

    public static void main(String[] trials) throws InterruptedException {
      for (String trial : trials) {
        String[] parts = trial.split("=", 2);
        if (!HeapNeed.fits(Load.valueOf(parts[0]).work(), Integer.parseInt(parts[1]))) {
          System.out.println(trial);
        }
      }
    }
  }
}
