package org.sluicejson.bench.report;

import static org.sluicejson.bench.report.Unit.format;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** Says how and on what a report was measured. */
final class Conditions {
  private Conditions() {}

  static String describe(Settings settings) throws IOException {
    List<String> command = new ArrayList<>(List.of("java"));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-jar", "json-bench/target/benchmarks.jar"));
    command.addAll(settings.arguments);
    return format(
        """
        ```sh
        %s
        ```

        - Machine: %s, %d cores, %s.
        - Java: %s %s, with a heap of 1 GiB and the default collector.
        - Peers: Jackson %s, fastjson2 %s, Gson %s, Parsson %s, DSL-JSON %s with generated converters. Blackbird is
          Jackson with that module, which needs Java 25; likeJackson is Sluice with that preset.
          Jayway is JsonPath 3.0.0 with its default provider.
        - Method: each library does each job in a JVM of its own. The JVMs and the documents take turns,
          for at least %,d ms of warm-up each and then in samples of %,d ms. A time is the median of %d samples.
        - A ratio is the peer's time or heap over Sluice's, so above 1 Sluice is ahead; losses are bold.
          Means are geometric. Spread is the samples' median distance from their median, in the noisiest lane.
        - Speeds count the bytes of the original document. Allocation is for one document or set of messages, by JMH's GC
          profiler; it includes a share of JMH's own few kilobytes a sample.
        """,
        String.join(" ", command),
        processor(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        version("tools.jackson.core/jackson-databind"),
        version("com.alibaba.fastjson2/fastjson2"),
        version("com.google.code.gson/gson"),
        version("org.eclipse.parsson/parsson"),
        version("com.dslplatform/dsl-json"),
        settings.warmupMillis,
        settings.sampleMillis,
        settings.samples * settings.rounds);
  }

  /** Asks the artifact's metadata, since a version constant in its code can lag behind. */
  private static String version(String artifact) throws IOException {
    Properties metadata = new Properties();
    String resource = "/META-INF/maven/" + artifact + "/pom.properties";
    try (InputStream input = Conditions.class.getResourceAsStream(resource)) {
      if (input != null) {
        metadata.load(input);
      }
    }
    return metadata.getProperty("version", "of an unknown version");
  }

  private static String processor() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(linux) ? Files.readAllLines(linux) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
