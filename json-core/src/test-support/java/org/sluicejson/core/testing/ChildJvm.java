package org.sluicejson.core.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a class of the tests in a JVM of its own, whose heap can be small. */
public final class ChildJvm {
  private ChildJvm() {}

  /**
   * Returns what the class's {@code main} printed, and fails unless it ends well and in time.
   *
   * @param heap the largest heap, such as {@code "32m"}
   */
  public static String run(String heap, Duration timeout, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile("child-jvm", ".log");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = child.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
      String output = Files.readString(log);
      if (!ended || child.exitValue() != 0) {
        throw new AssertionError(main.getName() + (ended ? " failed:\n" : " hung:\n") + output);
      }
      return output;
    } finally {
      child.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }
}
