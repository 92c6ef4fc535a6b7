package org.sluicejson.examples.tool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;

/** Words failures for someone at a terminal, who has flags where a programmer has options. */
final class Complaints {
  /** A remedy in brackets, or the last clause, that names something in the Java API. */
  private static final Pattern API_ADVICE =
      Pattern.compile(" \\(ParseOptions\\.[^)]*\\)|(^|; )(Json\\w*|\\w+Options)\\.\\w+ [^;]*$");

  private Complaints() {}

  static String of(String file, JsonParseException e, Command command) {
    return place(file, e) + cause(e, command, command.uses(Flag.LINES));
  }

  static String ofSkipped(String file, JsonParseException e, Command command) {
    return place(file, e) + "Skipped: " + cause(e, command, false);
  }

  private static String place(String file, JsonParseException e) {
    return file + ":" + e.location().line() + ":" + e.location().column() + ": ";
  }

  private static String cause(JsonParseException e, Command command, boolean linesWouldHelp) {
    String hint = e.hint().orElse("");
    if (linesWouldHelp) {
      hint = hint.replace("Json.parseSequence", "--lines");
    }
    if (command.uses(Flag.SEQ)) {
      hint = hint.replace("turn off ParseOptions", "leave out ParseOptions");
      hint = hint.replace("ParseOptions.recordSeparators", "--seq");
    } else if (hint.contains("ParseOptions.recordSeparators")) {
      hint = "";
    }
    hint = withFlags(hint.replace("ParseOptions.allowComments accepts it", forComment(command)));
    return e.reason() + (hint.isEmpty() ? "" : "; " + hint);
  }

  private static String forComment(Command command) {
    if (command == Command.FORMAT) {
      return "--comments keeps it, and --strip-comments drops it";
    }
    return command.rewrites() ? "--strip-comments drops it" : "--comments accepts it";
  }

  static String of(String file, JsonDataException e) {
    return file + ": " + withFlags(e.getMessage());
  }

  static String of(String file, IOException e) {
    if (e instanceof NoSuchFileException) {
      return file + ": No such file";
    } else if (e instanceof AccessDeniedException) {
      return file + ": Permission denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return file + ": " + (reason == null ? "Input or output failed" : reason);
  }

  private static String withFlags(String text) {
    String flagged =
        text.replace("ParseOptions.allowTrailingCommas", "--trailing-commas")
            .replace("ParseOptions.allowInfinityAndNan", "--nan")
            .replace("ParseOptions.allowJson5", "--json5")
            .replace("ParseOptions.allowControlCharacters", "--control-characters")
            .replace("ParseOptions.maxDepth", "--max-depth")
            .replace("WriteOptions.nonFinite writes it as null or as is", "--nan prints it as is")
            .replace("GZIPInputStream", "gunzip");
    return API_ADVICE.matcher(flagged).replaceAll("");
  }
}
