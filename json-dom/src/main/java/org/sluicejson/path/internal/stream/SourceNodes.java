package org.sluicejson.path.internal.stream;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.BasicParser;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.read.Input;
import org.sluicejson.path.internal.tree.Node;

/**
 * The nodes that a query selects from a source, lazily. It reads only when no node is ready. A
 * failure comes after the nodes before it, and sticks unless it is a timeout.
 */
public final class SourceNodes implements Spliterator<Node> {
  /** The most bytes that are parsed at a time, and about the most that ready nodes hold. */
  private static final int BATCH = 32 << 10;

  /** What a node takes besides its text. */
  private static final int NODE_SIZE = 128;

  private final SelectingParser parser;
  private final Input input;
  private final Queue<Ready> ready = new ArrayDeque<>();
  private long readySize;
  private boolean ended;
  private @Nullable RuntimeException failure;

  private static final class Ready {
    final Node node;
    long times;

    Ready(Node node, long times) {
      this.node = node;
      this.times = times;
    }
  }

  private SourceNodes(StreamedQuery query, JsonSource source) {
    parser = new SelectingParser(query, this::add);
    input = Input.open(source, query.options());
  }

  /** Returns a stream that closes what it opened when it ends, fails or is closed. */
  public static Stream<Node> stream(StreamedQuery query, JsonSource source) {
    SourceNodes nodes = new SourceNodes(query, source);
    return StreamSupport.stream(nodes, false).onClose(nodes::close);
  }

  private void add(Node node, long times) {
    ready.add(new Ready(node, times));
    readySize += NODE_SIZE + (node instanceof TextNode text ? text.length() : 0);
    if (readySize > BATCH) {
      parser.events().pause();
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Node> action) {
    while (ready.isEmpty() && !ended) {
      read();
    }
    Ready next = ready.peek();
    if (next == null) {
      if (failure != null) {
        throw failure;
      }
      return false;
    } else if (--next.times == 0) {
      ready.remove();
    }
    action.accept(next.node);
    return true;
  }

  private void read() {
    readySize = 0;
    BasicParser events = parser.events();
    try {
      if (input.fill(events::location)) {
        // Only a plain write refuses what follows the document, and only the other kind pauses.
        parser.write(input, BATCH, events.done());
        return;
      }
      events.finish();
    } catch (RuntimeException e) {
      if (Input.isTimeout(e)) {
        throw e;
      }
      failure = e;
    }
    end();
  }

  private void end() {
    ended = true;
    parser.reset();
    input.close();
  }

  private void close() {
    ready.clear();
    end();
  }

  @Override
  public @Nullable Spliterator<Node> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
