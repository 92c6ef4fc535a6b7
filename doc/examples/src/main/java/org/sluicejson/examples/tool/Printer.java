package org.sluicejson.examples.tool;

import java.util.function.Consumer;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Prints results, each framed as the flags ask. */
final class Printer {
  private static final int RECORD_SEPARATOR = 0x1E;

  private final Arguments arguments;
  private final StandardOutput out;
  private final boolean endsLines;
  private JsonWriter writer;

  Printer(Arguments arguments, StandardOutput out) {
    this.arguments = arguments;
    this.out = out;
    boolean oneResult =
        arguments.command != Command.QUERY
            && !arguments.readsMany()
            && (arguments.files.size() == 1 || arguments.command.takesTwoDocuments());
    // A line feed would change the hash of a canonical document.
    endsLines = !(oneResult && arguments.has(Flag.CANONICAL));
  }

  void print(JsonValue value) {
    if (arguments.has(Flag.RAW) && value instanceof JsonString string) {
      out.print(string.asString());
      out.write('\n');
    } else {
      document(value::writeTo);
    }
  }

  /** Prints the one value that the content writes. */
  void document(Consumer<JsonWriter> content) {
    if (writer == null) {
      writer = JsonWriter.of(out, arguments.writing);
    }
    if (arguments.has(Flag.SEQ) && !arguments.has(Flag.RAW)) {
      out.write(RECORD_SEPARATOR);
    }
    content.accept(writer);
    if (endsLines) {
      writer.endDocument();
    }
    writer.flush();
  }
}
