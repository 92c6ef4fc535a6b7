package org.sluicejson.path.internal.stream;

import org.jspecify.annotations.Nullable;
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
  private final Input input;

  /** Null after the end. */
  private @Nullable BatchParser parser;

  private boolean finished;
  private @Nullable JsonException following;

  public SourceNodes(StreamedQuery query, JsonSource source) {
    input = Input.open(source, query.options());
    parser = BatchParser.borrow(query);
  }

  @Override
  protected boolean readNext() {
    BatchParser batches = parser;
    if (batches == null) {
      return false;
    }
    Node next;
    while ((next = batches.poll()) == null) {
      if (following != null) {
        throw following;
      } else if (finished) {
        parser = null;
        batches.giveBack();
        return false;
      }
      try {
        finished = !batches.parseBatch(input);
      } catch (JsonException e) {
        following = e;
      }
    }
    return found(next);
  }

  @Override
  protected long offset() {
    BatchParser batches = parser;
    return batches == null ? 0 : batches.offset();
  }

  /** The parser is not given back, since another thread may be in the middle of a read. */
  @Override
  protected void close() {
    parser = null;
    input.close();
  }
}
