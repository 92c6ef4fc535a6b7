package org.sluicejson.examples.tool;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.JsonPath;

/** A command line, checked and turned into the library's options. */
final class Arguments {
  static final String STANDARD_INPUT = "-";

  private static final int WIDEST_INDENT = 16;

  /** What Java makes of the bytes of an argument that it cannot decode. */
  private static final String UNDECODED = "\uFFFD";

  final Command command;
  final List<String> files;
  final ParseOptions parsing;
  final WriteOptions writing;

  // The operands before the files, for the commands that have them.
  JsonPointer pointer;
  JsonPath query;
  JsonValue value;

  private final Map<Flag, String> flags;

  Arguments(Syntax.Words words) throws UsageException {
    flags = words.flags();
    files = new ArrayList<>(words.operands());
    require(!files.isEmpty(), "no command given");
    String word = files.remove(0);
    require(words.command().isPresent(), "unknown command " + word);
    command = words.command().get();
    checkFlags();
    parsing = parseOptions();
    writing = writeOptions();
    readOperands();
    checkFiles();
  }

  boolean has(Flag flag) {
    return flags.containsKey(flag);
  }

  /** Whether an input may hold any number of documents. */
  boolean readsMany() {
    return has(Flag.LINES) || has(Flag.SEQ) || has(Flag.SKIP_BAD);
  }

  boolean keepsComments() {
    return command.rewrites() && has(Flag.COMMENTS) && !has(Flag.STRIP_COMMENTS);
  }

  private void checkFlags() throws UsageException {
    for (Flag flag : flags.keySet()) {
      require(command.accepts(flag), command.word + " does not take " + flag);
    }
    refuseWith(Flag.CANONICAL, Flag.INDENT, Flag.ASCII, Flag.NAN);
    refuseWith(Flag.RAW, Flag.ASCII);
    if (keepsComments()) {
      require(
          command == Command.FORMAT,
          command.word + " cannot keep comments; --strip-comments drops them");
      refuseWith(
          Flag.COMMENTS,
          Flag.SORT_KEYS,
          Flag.CANONICAL,
          Flag.ASCII,
          Flag.LINES,
          Flag.SEQ,
          Flag.SKIP_BAD);
      require(!indent().isEmpty(), "--comments needs an indent; --strip-comments drops them");
    }
  }

  private void refuseWith(Flag flag, Flag... others) throws UsageException {
    for (Flag other : others) {
      require(
          !(has(flag) && has(other)), command.word + " does not take " + flag + " with " + other);
    }
  }

  private ParseOptions parseOptions() throws UsageException {
    ParseOptions options =
        ParseOptions.defaults()
            .convertNumbers(false)
            .allowComments(has(Flag.COMMENTS) || has(Flag.STRIP_COMMENTS) || command.edits())
            .allowTrailingCommas(has(Flag.TRAILING_COMMAS) || command.edits())
            .allowInfinityAndNan(has(Flag.NAN))
            .allowJson5(has(Flag.JSON5))
            .allowControlCharacters(has(Flag.CONTROL_CHARACTERS))
            .recordSeparators(has(Flag.SEQ) && !has(Flag.LINES));
    if (has(Flag.MAX_DEPTH)) {
      options = options.maxDepth(number(Flag.MAX_DEPTH, Integer.MAX_VALUE));
    }
    // A tree holds one member for each key, so a repeat would vanish from the output.
    boolean needsEveryMember =
        command.rewrites() && (command == Command.PATCH || has(Flag.SKIP_BAD));
    return needsEveryMember || has(Flag.CANONICAL)
        ? options.duplicateKeys(DuplicateKeys.REJECT)
        : options;
  }

  private WriteOptions writeOptions() throws UsageException {
    if (has(Flag.CANONICAL)) {
      return WriteOptions.canonical();
    }
    return WriteOptions.defaults()
        .indent(indent())
        .sortKeys(has(Flag.SORT_KEYS))
        .asciiOnly(has(Flag.ASCII))
        .nonFinite(has(Flag.NAN) ? WriteOptions.NonFinite.LITERAL : WriteOptions.NonFinite.ERROR);
  }

  private String indent() throws UsageException {
    if (!has(Flag.INDENT)) {
      return command == Command.MINIFY || command == Command.QUERY ? "" : "  ";
    }
    return flags.get(Flag.INDENT).equals("tab")
        ? "\t"
        : " ".repeat(number(Flag.INDENT, WIDEST_INDENT));
  }

  private int number(Flag flag, int most) throws UsageException {
    String word = flags.get(flag);
    require(
        word.matches("[0-9]{1,10}") && Long.parseLong(word) <= most,
        flag + " needs a number from 0 to " + most);
    return Integer.parseInt(word);
  }

  private void readOperands() throws UsageException {
    if (command == Command.GET || command.edits()) {
      readPointer();
    }
    if (command == Command.SET) {
      readValue();
    } else if (command == Command.QUERY) {
      readQuery();
    }
  }

  private void readPointer() throws UsageException {
    String text = operand("a JSON Pointer, such as /items/0");
    require(
        !text.contains(UNDECODED),
        "this locale cannot spell the pointer; write it as a URI fragment, such as '#/caf%C3%A9'");
    try {
      pointer = JsonPointer.parse(text);
    } catch (JsonDataException e) {
      throw new UsageException(e.getMessage());
    }
  }

  private void readValue() throws UsageException {
    String text = operand("a value after the pointer, such as 8 or '\"text\"'");
    require(
        !text.contains(UNDECODED),
        "this locale cannot spell the value; write it as JSON with escapes, such as '\"caf\\u00e9\"'");
    try {
      value =
          has(Flag.STRING)
              ? JsonString.of(text)
              : Json.parse(text, parsing.duplicateKeys(DuplicateKeys.REJECT));
    } catch (JsonParseException e) {
      throw new UsageException(Complaints.of("VALUE", e, command) + "; --string takes plain text");
    }
  }

  private void readQuery() throws UsageException {
    String text = operand("a JSONPath, such as '$.items[*].id'");
    require(
        !text.contains(UNDECODED),
        "this locale cannot spell the query; write it with escapes, such as '$[\"caf\\u00e9\"]'");
    try {
      query = JsonPath.of(text);
    } catch (JsonParseException e) {
      throw new UsageException(Complaints.of("JSONPATH", e, command));
    }
  }

  private String operand(String description) throws UsageException {
    require(!files.isEmpty(), command.word + " needs " + description);
    return files.remove(0);
  }

  private void checkFiles() throws UsageException {
    if (command == Command.COMPLETION) {
      require(files.isEmpty(), "completion takes no operands");
    } else if (command.takesTwoDocuments()) {
      require(files.size() == 2, command.word + " needs two files; - is standard input");
    } else if (files.isEmpty()) {
      files.add(STANDARD_INPUT);
    }
    int fromStandardInput = Collections.frequency(files, STANDARD_INPUT);
    require(fromStandardInput <= 1, "standard input can be read only once");
    if (has(Flag.IN_PLACE)) {
      require(fromStandardInput == 0, "--in-place needs a file");
    } else if (command.edits()) {
      require(files.size() == 1, command.word + " takes several files only with --in-place");
    }
  }

  private static void require(boolean condition, String complaint) throws UsageException {
    if (!condition) {
      throw new UsageException(complaint);
    }
  }
}
