package org.sluicejson.path.internal.stream;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.path.internal.tree.Node;

/** A parser whose handler runs a query. Chunks must go through here, so that a tape sees them. */
public final class SelectingParser {
  private final BasicParser parser;
  private final ParseOptions options;
  private final Tape tape = new Tape(() -> events().location().offset());
  private final Dispatcher dispatcher;
  private boolean busy;

  SelectingParser(StreamedQuery query, NodeSink sink) {
    options = query.options();
    dispatcher = new Dispatcher(new Navigator(query, tape, sink));
    parser = new BasicParser(dispatcher, options.convertNumbers(false));
  }

  /** Returns a parser that gives each node to a consumer, as many times as it is selected. */
  public static SelectingParser delivering(StreamedQuery query, Consumer<Node> consumer) {
    return new SelectingParser(
        query,
        (node, times) -> {
          for (long i = 0; i < times; i++) {
            consumer.accept(node);
          }
        });
  }

  /** Returns the parser itself, for all but feeding and resetting it. */
  public BasicParser events() {
    return parser;
  }

  /**
   * Parses a chunk, and returns the number of bytes used.
   *
   * @param all whether to do as {@link BasicParser#write}, rather than as {@code writeSome}
   */
  public int write(ByteBuffer chunk, boolean all) {
    if (busy) {
      throw new IllegalStateException("A consumer cannot feed its own selector");
    }
    tape.beginChunk(chunk);
    busy = true;
    try {
      int used = all ? parser.write(chunk) : parser.writeSome(chunk);
      tape.saveChunk(used);
      return used;
    } finally {
      busy = false;
      tape.forgetChunk();
    }
  }

  /** Parses up to a number of bytes of an input's chunk. */
  void write(Input input, int most, boolean all) {
    int length = Math.min(input.to - input.from, most);
    input.from += write(ByteBuffer.wrap(input.bytes, input.from, length), all);
  }

  /** Resets, parses a whole source, and finishes. */
  public void parse(JsonSource source) {
    reset();
    try (Input input = Input.open(source, options)) {
      while (input.fill(parser::location)) {
        write(input, Integer.MAX_VALUE, true);
      }
    }
    parser.finish();
  }

  /** Forgets the document, all that is held of it, and any failure. */
  public void reset() {
    parser.reset();
    tape.reset();
    dispatcher.reset();
  }
}
