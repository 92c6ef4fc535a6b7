package org.sluicejson.bind;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonReader;

/** The documents of a sequence, each bound when it is asked for. A failure sticks. */
final class Documents<T> implements Spliterator<@Nullable T> {
  private final JsonReader reader;
  private final Codec codec;
  private @Nullable RuntimeException failure;

  Documents(JsonReader reader, Codec codec) {
    this.reader = reader;
    this.codec = codec;
  }

  @Override
  public boolean tryAdvance(Consumer<? super @Nullable T> action) {
    if (failure != null) {
      throw failure;
    }
    T value;
    try {
      if (!reader.hasNextDocument()) {
        return false;
      }
      value = JsonMapper.cast(Reading.read(codec, reader));
    } catch (RuntimeException e) {
      failure = e;
      reader.close();
      throw e;
    }
    action.accept(value);
    return true;
  }

  @Override
  public @Nullable Spliterator<@Nullable T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }
}
