package org.sluicejson.examples.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonPatch;

/** A command-line tool that validates, formats, queries, compares and patches JSON. */
public final class JsonTool {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a program that SIGPIPE has ended. */
  private static final int CLOSED_PIPE = 141;

  private final Arguments arguments;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;

  /** The name of the input that a failure would be about. */
  private String current = "";

  private JsonTool(Arguments arguments, InputStream in, OutputStream out, PrintStream err) {
    this.arguments = arguments;
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /**
   * Runs the tool and exits with its status.
   *
   * @param args the command line, which {@code --help} describes
   */
  public static void main(String[] args) {
    // System.out would hide a failure to write, and System.err follows the locale.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(List.of(args), System.in, out, err));
  }

  static int run(List<String> words, InputStream in, OutputStream stdout, OutputStream stderr) {
    StandardOutput out = new StandardOutput(stdout);
    PrintStream err = new PrintStream(stderr, true, UTF_8);
    try {
      if (Arguments.asksForHelp(words)) {
        byte[] help = Arguments.HELP.getBytes(UTF_8);
        out.write(help, 0, help.length);
        return SUCCESS;
      }
      return new JsonTool(new Arguments(words), in, out, err).execute() ? SUCCESS : FAILURE;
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

  private boolean execute() {
    List<String> files = arguments.files;
    return switch (arguments.command) {
      case VALIDATE ->
          files.stream().filter(file -> !attempt(() -> validate(file))).toList().isEmpty();
      // These stop at the first failure, since more output would run on from a broken document.
      case FORMAT, MINIFY -> attempt(() -> files.forEach(this::reformat));
      case GET -> attempt(() -> files.forEach(this::get));
      case DIFF -> attempt(() -> diff(files.get(0), files.get(1)));
      case PATCH -> attempt(() -> patch(files.get(0), files.get(1)));
    };
  }

  private boolean attempt(Runnable job) {
    try {
      job.run();
      return true;
    } catch (JsonParseException e) {
      err.println(Complaints.of(current, e, arguments.command));
    } catch (JsonDataException e) {
      err.println(Complaints.of(current, e));
    } catch (UncheckedIOException e) {
      err.println(Complaints.of(current, e.getCause()));
    } catch (InvalidPathException e) {
      err.println(current + ": Not a file name in this locale; give the file as standard input");
    } catch (OutOfMemoryError e) {
      err.println(current + ": Out of memory; java -Xmx sets the limit");
    }
    return false;
  }

  private void validate(String file) {
    if (!arguments.lines) {
      new BasicParser(new JsonHandler() {}, streaming()).parse(open(file));
      return;
    }
    try (JsonReader reader = JsonReader.of(open(file), streaming())) {
      while (reader.hasNextDocument()) {
        reader.skipValue();
      }
    }
  }

  private void reformat(String file) {
    JsonWriter writer = JsonWriter.of(out, arguments.writing);
    if (!arguments.lines) {
      new BasicParser(writer, streaming()).parse(open(file));
      writer.endDocument().flush();
      return;
    }
    try (JsonReader reader = JsonReader.of(open(file), streaming())) {
      while (reader.hasNextDocument()) {
        writer.copyValue(reader).endDocument().flush();
      }
    }
  }

  /** Strings pass through in pieces, so their length needs no limit. */
  private ParseOptions streaming() {
    return arguments.parsing.maxStringLength(Long.MAX_VALUE);
  }

  private void get(String file) {
    try (Stream<JsonValue> documents =
        arguments.lines
            ? Json.parseSequence(open(file), arguments.parsing)
            : Stream.of(Json.parse(open(file), arguments.parsing))) {
      documents.forEach(document -> print(document.atPointer(arguments.pointer)));
    }
  }

  private void diff(String fromFile, String toFile) {
    JsonValue from = Json.parse(open(fromFile), arguments.parsing);
    JsonValue to = Json.parse(open(toFile), arguments.parsing);
    print(JsonPatch.diff(from, to).toValue());
  }

  private void patch(String file, String patchFile) {
    // A tree holds one member for each key, so a repeat would vanish from the output.
    ParseOptions options = arguments.parsing.duplicateKeys(DuplicateKeys.REJECT);
    JsonValue document = Json.parse(open(file), options);
    print(JsonPatch.of(Json.parse(open(patchFile), options)).apply(document));
  }

  private void print(JsonValue value) {
    JsonWriter writer = JsonWriter.of(out, arguments.writing);
    value.writeTo(writer);
    writer.endDocument().flush();
  }

  private JsonSource open(String file) {
    boolean standard = file.equals(Arguments.STANDARD_INPUT);
    current = standard ? "<stdin>" : file;
    return standard ? JsonSource.of(in) : JsonSource.of(Path.of(file));
  }
}
