package org.sluicejson.examples.tool;

import java.util.Locale;

/** What the tool can be asked to do. */
enum Command {
  VALIDATE("[FILE]...", "Check the syntax; print nothing if it is good."),
  FORMAT("[FILE]...", "Print with indentation."),
  MINIFY("[FILE]...", "Print without white space."),
  GET("POINTER [FILE]...", "Print the value at a JSON Pointer, such as /items/0/id."),
  QUERY("JSONPATH [FILE]...", "Print each match of a JSONPath, such as '$.items[*].id'."),
  SET("POINTER VALUE [FILE]...", "Set a value, and keep the comments, layout and encoding."),
  REMOVE("POINTER [FILE]...", "Remove a value, and keep the comments, layout and encoding."),
  DIFF("FROM TO", "Print the JSON Patch that turns FROM into TO."),
  PATCH("FILE PATCH", "Print FILE with the JSON Patch applied."),
  COMPLETION("", "Print a completion script for bash and zsh.");

  final String word = name().toLowerCase(Locale.ROOT);
  final String operands;
  final String help;

  Command(String operands, String help) {
    this.operands = operands;
    this.help = help;
  }

  /** Whether the output stands in for the input, so that what it lacks is lost. */
  boolean rewrites() {
    return this == FORMAT || this == MINIFY || this == PATCH;
  }

  boolean edits() {
    return this == SET || this == REMOVE;
  }

  boolean takesTwoDocuments() {
    return this == DIFF || this == PATCH;
  }

  /** Whether a flag has an effect on this command. */
  boolean uses(Flag flag) {
    boolean reads = this != COMPLETION;
    boolean prints = reads && this != VALIDATE && !edits();
    return switch (flag) {
      case HELP -> true;
      case JSON5, CONTROL_CHARACTERS, NAN, MAX_DEPTH, NO_PROGRESS -> reads;
      case COMMENTS -> reads && !edits() && this != MINIFY && this != PATCH;
      case TRAILING_COMMAS -> reads && !edits();
      case LINES, SEQ, SKIP_BAD -> reads && !edits() && !takesTwoDocuments();
      case STRIP_COMMENTS, SORT_KEYS, ASCII, CANONICAL -> prints;
      case INDENT -> prints && this != MINIFY;
      case RAW -> this == GET || this == QUERY;
      case STRING -> this == SET;
      case IN_PLACE -> edits();
    };
  }

  /** Whether it also takes a flag that has no effect, but misleads nobody. */
  boolean accepts(Flag flag) {
    return uses(flag)
        || switch (flag) {
          case COMMENTS, TRAILING_COMMAS -> this != COMPLETION;
          case STRIP_COMMENTS, INDENT, SORT_KEYS, ASCII -> this == VALIDATE;
          default -> false;
        };
  }
}
