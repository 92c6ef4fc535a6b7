package org.sluicejson.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.Main;
import org.sluicejson.bench.report.Report;

/** The entry point of {@code benchmarks.jar}; {@code --help} lists the options. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length > 0 && arguments[0].equals("jmh")) {
      Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      System.exit(Report.run(List.of(arguments), System.out, System.err));
    }
  }
}
