package org.sluicejson.core.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The items of a source, each read when it is asked for. After a timeout the next call goes on; any
 * other failure sticks. For a parallel stream it splits off batches, within one budget for all that
 * have not been consumed, where the JDK's own batches would grow without end.
 */
public abstract class LazySequence<T extends @Nullable Object> implements Spliterator<T> {
  /** The most input that unconsumed batches may stand for, but for the last item of each. */
  private static final long BUDGET = 4 << 20;

  /** What an item costs besides its input. */
  private static final int ITEM_WEIGHT = 256;

  /** A batch takes this part of what is left of the budget, so many threads can have one. */
  private static final int SHARES = 64;

  /** A heavier batch counts as this, so that a few huge items can still be worked on at once. */
  private static final long HEAVIEST = BUDGET / 8;

  private final AtomicLong unconsumed = new AtomicLong();
  private boolean ended;
  private @Nullable RuntimeException failure;
  private @Nullable T item;

  /** Creates a sequence at its start. */
  protected LazySequence() {}

  /** Reads the next item and passes it to {@link #found}, or returns false at the end. */
  protected abstract boolean readNext();

  /** Returns how many bytes of the source have been read. */
  protected abstract long offset();

  /** Lets go of the source. It may be called again. */
  protected abstract void close();

  /** Takes the item that was read, and returns true. */
  protected final boolean found(T next) {
    item = next;
    return true;
  }

  /** Returns the items as a stream that closes the source. */
  public final Stream<T> stream() {
    return StreamSupport.<T>stream(this, false).onClose(this::end);
  }

  private void end() {
    ended = true;
    close();
  }

  @Override
  @SuppressWarnings("NullAway") // the item is null only if T allows that
  public final boolean tryAdvance(Consumer<? super T> action) {
    if (failure != null) {
      throw failure;
    }
    try {
      if (ended || !readNext()) {
        end();
        return false;
      }
    } catch (RuntimeException e) {
      if (!Input.isTimeout(e)) {
        failure = e;
        end();
      }
      throw e;
    }
    T next = item;
    item = null;
    action.accept(next);
    return true;
  }

  @Override
  public final @Nullable Spliterator<T> trySplit() {
    long wanted = (BUDGET - unconsumed.get()) / SHARES;
    List<T> items = new ArrayList<>();
    long start = offset();
    long weight = 0;
    try {
      while (weight < wanted && tryAdvance(items::add)) {
        weight = offset() - start + (long) items.size() * ITEM_WEIGHT;
      }
    } catch (RuntimeException e) {
      if (items.isEmpty()) {
        throw e; // otherwise it comes again, after the items that were before it
      }
    }
    return items.isEmpty() ? null : new Batch(items, Math.min(weight, HEAVIEST));
  }

  @Override
  public final long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public final int characteristics() {
    return ORDERED;
  }

  /** Items that have been read ahead. Its weight returns to the budget when they are consumed. */
  private final class Batch implements Spliterator<T> {
    private final List<T> items;
    private final long weight;
    private int next;

    Batch(List<T> items, long weight) {
      this.items = items;
      this.weight = weight;
      unconsumed.addAndGet(weight);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
      if (next == items.size()) {
        return false;
      }
      action.accept(items.get(next++));
      if (next == items.size()) {
        items.clear(); // the stream's tree of tasks may keep this batch
        next = 0;
        unconsumed.addAndGet(-weight);
      }
      return true;
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
      return null;
    }

    @Override
    public long estimateSize() {
      return (long) items.size() - next;
    }

    @Override
    public int characteristics() {
      return ORDERED | SIZED | SUBSIZED;
    }
  }
}
