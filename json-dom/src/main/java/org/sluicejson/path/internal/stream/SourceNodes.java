package org.sluicejson.path.internal.stream;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.core.internal.read.LazySequence;
import org.sluicejson.path.internal.tree.Node;

/**
 * The nodes that a query selects from a source. It reads only when no node is ready, and a failure
 * comes after the nodes before it.
 */
public final class SourceNodes extends LazySequence<Node> {
  /** The most bytes that are parsed at a time, so that a stream that is cut short costs little. */
  private static final int BATCH = 256 << 10;

  /** Parsing pauses when the nodes that are ready hold more bytes than this. */
  private static final int MOST_READY = 32 << 10;

  /** What a node takes besides its text. */
  private static final int NODE_SIZE = 128;

  private final SelectingParser parser;
  private final Input input;
  private final Queue<Ready> ready = new ArrayDeque<>();
  private long readySize;
  private boolean finished;
  private @Nullable JsonException following;

  private static final class Ready {
    final Node node;
    long times;

    Ready(Node node, long times) {
      this.node = node;
      this.times = times;
    }
  }

  public SourceNodes(StreamedQuery query, JsonSource source) {
    parser = new SelectingParser(query, this::add);
    input = Input.open(source, query.options());
  }

  private void add(Node node, long times) {
    ready.add(new Ready(node, times));
    readySize += NODE_SIZE + (node instanceof TextNode text ? text.length() : 0);
    if (readySize > MOST_READY) {
      parser.events().pause();
    }
  }

  @Override
  protected boolean readNext() {
    while (ready.isEmpty()) {
      if (following != null) {
        throw following;
      } else if (finished) {
        return false;
      }
      parseBatch();
    }
    Ready next = ready.element();
    if (--next.times == 0) {
      ready.remove();
    }
    return found(next.node);
  }

  private void parseBatch() {
    readySize = 0;
    BasicParser events = parser.events();
    try {
      if (input.fill(events::location)) {
        // Only a plain write refuses what follows the document, and only the other kind pauses.
        parser.write(input, BATCH, events.done());
      } else {
        finished = true;
        events.finish();
      }
    } catch (JsonException e) {
      following = e;
    }
  }

  @Override
  protected long offset() {
    return parser.events().location().offset();
  }

  @Override
  protected void close() {
    ready.clear();
    input.close();
  }
}
