package org.sluicejson.examples.tool;

import java.util.Locale;

/** What the tool can be asked to do. */
enum Command {
  VALIDATE,
  FORMAT,
  MINIFY,
  GET,
  DIFF,
  PATCH;

  final String word = name().toLowerCase(Locale.ROOT);

  /** Whether the output stands in for the input, so that what it lacks is lost. */
  boolean rewrites() {
    return this == FORMAT || this == MINIFY || this == PATCH;
  }

  boolean takesTwoDocuments() {
    return this == DIFF || this == PATCH;
  }
}
