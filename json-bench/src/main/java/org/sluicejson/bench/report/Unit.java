package org.sluicejson.bench.report;

import java.util.Locale;

/** What a cost counts, and how it is shown. */
enum Unit {
  /** Nanoseconds, shown as the speed through the document's bytes. */
  SPEED,
  /** Nanoseconds, shown as a time. */
  TIME,
  /** Bytes of heap. */
  SIZE;

  String show(double cost, int documentLength) {
    return switch (this) {
      case SPEED -> format("%,.0f MB/s", documentLength * 1e3 / cost);
      case TIME -> cost < 1e6 ? format("%.2f µs", cost / 1e3) : format("%,.1f ms", cost / 1e6);
      case SIZE -> format("%,.0f B", cost);
    };
  }

  /** Formats the same way whatever the machine's language. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}
