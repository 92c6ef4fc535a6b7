package org.sluicejson.jsonp;

import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Takes items one at a time from a supplier, and asks nothing more once they have ended. */
final class LazyStream<T> extends Spliterators.AbstractSpliterator<T> {
  private final BooleanSupplier hasNext;
  private final Supplier<T> next;
  private boolean ended;

  private LazyStream(BooleanSupplier hasNext, Supplier<T> next) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.hasNext = hasNext;
    this.next = next;
  }

  static <T> Stream<T> of(BooleanSupplier hasNext, Supplier<T> next) {
    return StreamSupport.stream(new LazyStream<>(hasNext, next), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    ended = ended || !hasNext.getAsBoolean();
    if (!ended) {
      action.accept(next.get());
    }
    return !ended;
  }
}
