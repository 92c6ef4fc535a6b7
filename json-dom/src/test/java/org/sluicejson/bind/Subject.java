package org.sluicejson.bind;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.dom.JsonValue;

/** A mapper and a type, whose every check is made from text and from a tree. */
record Subject<T>(JsonMapper mapper, TypeRef<T> type) {
  static final JsonMapper DEFAULT = JsonMapper.builder().build();

  static <T> Subject<T> of(Class<T> type) {
    return of(TypeRef.of(type));
  }

  static <T> Subject<T> of(TypeRef<T> type) {
    return new Subject<>(DEFAULT, type);
  }

  Subject<T> with(JsonMapperBuilder builder) {
    return new Subject<>(builder.build(), type);
  }

  /** Lets tests write JSON without escaping its quotes. */
  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  Subject<T> roundTrips(T value, String text) {
    return writes(value, text).reads(text, value);
  }

  Subject<T> writes(T value, String text) {
    assertThat(mapper.serialize(value, type)).isEqualTo(json(text));
    assertThat(mapper.valueFrom(value, type).toString()).isEqualTo(json(text));
    assertThat(drain(mapper.chunkSerializer(value, type), 3)).isEqualTo(json(text));
    return this;
  }

  /** Returns all of a serializer's output, read through a buffer of the given size. */
  static String drain(ChunkSerializer serializer, int size) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[size + 1];
    while (!serializer.done()) {
      int count = serializer.read(buffer, 1, size);
      assertThat(count == size || serializer.done()).as("only the last read is short").isTrue();
      all.write(buffer, 1, count);
    }
    return all.toString(UTF_8);
  }

  Subject<T> reads(String text, T expected) {
    return readsSo(text, actual -> assertThat(actual).isEqualTo(expected));
  }

  Subject<T> readsSo(String text, Consumer<T> check) {
    check.accept(mapper.parse(json(text), type));
    check.accept(mapper.valueTo(Json.parse(json(text)), type));
    return this;
  }

  /** For types without {@code equals}: what is read must be written as the same text. */
  Subject<T> keeps(T value, String text) {
    return writes(value, text)
        .readsSo(text, read -> assertThat(mapper.serialize(read, type)).isEqualTo(json(text)));
  }

  Subject<T> refuses(String text, JsonError error, String pointer, String... words) {
    fails(() -> mapper.parse(json(text), type), error, pointer, words);
    JsonValue tree = Json.parse(json(text));
    fails(() -> mapper.valueTo(tree, type), error, pointer, words);
    return this;
  }

  Subject<T> refusesToWrite(T value, JsonError error, String pointer, String... words) {
    fails(() -> mapper.serialize(value, type), error, pointer, words);
    fails(() -> mapper.valueFrom(value, type), error, pointer, words);
    fails(() -> drain(mapper.chunkSerializer(value, type), 3), error, pointer, words);
    return this;
  }

  static JsonDataException fails(
      Runnable action, JsonError error, String pointer, String... words) {
    JsonDataException e = catchThrowableOfType(JsonDataException.class, action::run);
    assertThat(e).as("the failure").isNotNull();
    assertThat(e.error()).as(e.getMessage()).isEqualTo(error);
    if (pointer != null) {
      assertThat(e.pointer().orElse(JsonPointer.root())).as(e.getMessage()).hasToString(pointer);
    }
    for (String word : words) {
      assertThat(e).hasMessageContaining(json(word));
    }
    return e;
  }
}
