package org.sluicejson.bench.report;

import java.io.IOException;
import org.sluicejson.bench.library.Libraries;

/**
 * The program that {@link ColdStart} runs. It uses no lambda and no string concatenation, which
 * would set up method handles on a library's behalf.
 */
public final class FirstParse {
  private FirstParse() {}

  /** Parses standard input with the named library, and prints the nanoseconds that took. */
  public static void main(String[] arguments) throws IOException {
    byte[] json = System.in.readAllBytes();
    long start = System.nanoTime();
    Libraries.create(arguments[0]).parse(json);
    System.out.println(System.nanoTime() - start);
  }
}
