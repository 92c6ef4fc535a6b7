package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;

/** A command-line tool that validates, formats, queries, edits, compares and patches JSON. */
public final class JsonTool {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a program that SIGPIPE has ended. */
  private static final int CLOSED_PIPE = 141;

  private JsonTool() {}

  /**
   * Runs the tool and exits with its status.
   *
   * @param args the command line, which {@code --help} describes
   */
  public static void main(String[] args) {
    // These spare picocli the loading of classes that the tool has no use for.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // System.out would hide a failure to write, and System.err follows the locale.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(List.of(args), System.in, out, err, Terminals::ofThisProcess));
  }

  static int run(List<String> words, InputStream in, OutputStream stdout, OutputStream stderr) {
    return run(words, in, stdout, stderr, () -> Terminals.NONE);
  }

  static int run(
      List<String> line,
      InputStream in,
      OutputStream stdout,
      OutputStream stderr,
      Supplier<Terminals> terminals) {
    PrintStream err = new PrintStream(stderr, true, UTF_8);
    try (Progress progress = new Progress(err, terminals)) {
      StandardOutput out = new StandardOutput(stdout, progress);
      Syntax.Words words = Syntax.parse(line);
      boolean succeeded = true;
      if (words.flags().containsKey(Flag.HELP)) {
        out.print(Syntax.help(words.command()));
      } else {
        succeeded = new Job(new Arguments(words), in, out, progress).run();
      }
      out.deliver();
      return succeeded ? SUCCESS : FAILURE;
    } catch (UsageException e) {
      err.println("json-tool: " + e.getMessage());
      err.println("Try 'json-tool --help'.");
      return BAD_USAGE;
    } catch (StandardOutput.Failure e) {
      if (e.isClosedPipe()) {
        return CLOSED_PIPE;
      }
      err.println("json-tool: cannot write the output: " + e.getMessage());
      return FAILURE;
    }
  }
}
