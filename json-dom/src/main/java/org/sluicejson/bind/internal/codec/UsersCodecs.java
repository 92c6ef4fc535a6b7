package org.sluicejson.bind.internal.codec;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;

/** Finds the codec that a user registered for a type, or that one of their factories makes. */
final class UsersCodecs {
  private record Question(Thread thread, JavaType type) {}

  private final Settings settings;
  private final List<Function<JavaType, @Nullable JsonCodec<?>>> factories;

  /** The factory that is being asked, for each question that is open. */
  private final Map<Question, Integer> asking = new ConcurrentHashMap<>();

  UsersCodecs(Settings settings, List<Function<JavaType, @Nullable JsonCodec<?>>> factories) {
    this.settings = settings;
    this.factories = factories;
  }

  /** Returns whether a factory that was asked about a type has come back to ask about the same. */
  boolean isAsking(JavaType type) {
    return !asking.isEmpty() && asking.containsKey(new Question(Thread.currentThread(), type));
  }

  /** A factory that asks gets the answer of those after it. */
  @Nullable JsonCodec<?> find(JavaType type) {
    JsonCodec<?> codec = settings.codecs.get(type);
    if (codec == null && !settings.codecs.isEmpty()) {
      codec = settings.codecs.get(JavaType.of(Types.boxed(type.rawType())));
    }
    if (codec != null || factories.isEmpty()) {
      return codec;
    }
    Question question = new Question(Thread.currentThread(), type);
    Integer outer = asking.get(question);
    try {
      for (int next = outer == null ? 0 : outer + 1;
          codec == null && next < factories.size();
          next++) {
        asking.put(question, next);
        codec = factories.get(next).apply(type);
      }
      return codec;
    } finally {
      asking.compute(question, (same, last) -> outer);
    }
  }
}
