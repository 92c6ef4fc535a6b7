package org.sluicejson.examples.tool;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sluicejson.Json;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonHandler;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonEditor;
import org.sluicejson.edit.JsonPatch;

/** Carries out one command on its files, and reports what goes wrong. */
final class Job {
  private final Arguments arguments;
  private final InputStream standardInput;
  private final StandardOutput out;
  private final Progress progress;
  private final Printer printer;

  /** The name of the input that a failure would be about. */
  private String current = "";

  // The lines or records of the current input that --skip-bad has passed on, and has skipped.
  private long kept;
  private long skipped;

  /** The first of the two documents of a diff or a patch. */
  private JsonValue first;

  Job(Arguments arguments, InputStream standardInput, StandardOutput out, Progress progress) {
    this.arguments = arguments;
    this.standardInput = standardInput;
    this.out = out;
    this.progress = progress;
    printer = new Printer(arguments, out);
  }

  /** Returns whether it succeeded. */
  boolean run() {
    if (arguments.command == Command.COMPLETION) {
      out.print(Syntax.completionScript());
      return true;
    } else if (!arguments.has(Flag.NO_PROGRESS)) {
      progress.start();
    }
    // The others stop at the first failure, since more output would run on from a broken document.
    boolean goesOn = arguments.command == Command.VALIDATE || arguments.has(Flag.IN_PLACE);
    boolean succeeded = true;
    for (String file : arguments.files) {
      if (succeeded || goesOn) {
        succeeded &= attempt(file);
      }
    }
    return succeeded;
  }

  private boolean attempt(String file) {
    current = Input.nameOf(file);
    kept = 0;
    skipped = 0;
    try {
      process(file);
      if (skipped > 0 && kept == 0) {
        report(current + ": Nothing was left after skipping; a document may span several lines");
      }
      return skipped == 0 || (kept > 0 && arguments.command != Command.VALIDATE);
    } catch (JsonParseException e) {
      report(Complaints.of(current, e, arguments.command));
    } catch (JsonDataException e) {
      report(Complaints.of(current, e));
    } catch (IOException e) {
      report(Complaints.of(current, e));
    } catch (UncheckedIOException e) {
      report(Complaints.of(current, e.getCause()));
    } catch (InvalidPathException e) {
      report(current + ": Not a file name in this locale; give the file as standard input");
    } catch (OutOfMemoryError e) {
      report(current + ": Out of memory; java -Xmx sets the limit");
    }
    return false;
  }

  private void report(String complaint) {
    out.deliver();
    progress.report(complaint);
  }

  private void process(String file) throws IOException {
    if (arguments.command.edits()) {
      edit(file);
      return;
    }
    try (InputStream stream = open(file)) {
      JsonSource source = JsonSource.of(stream);
      switch (arguments.command) {
        case VALIDATE -> validate(source);
        case FORMAT, MINIFY -> reformat(source);
        case GET -> forEachTree(source, tree -> printer.print(tree.atPointer(arguments.pointer)));
        case QUERY -> query(source);
        case DIFF, PATCH -> combine(Json.parse(source, arguments.parsing));
        default -> throw new AssertionError(arguments.command);
      }
    }
  }

  private InputStream open(String file) throws IOException {
    return Input.open(file, standardInput, out, progress);
  }

  private void validate(JsonSource source) {
    if (arguments.has(Flag.SKIP_BAD)) {
      forEachTree(source, tree -> {});
    } else if (arguments.readsMany()) {
      forEachDocument(source, JsonReader::skipValue);
    } else {
      new BasicParser(new JsonHandler() {}, streaming()).parse(source);
    }
  }

  private void reformat(JsonSource source) {
    if (arguments.keepsComments()) {
      CommentFormatter.format(source, arguments.parsing, arguments.writing, out);
    } else if (arguments.has(Flag.SKIP_BAD)) {
      forEachTree(source, printer::print);
    } else if (arguments.readsMany()) {
      forEachDocument(source, reader -> printer.document(writer -> writer.copyValue(reader)));
    } else {
      printer.document(writer -> new BasicParser(writer, streaming()).parse(source));
    }
  }

  private void query(JsonSource source) {
    if (arguments.readsMany()) {
      forEachTree(source, tree -> arguments.query.select(tree).forEach(printer::print));
      return;
    }
    try (Stream<JsonValue> matches = arguments.query.stream(source, arguments.parsing)) {
      matches.forEach(printer::print);
    }
  }

  private void combine(JsonValue document) {
    if (first == null) {
      first = document;
    } else if (arguments.command == Command.DIFF) {
      printer.print(JsonPatch.diff(first, document).toValue());
    } else {
      printer.print(JsonPatch.of(document).apply(first));
    }
  }

  private void edit(String file) throws IOException {
    Path target = arguments.has(Flag.IN_PLACE) ? InPlace.target(Path.of(file)) : null;
    JsonEditor editor;
    try (InputStream stream = open(file)) {
      editor = JsonEditor.of(stream.readAllBytes(), arguments.parsing);
    }
    if (arguments.command == Command.SET) {
      editor.set(arguments.pointer, arguments.value);
    } else {
      editor.remove(arguments.pointer);
    }
    if (target != null) {
      InPlace.replace(target, editor.toBytes());
    } else {
      out.write(editor.toBytes());
    }
  }

  /** Strings pass through in pieces, so their length needs no limit. */
  private ParseOptions streaming() {
    return arguments.parsing.maxStringLength(Long.MAX_VALUE);
  }

  private void forEachDocument(JsonSource source, Consumer<JsonReader> action) {
    try (JsonReader reader = JsonReader.of(source, streaming())) {
      while (reader.hasNextDocument()) {
        action.accept(reader);
      }
    }
  }

  private void forEachTree(JsonSource source, Consumer<JsonValue> action) {
    if (arguments.has(Flag.SKIP_BAD)) {
      Json.parseLines(source, arguments.parsing)
          .forEach(
              line -> {
                kept += line.value().isPresent() ? 1 : 0;
                line.value().ifPresent(action);
                line.error().ifPresent(this::skip);
              });
    } else if (arguments.readsMany()) {
      Json.parseSequence(source, arguments.parsing).forEach(action);
    } else {
      action.accept(Json.parse(source, arguments.parsing));
    }
  }

  private void skip(JsonParseException error) {
    skipped++;
    report(Complaints.ofSkipped(current, error, arguments.command));
  }
}
