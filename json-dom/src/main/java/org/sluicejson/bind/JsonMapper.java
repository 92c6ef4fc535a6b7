package org.sluicejson.bind;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.Inputs;
import org.sluicejson.bind.internal.call.Outputs;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.StepwiseWriting;
import org.sluicejson.bind.internal.codec.BoundDocuments;
import org.sluicejson.bind.internal.codec.BoundLines;
import org.sluicejson.bind.internal.codec.Codecs;
import org.sluicejson.bind.internal.codec.MapperCodec;
import org.sluicejson.bind.internal.model.Settings;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.bind.internal.type.Types;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.internal.read.LazySequence;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.ParseResult;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;

/**
 * Converts Java values to and from JSON text and trees. Immutable and thread-safe; it learns each
 * type once, so keep it.
 *
 * <pre>{@code
 * JsonMapper mapper = JsonMapper.builder().naming(Naming.SNAKE_CASE).build();
 * Order order = mapper.parse(bytes, Order.class);
 * String text = mapper.serialize(order);
 * }</pre>
 *
 * <p>The first of these that fits a type decides its shape: a user's codec, a built-in type, an
 * optional, a variant, a {@link JsonShape}, a record, a map, a sequence, a plain class. Text is
 * bound with no tree in between, and trees follow the same rules.
 *
 * <p>JSON that does not fit, a type that cannot be bound, a cycle and more than 1,000 levels are
 * each a {@link JsonDataException} with a pointer. Bad text is a {@link JsonParseException}.
 */
public final class JsonMapper {
  private final Settings settings;
  private final Codecs codecs;
  private final Inputs inputs;
  private final Outputs outputs;

  JsonMapper(Settings settings, List<JsonCodec.Factory> factories) {
    this.settings = settings;
    List<Function<JavaType, @Nullable JsonCodec<?>>> askers = new ArrayList<>();
    for (JsonCodec.Factory factory : factories) {
      askers.add(type -> factory.create(new TypeRef<>(type), this));
    }
    codecs = new Codecs(settings, askers);
    inputs = new Inputs(settings.parseOptions);
    outputs = new Outputs(settings.writeOptions);
  }

  /** {@return a builder with the default settings} */
  public static JsonMapperBuilder builder() {
    return new JsonMapperBuilder();
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param text JSON text
   * @param type its class
   */
  public <T> @Nullable T parse(String text, Class<T> type) {
    return parse(JsonSource.of(text), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param text JSON text
   * @param type its generic type
   */
  public <T> @Nullable T parse(String text, TypeRef<T> type) {
    return parse(JsonSource.of(text), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param bytes encoded JSON text
   * @param type its class
   */
  public <T> @Nullable T parse(byte[] bytes, Class<T> type) {
    return parse(JsonSource.of(bytes), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param bytes encoded JSON text
   * @param type its generic type
   */
  public <T> @Nullable T parse(byte[] bytes, TypeRef<T> type) {
    return parse(JsonSource.of(bytes), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param stream gives encoded JSON text, and stays open
   * @param type its class
   */
  public <T> @Nullable T parse(InputStream stream, Class<T> type) {
    return parse(JsonSource.of(stream), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param stream gives encoded JSON text, and stays open
   * @param type its generic type
   */
  public <T> @Nullable T parse(InputStream stream, TypeRef<T> type) {
    return parse(JsonSource.of(stream), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param file holds encoded JSON text
   * @param type its class
   */
  public <T> @Nullable T parse(Path file, Class<T> type) {
    return parse(JsonSource.of(file), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param file holds encoded JSON text
   * @param type its generic type
   */
  public <T> @Nullable T parse(Path file, TypeRef<T> type) {
    return parse(JsonSource.of(file), type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param source the text
   * @param type its class
   */
  public <T> @Nullable T parse(JsonSource source, Class<T> type) {
    return cast(inputs.read(codecs.of(type), source));
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param source the text
   * @param type its generic type
   */
  public <T> @Nullable T parse(JsonSource source, TypeRef<T> type) {
    return cast(inputs.read(codecs.of(type.type), source));
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its class
   */
  public <T> @Nullable T valueTo(JsonValue tree, Class<T> type) {
    return cast(Reading.tree(codecs.of(type), tree, null));
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its generic type
   */
  public <T> @Nullable T valueTo(JsonValue tree, TypeRef<T> type) {
    return cast(Reading.tree(codecs.of(type.type), tree, null));
  }

  /**
   * {@return the values of JSON Lines or concatenated documents, lazily}
   *
   * @param <T> the type of each value
   * @param source the text; close the stream if it is a file
   * @param type its class
   */
  public <T> Stream<@Nullable T> parseSequence(JsonSource source, Class<T> type) {
    return sequence(source, codecs.of(type));
  }

  /**
   * {@return the values of JSON Lines or concatenated documents, lazily}
   *
   * @param <T> the type of each value
   * @param source the text; close the stream if it is a file
   * @param type its generic type
   */
  public <T> Stream<@Nullable T> parseSequence(JsonSource source, TypeRef<T> type) {
    return sequence(source, codecs.of(type.type));
  }

  /**
   * {@return the values of JSON Lines, lazily} A line that is not JSON or does not fit is reported,
   * and the next is read. A type that cannot be bound still throws. Under {@link
   * org.sluicejson.core.ParseOptions#recordSeparators(boolean)} it reads records in place of lines.
   *
   * @param <T> the type of each value
   * @param source the text; close the stream if it is a file
   * @param type its class
   * @param onBadLine takes the start of a bad line, and what is wrong with it
   */
  public <T> Stream<@Nullable T> parseLines(
      JsonSource source, Class<T> type, BiConsumer<JsonLocation, JsonException> onBadLine) {
    return parseLines(source, TypeRef.of(type), onBadLine);
  }

  /**
   * {@return the values of JSON Lines, as {@link #parseLines(JsonSource, Class, BiConsumer)} does}
   *
   * @param <T> the type of each value
   * @param source the text; close the stream if it is a file
   * @param type its generic type
   * @param onBadLine takes the start of a bad line, and what is wrong with it
   */
  public <T> Stream<@Nullable T> parseLines(
      JsonSource source, TypeRef<T> type, BiConsumer<JsonLocation, JsonException> onBadLine) {
    Objects.requireNonNull(onBadLine, "onBadLine");
    Codec codec = codecs.of(type.type);
    Stream<ParseResult> lines = new StreamParser(settings.parseOptions).parseLines(source);
    LazySequence<@Nullable T> values = new BoundLines<T>(lines, codec, onBadLine);
    return values.stream();
  }

  /**
   * {@return a new binder of documents that arrive in chunks}
   *
   * @param <T> the type of each value
   * @param type its class
   */
  public <T> ChunkBinder<T> chunkBinder(Class<T> type) {
    return new ChunkBinder<>(this, TypeRef.of(type), settings.parseOptions);
  }

  /**
   * {@return a new binder of documents that arrive in chunks}
   *
   * @param <T> the type of each value
   * @param type its generic type
   */
  public <T> ChunkBinder<T> chunkBinder(TypeRef<T> type) {
    return new ChunkBinder<>(this, type, settings.parseOptions);
  }

  /**
   * {@return the values that a query selects from one document, each bound when it is asked for}
   *
   * @param <T> the type of each value
   * @param path the query, such as {@code $[*]} for the elements of an array
   * @param source the text; close the stream if it is a file
   * @param type its class
   */
  public <T> Stream<@Nullable T> stream(JsonPath path, JsonSource source, Class<T> type) {
    return stream(path, source, TypeRef.of(type));
  }

  /**
   * {@return the values that a query selects from one document, each bound when it is asked for}
   *
   * @param <T> the type of each value
   * @param path the query, such as {@code $[*]} for the elements of an array
   * @param source the text; close the stream if it is a file
   * @param type its generic type
   */
  public <T> Stream<@Nullable T> stream(JsonPath path, JsonSource source, TypeRef<T> type) {
    Codec codec = codecs.of(type.type);
    return path.streamMatches(source, settings.parseOptions)
        .<@Nullable T>map(match -> cast(inputs.read(codec, match)));
  }

  /**
   * {@return a new selector that binds what a query selects from chunks}
   *
   * @param <T> the type of each value
   * @param path the query, such as {@code $[*]} for the elements of an array
   * @param type its class
   * @param consumer takes each value as soon as it has arrived, or null for {@code null}
   */
  public <T> ChunkSelector chunkSelector(
      JsonPath path, Class<T> type, Consumer<? super @Nullable T> consumer) {
    return chunkSelector(path, TypeRef.of(type), consumer);
  }

  /**
   * {@return a new selector that binds what a query selects from chunks}
   *
   * @param <T> the type of each value
   * @param path the query, such as {@code $[*]} for the elements of an array
   * @param type its generic type
   * @param consumer takes each value as soon as it has arrived, or null for {@code null}
   */
  public <T> ChunkSelector chunkSelector(
      JsonPath path, TypeRef<T> type, Consumer<? super @Nullable T> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    Codec codec = codecs.of(type.type);
    return path.chunkMatchSelector(
        match -> consumer.accept(JsonMapper.<T>cast(inputs.read(codec, match))),
        settings.parseOptions);
  }

  /**
   * {@return how this mapper converts a type, nulls included} It serves to delegate, and to bind
   * one value of a larger document. A factory that asks about the type it was given gets the codec
   * that would serve without it.
   *
   * @param <T> the type
   * @param type its class
   */
  public <T> JsonCodec<@Nullable T> codec(Class<T> type) {
    return codec(TypeRef.of(type));
  }

  /**
   * {@return how this mapper converts a type, nulls included} See {@link #codec(Class)}.
   *
   * @param <T> the type
   * @param type its generic type
   */
  public <T> JsonCodec<@Nullable T> codec(TypeRef<T> type) {
    return new MapperCodec<T>(codecs.forDelegating(type.type));
  }

  /**
   * Sets the fields of an existing object that a document names; the others keep their values. A
   * nested object is replaced, unless the mapper was built with {@link
   * JsonMapperBuilder#mergeNested}.
   *
   * @param <T> the type of the object
   * @param source the text
   * @param target an instance of a plain class
   * @return the target
   */
  public <T> T parseInto(JsonSource source, T target) {
    Reading.document(codecs.of(target.getClass()), source, settings.parseOptions, target);
    return target;
  }

  /**
   * Does as {@link #parseInto(JsonSource, Object)}, for a generic class.
   *
   * @param <T> the type of the object
   * @param source the text
   * @param target an instance of a plain class
   * @param type its generic type
   * @return the target
   */
  public <T> T parseInto(JsonSource source, T target, TypeRef<T> type) {
    Codec codec = codecs.of(Types.subtype(type.type, target.getClass()));
    Reading.document(codec, source, settings.parseOptions, target);
    return target;
  }

  /**
   * Does as {@link #parseInto(JsonSource, Object)}, from a tree.
   *
   * @param <T> the type of the object
   * @param tree what to convert
   * @param target an instance of a plain class
   * @return the target
   */
  public <T> T valueInto(JsonValue tree, T target) {
    Reading.tree(codecs.of(target.getClass()), tree, target);
    return target;
  }

  /**
   * Does as {@link #valueInto(JsonValue, Object)}, for a generic class.
   *
   * @param <T> the type
   * @param tree the tree
   * @param target the instance, whose other fields keep their values
   * @param type the type, with its arguments
   * @return the target
   */
  public <T> T valueInto(JsonValue tree, T target, TypeRef<T> type) {
    Codec codec = codecs.of(Types.subtype(type.type, target.getClass()));
    Reading.tree(codec, tree, target);
    return target;
  }

  /**
   * {@return a value as JSON}
   *
   * @param value what to write, as its class says
   */
  public String serialize(@Nullable Object value) {
    return outputs.toText(codecs.ofRoot(value), value);
  }

  /**
   * {@return a value as JSON} The type matters if a codec was registered for a generic type.
   *
   * @param <T> the type of the value
   * @param value what to write
   * @param type its generic type
   */
  public <T> String serialize(@Nullable T value, TypeRef<T> type) {
    return outputs.toText(codecs.of(type.type), value);
  }

  /**
   * Writes a value as JSON in UTF-8, without holding all of the text.
   *
   * @param value what to write, as its class says
   * @param stream takes the bytes; it is flushed, and stays open
   */
  public void serialize(@Nullable Object value, OutputStream stream) {
    outputs.toStream(codecs.ofRoot(value), value, stream);
  }

  /**
   * Writes a value of a declared type as JSON in UTF-8, without holding all of the text.
   *
   * @param <T> the type of the value
   * @param value what to write
   * @param type its generic type
   * @param stream takes the bytes; it is flushed, and stays open
   */
  public <T> void serialize(@Nullable T value, TypeRef<T> type, OutputStream stream) {
    outputs.toStream(codecs.of(type.type), value, stream);
  }

  /**
   * {@return a value as JSON in UTF-8}
   *
   * @param value what to write, as its class says
   */
  public byte[] serializeToBytes(@Nullable Object value) {
    return outputs.toBytes(codecs.ofRoot(value), value);
  }

  /**
   * {@return a value of a declared type as JSON in UTF-8}
   *
   * @param <T> the type of the value
   * @param value what to write
   * @param type its generic type
   */
  public <T> byte[] serializeToBytes(@Nullable T value, TypeRef<T> type) {
    return outputs.toBytes(codecs.of(type.type), value);
  }

  /**
   * {@return a new serializer that gives a value a buffer at a time}
   *
   * @param value what to write, as its class says
   */
  public ChunkSerializer chunkSerializer(@Nullable Object value) {
    return chunks(codecs.ofRoot(value), value);
  }

  /**
   * {@return a new serializer that gives a value of a declared type a buffer at a time}
   *
   * @param <T> the type of the value
   * @param value what to write
   * @param type its generic type
   */
  public <T> ChunkSerializer chunkSerializer(@Nullable T value, TypeRef<T> type) {
    return chunks(codecs.of(type.type), value);
  }

  /**
   * {@return a value as a new tree}
   *
   * @param value what to convert, as its class says
   */
  public JsonValue valueFrom(@Nullable Object value) {
    return outputs.toTree(codecs.ofRoot(value), value);
  }

  /**
   * {@return a value as a new tree} The type matters if a codec was registered for a generic type.
   *
   * @param <T> the type of the value
   * @param value what to convert
   * @param type its generic type
   */
  public <T> JsonValue valueFrom(@Nullable T value, TypeRef<T> type) {
    return outputs.toTree(codecs.of(type.type), value);
  }

  private <T> Stream<@Nullable T> sequence(JsonSource source, Codec codec) {
    JsonReader reader = JsonReader.of(source, settings.parseOptions);
    LazySequence<@Nullable T> values = new BoundDocuments<T>(reader, new MapperCodec<T>(codec));
    return values.stream();
  }

  private ChunkSerializer chunks(Codec codec, @Nullable Object value) {
    return new ChunkSerializer(new StepwiseWriting(codec, value, settings.writeOptions));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the codec was made for T
  private static <T> @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }
}
