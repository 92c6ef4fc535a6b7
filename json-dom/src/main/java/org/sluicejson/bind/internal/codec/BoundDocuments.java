package org.sluicejson.bind.internal.codec;

import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.internal.read.Input;

/**
 * The documents of a sequence, each bound when it is asked for. A failure other than a timeout
 * sticks.
 */
public final class BoundDocuments<T> implements Spliterator<@Nullable T> {
  private final JsonReader reader;
  private final JsonCodec<@Nullable T> codec;
  private @Nullable RuntimeException failure;

  public BoundDocuments(JsonReader reader, JsonCodec<@Nullable T> codec) {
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
      value = codec.read(reader);
    } catch (RuntimeException e) {
      if (!Input.isTimeout(e)) {
        failure = e;
        reader.close();
      }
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
