package org.sluicejson.core.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
    return run(List.of("-Xmx" + heap), timeout, main, arguments);
  }

  /** Runs a class likewise, with any flags for the JVM. */
  public static String run(List<String> flags, Duration timeout, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    return run(flags, timeout, System.getProperty("java.class.path"), main, arguments);
  }

  /** Runs a class as {@link #run} does, without the jars whose file names are accepted. */
  public static String runWithout(Predicate<String> jars, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !jars.test(new File(entry).getName()))
            .collect(Collectors.joining(File.pathSeparator));
    return run(List.of("-Xmx256m"), Duration.ofMinutes(2), classPath, main, arguments);
  }

  private static String run(
      List<String> flags, Duration timeout, String classPath, Class<?> main, String[] arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath));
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
