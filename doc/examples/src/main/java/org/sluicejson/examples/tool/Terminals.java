package org.sluicejson.examples.tool;

import java.io.IOException;

/** Which of the three standard streams are terminals. */
record Terminals(boolean input, boolean output, boolean error) {
  static final Terminals NONE = new Terminals(false, false, false);

  /** Exits with a bit for each descriptor that is a terminal. */
  private static final String PROBE =
      "s=0; test -t 0 && s=1; test -t 1 && s=$((s+2)); test -t 2 && s=$((s+4)); exit $s";

  /** Java cannot ask about standard error, so a shell that shares the streams does. */
  static Terminals ofThisProcess() {
    try {
      int bits = new ProcessBuilder("/bin/sh", "-c", PROBE).inheritIO().start().waitFor();
      return bits < 8 ? new Terminals((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0) : NONE;
    } catch (IOException noShell) {
      return NONE;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return NONE;
    }
  }
}
