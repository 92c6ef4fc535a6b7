package org.sluicejson.path.internal.stream;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.path.internal.tree.Node;

/**
 * Parses a source a batch at a time, and queues the nodes that a query selects. Setting one up
 * costs more than a small message does, so one that has reached its end serves the next stream.
 */
final class BatchParser {
  /** The most bytes that are parsed at a time, so that a stream that is cut short costs little. */
  private static final int BATCH = 256 << 10;

  /** Parsing pauses when the nodes that are ready hold more bytes than this. */
  private static final int MOST_READY = 32 << 10;

  /** What a node takes besides its text. */
  private static final int NODE_SIZE = 128;

  private final Spare<BatchParser> self = new Spare<>(this);
  private final StreamedQuery query;
  private final SelectingParser parser;
  private final Queue<Ready> ready = new ArrayDeque<>();
  private long readySize;

  private static final class Ready {
    final Node node;
    long times;

    Ready(Node node, long times) {
      this.node = node;
      this.times = times;
    }
  }

  private BatchParser(StreamedQuery query) {
    this.query = query;
    parser = new SelectingParser(query, this::add);
  }

  static BatchParser borrow(StreamedQuery query) {
    BatchParser idle = query.routes().idleParsers.take();
    return idle != null && idle.query.equals(query) ? idle : new BatchParser(query);
  }

  /** Lets another stream have it. All its nodes must have been taken. */
  void giveBack() {
    parser.reset();
    query.routes().idleParsers.offer(self);
  }

  private void add(Node node, long times) {
    ready.add(new Ready(node, times));
    readySize += NODE_SIZE + (node instanceof TextNode text ? text.length() : 0);
    if (readySize > MOST_READY) {
      parser.events().pause();
    }
  }

  /** Takes the next node, if one is ready. */
  @Nullable Node poll() {
    Ready next = ready.peek();
    if (next == null) {
      return null;
    } else if (--next.times == 0) {
      ready.remove();
    }
    return next.node;
  }

  /** Parses on, and returns false if that finished the input. */
  boolean parseBatch(Input input) {
    readySize = 0;
    BasicParser events = parser.events();
    if (!input.fill(events::location)) {
      events.finish();
      return false;
    }
    // Only a plain write refuses what follows the document, and only the other kind pauses.
    parser.write(input, BATCH, events.done());
    return true;
  }

  long offset() {
    return parser.events().location().offset();
  }
}
