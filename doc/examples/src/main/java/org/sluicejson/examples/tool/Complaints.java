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
    String hint = e.hint().map(text -> withFlags(text, command)).orElse("");
    String place = file + ":" + e.location().line() + ":" + e.location().column();
    return place + ": " + e.reason() + (hint.isEmpty() ? "" : "; " + hint);
  }

  static String of(String file, JsonDataException e) {
    return file + ": " + API_ADVICE.matcher(e.getMessage()).replaceAll("");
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

  private static String withFlags(String hint, Command command) {
    String comments = command.rewrites() ? "--strip-comments drops it" : "--comments accepts it";
    String flagged =
        hint.replace("ParseOptions.allowComments accepts it", comments)
            .replace("ParseOptions.allowTrailingCommas", "--trailing-commas")
            .replace("ParseOptions.allowInfinityAndNan", "--nan")
            .replace("ParseOptions.maxDepth", "--max-depth")
            .replace("GZIPInputStream", "gunzip");
    if (!command.takesTwoDocuments()) {
      flagged = flagged.replace("Json.parseSequence", "--lines");
    }
    return API_ADVICE.matcher(flagged).replaceAll("");
  }
}
