package org.sluicejson.bind;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.UserCodec;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.dom.JsonValue;

/**
 * Converts one Java type to and from JSON, for text and trees alike.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder()
 *     .codec(Isbn.class, JsonCodec.ofString(Isbn::parse, Isbn::toString))
 *     .build();
 * }</pre>
 *
 * <p>A codec must be thread-safe. The mapper deals with {@code null} itself, so a codec that is
 * given to it meets neither JSON's nor Java's. An exception from a codec becomes the cause of a
 * {@link JsonDataException} that has the place. To delegate, register a {@link Factory}, which is
 * given the mapper.
 *
 * @param <T> the Java type
 */
public interface JsonCodec<T extends @Nullable Object> {
  /**
   * Reads exactly one value.
   *
   * @param reader stands before the value
   * @return its Java form
   */
  T read(JsonReader reader);

  /**
   * Writes exactly one value.
   *
   * @param writer stands where a value may come
   * @param value what to write
   */
  void write(JsonWriter writer, T value);

  /**
   * {@return a codec of a type that is a JSON string}
   *
   * @param <T> the Java type
   * @param parse makes a value from the string, or throws
   * @param format makes the string
   */
  static <T> JsonCodec<T> ofString(Function<String, T> parse, Function<T, String> format) {
    Objects.requireNonNull(parse, "parse");
    Objects.requireNonNull(format, "format");
    return new JsonCodec<T>() {
      @Override
      public T read(JsonReader reader) {
        return UserCodec.convert(parse, reader.nextString(), reader);
      }

      @Override
      public void write(JsonWriter writer, T value) {
        writer.value(format.apply(value));
      }
    };
  }

  /**
   * {@return a codec that goes through a tree}
   *
   * @param <T> the Java type
   * @param fromTree makes a value from the tree, or throws
   * @param toTree makes the tree
   */
  static <T> JsonCodec<T> ofValue(Function<JsonValue, T> fromTree, Function<T, JsonValue> toTree) {
    Objects.requireNonNull(fromTree, "fromTree");
    Objects.requireNonNull(toTree, "toTree");
    return new JsonCodec<T>() {
      @Override
      public T read(JsonReader reader) {
        return UserCodec.convert(fromTree, JsonValue.read(reader), reader);
      }

      @Override
      public void write(JsonWriter writer, T value) {
        toTree.apply(value).writeTo(writer);
      }
    };
  }

  /** Makes codecs for a family of types, such as every {@code Box<T>}. */
  @FunctionalInterface
  interface Factory {
    /**
     * {@return a codec for the type, or null to leave it to others}
     *
     * @param type any type that the mapper meets
     * @param mapper gives the codecs of other types, and for this one the codec that would serve
     *     without this factory. For an alternative of a variant that is the form without a tag:
     *     like any user's codec, it gets one only where the variant's base is the declared type
     */
    @Nullable JsonCodec<?> create(TypeRef<?> type, JsonMapper mapper);
  }
}
