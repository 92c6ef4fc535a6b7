package org.sluicejson.examples.tool;

import java.util.List;

/** The tool's options, with their help. */
enum Flag {
  COMMENTS("Accept comments. format keeps them.", "", "--comments"),
  STRIP_COMMENTS("Accept comments, and leave them out of the output.", "", "--strip-comments"),
  TRAILING_COMMAS("Accept a comma before ] or }.", "", "--trailing-commas"),
  JSON5("Accept JSON5. Only set and remove print it; the others print JSON.", "", "--json5"),
  CONTROL_CHARACTERS("Accept raw tabs and line breaks in strings.", "", "--control-characters"),
  NAN("Accept and print NaN, Infinity and -Infinity.", "", "--nan"),
  MAX_DEPTH("Accept nesting up to N levels (default 1000).", "N", "--max-depth"),
  LINES("Read JSON Lines or concatenated documents.", "", "--lines"),
  SEQ("Read and print JSON text sequences (RFC 7464).", "", "--seq"),
  SKIP_BAD("Read lines, or with --seq records; report each bad one, and go on.", "", "--skip-bad"),
  INDENT("Indent by 0 to 16 spaces, or a tab; 0 prints one line.", "N|tab", "--indent"),
  SORT_KEYS("Print members in the order of their keys.", "", "--sort-keys"),
  ASCII("Escape all characters beyond ASCII.", "", "--ascii"),
  CANONICAL("Print canonical JSON (RFC 8785). It rounds numbers to doubles.", "", "--canonical"),
  RAW("Print strings without quotes or escapes.", "", "--raw"),
  STRING("Take VALUE as the text of a string, not as JSON.", "", "--string"),
  IN_PLACE("Replace each FILE with the result, atomically.", "", "-i", "--in-place"),
  NO_PROGRESS("Never show progress on the terminal.", "", "--no-progress"),
  HELP("Print this text.", "", "-h", "--help");

  final String help;

  /** What stands for its value in the help; empty if it takes none. */
  final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  final List<String> names;

  Flag(String help, String label, String... names) {
    this.help = help;
    this.label = label;
    this.names = List.of(names);
  }

  /** Returns its long name. */
  @Override
  public String toString() {
    return names.get(names.size() - 1);
  }
}
