package org.sluicejson.examples.tool;

import java.io.File;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Describes the commands and flags to picocli. The models are built in code, and a run parses with
 * one that has no subcommands, because picocli's annotations would more than double the start-up
 * time.
 */
final class Syntax {
  private static final String NAME = "json-tool";

  /**
   * A command line, taken apart.
   *
   * @param flags the last value of each flag that was given; empty if it takes none
   * @param operands the other words, of which the first names the command
   */
  record Words(Map<Flag, String> flags, List<String> operands) {
    Optional<Command> command() {
      for (Command command : Command.values()) {
        if (!operands.isEmpty() && command.word.equals(operands.get(0))) {
          return Optional.of(command);
        }
      }
      return Optional.empty();
    }
  }

  private Syntax() {}

  /** Parses a command line. One that asks for help may be wrong in any way. */
  static Words parse(List<String> words) throws UsageException {
    CommandSpec spec = CommandSpec.create().name(NAME);
    for (Flag flag : Flag.values()) {
      spec.addOption(option(flag));
    }
    spec.addPositional(PositionalParamSpec.builder().type(String[].class).build());
    spec.parser()
        .collectErrors(true)
        .expandAtFiles(false)
        .overwrittenOptionsAllowed(true)
        .posixClusteredShortOptionsAllowed(false);
    ParseResult result = new CommandLine(spec).parseArgs(words.toArray(new String[0]));

    Map<Flag, String> flags = new EnumMap<>(Flag.class);
    for (Flag flag : Flag.values()) {
      if (result.hasMatchedOption(flag.toString())) {
        flags.put(flag, flag.label.isEmpty() ? "" : result.matchedOptionValue(flag.toString(), ""));
      }
    }
    Words parsed = new Words(flags, List.of(result.matchedPositionalValue(0, new String[0])));
    List<String> options = words.contains("--") ? words.subList(0, words.indexOf("--")) : words;
    if (!Collections.disjoint(options, Flag.HELP.names)) {
      flags.put(Flag.HELP, ""); // even where picocli wanted the value of another flag
    } else if (!result.errors().isEmpty()) {
      throw new UsageException(complaint(result.errors().get(0)));
    } else if (parsed.command().orElse(null) != Command.SET) {
      refuseNegativeNumbers(options, parsed.operands());
    }
    return parsed;
  }

  /** To picocli they are operands, which suits only the value of {@code set}. */
  private static void refuseNegativeNumbers(List<String> options, List<String> operands)
      throws UsageException {
    for (String word : operands) {
      if (word.length() > 1 && word.startsWith("-") && options.contains(word)) {
        throw new UsageException("unknown option " + word);
      }
    }
  }

  private static String complaint(Exception error) {
    if (!(error instanceof UnmatchedArgumentException unknown)) {
      return error.getMessage();
    }
    List<String> similar = unknown.getSuggestions();
    return "unknown option "
        + unknown.getUnmatched().get(0)
        + (similar.isEmpty() ? "" : "; did you mean " + String.join(" or ", similar) + "?");
  }

  /** Returns the help for a command, or else for the tool. */
  static String help(Optional<Command> command) {
    CommandLine tool = tool();
    return command
        .map(c -> tool.getSubcommands().get(c.word))
        .orElse(tool)
        .getUsageMessage(Ansi.OFF);
  }

  static String completionScript() {
    return AutoComplete.bash(NAME, tool());
  }

  private static CommandLine tool() {
    CommandSpec tool = CommandSpec.create().name(NAME).addOption(option(Flag.HELP));
    tool.usageMessage()
        .customSynopsis(NAME + " COMMAND [OPTION]... [OPERAND]...")
        .footer(
            "",
            "'" + NAME + " COMMAND --help' lists a command's operands and options.",
            "With no FILE, or for -, it reads standard input. Input is UTF-8, UTF-16 or",
            "UTF-32. Only --in-place changes a file.",
            "Exit status: 0 on success, 1 for bad input or a failure, 2 for bad usage.");
    for (Command command : Command.values()) {
      tool.addSubcommand(command.word, subcommand(command));
    }
    return new CommandLine(tool);
  }

  private static CommandSpec subcommand(Command command) {
    CommandSpec spec = CommandSpec.create().name(command.word);
    spec.usageMessage()
        .customSynopsis(String.join(" ", NAME, command.word, "[OPTION]...", command.operands))
        .description(command.help)
        .longOptionsMaxWidth(24)
        .sortOptions(false);
    if (!command.operands.isEmpty()) {
      // Its type makes the shell complete the names of files.
      spec.addPositional(
          PositionalParamSpec.builder()
              .type(File[].class)
              .paramLabel("FILE")
              .description("A file, or - for standard input.")
              .build());
    }
    for (Flag flag : Flag.values()) {
      if (command.uses(flag)) {
        spec.addOption(option(flag));
      }
    }
    return spec;
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names.toArray(new String[0])).description(flag.help);
    return flag.label.isEmpty()
        ? option.arity("0").build()
        : option.type(String.class).paramLabel(flag.label).build();
  }
}
