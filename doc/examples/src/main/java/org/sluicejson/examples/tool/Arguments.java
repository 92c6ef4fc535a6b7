package org.sluicejson.examples.tool;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/** A command line, checked and turned into the library's options. */
final class Arguments {
  static final String STANDARD_INPUT = "-";

  static final String HELP =
      """
      Usage: json-tool COMMAND [OPTION]... [OPERAND]...

        validate [FILE]...      check the syntax; print nothing if it is good
        format [FILE]...        print with indentation
        minify [FILE]...        print without white space
        get POINTER [FILE]...   print the value at a JSON Pointer, such as /items/0/id
        diff FROM TO            print the JSON Patch that turns FROM into TO
        patch FILE PATCH        print FILE with the JSON Patch applied

      With no FILE, or for -, it reads standard input. Input is UTF-8, UTF-16 or
      UTF-32; output is UTF-8. No file is ever changed.

        --comments          accept comments (validate, get, diff)
        --strip-comments    accept comments, and leave them out of the output
        --trailing-commas   accept a comma before ] or }
        --nan               accept and print NaN, Infinity and -Infinity
        --lines             read JSON Lines or concatenated documents
        --max-depth N       accept nesting up to N levels (default 1000)
        --indent N|tab      indent by 0 to 16 spaces, or a tab (default 2; 0 is one line)
        --sort-keys         print members in the order of their keys
        --ascii             escape all characters beyond ASCII
        -h, --help          print this text

      Exit status: 0 on success, 1 for bad input or a failure, 2 for bad usage.
      """;

  private static final int WIDEST_INDENT = 16;

  final Command command;
  final List<String> files = new ArrayList<>();
  JsonPointer pointer = JsonPointer.root();
  ParseOptions parsing = ParseOptions.defaults().convertNumbers(false);
  WriteOptions writing = WriteOptions.pretty();
  boolean lines;

  private boolean indents;
  private boolean stripsComments;

  Arguments(List<String> words) throws UsageException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (word.equals("--")) {
        files.addAll(rest);
        rest.clear();
      } else if (word.startsWith("--indent=") || word.startsWith("--max-depth=")) {
        rest.push(word.substring(word.indexOf('=') + 1));
        readOption(word.substring(0, word.indexOf('=')), rest);
      } else if (word.startsWith("-") && !word.equals(STANDARD_INPUT)) {
        readOption(word, rest);
      } else {
        files.add(word);
      }
    }
    require(!files.isEmpty(), "no command given");
    command = command(files.remove(0));
    readOperands();
    checkOptions();
    if (command == Command.MINIFY) {
      writing = writing.indent("");
    }
  }

  static boolean asksForHelp(List<String> words) {
    return words.stream()
        .takeWhile(word -> !word.equals("--"))
        .anyMatch(word -> word.equals("--help") || word.equals("-h"));
  }

  private void readOption(String option, Deque<String> rest) throws UsageException {
    switch (option) {
      case "--comments" -> parsing = parsing.allowComments(true);
      case "--strip-comments" -> {
        parsing = parsing.allowComments(true);
        stripsComments = true;
      }
      case "--trailing-commas" -> parsing = parsing.allowTrailingCommas(true);
      case "--nan" -> {
        parsing = parsing.allowInfinityAndNan(true);
        writing = writing.nonFinite(WriteOptions.NonFinite.LITERAL);
      }
      case "--lines" -> lines = true;
      case "--max-depth" -> parsing = parsing.maxDepth(number(option, rest, Integer.MAX_VALUE));
      case "--indent" -> {
        writing = writing.indent(indent(rest));
        indents = true;
      }
      case "--sort-keys" -> writing = writing.sortKeys(true);
      case "--ascii" -> writing = writing.asciiOnly(true);
      default -> throw new UsageException("unknown option " + option);
    }
  }

  private static String indent(Deque<String> rest) throws UsageException {
    if ("tab".equals(rest.peek())) {
      rest.remove();
      return "\t";
    }
    return " ".repeat(number("--indent", rest, WIDEST_INDENT));
  }

  private static int number(String option, Deque<String> rest, int most) throws UsageException {
    String word = rest.isEmpty() ? "" : rest.remove();
    require(
        word.matches("[0-9]{1,10}") && Long.parseLong(word) <= most,
        option + " needs a number from 0 to " + most);
    return Integer.parseInt(word);
  }

  private static Command command(String word) throws UsageException {
    for (Command command : Command.values()) {
      if (command.word.equals(word)) {
        return command;
      }
    }
    throw new UsageException("unknown command " + word);
  }

  private void readOperands() throws UsageException {
    if (command == Command.GET) {
      require(!files.isEmpty(), "get needs a JSON Pointer, such as /items/0");
      require(
          !files.get(0).contains("\uFFFD"), // what Java makes of bytes that it cannot decode
          "this locale cannot spell the pointer; write it as a URI fragment, such as '#/caf%C3%A9'");
      try {
        pointer = JsonPointer.parse(files.remove(0));
      } catch (JsonDataException e) {
        throw new UsageException(e.getMessage());
      }
    }
    if (command.takesTwoDocuments()) {
      require(files.size() == 2, command.word + " needs two files; - is standard input");
    } else if (files.isEmpty()) {
      files.add(STANDARD_INPUT);
    }
    require(
        Collections.frequency(files, STANDARD_INPUT) <= 1, "standard input can be read only once");
  }

  private void checkOptions() throws UsageException {
    require(
        !(command.rewrites() && parsing.allowComments() && !stripsComments),
        command.word + " cannot keep comments; --strip-comments drops them");
    require(!(command.takesTwoDocuments() && lines), command.word + " does not take --lines");
    require(!(command == Command.MINIFY && indents), "minify does not take --indent");
  }

  private static void require(boolean condition, String complaint) throws UsageException {
    if (!condition) {
      throw new UsageException(complaint);
    }
  }
}
