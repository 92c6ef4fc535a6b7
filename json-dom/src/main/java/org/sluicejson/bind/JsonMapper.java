package org.sluicejson.bind;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Spare;
import org.sluicejson.core.internal.Spares;
import org.sluicejson.core.internal.Trusted;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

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
  private final Codec anyValue;
  private final Spares<Scribe> scribes = Spares.forEachProcessor();

  /** A writer that is reused, because setting one up costs more than a small message does. */
  private static final class Scribe {
    final Spare<Scribe> self = new Spare<>(this);
    final JsonWriter writer;

    Scribe(WriteOptions options) {
      writer = JsonWriter.inMemory(options);
    }
  }

  JsonMapper(Settings settings) {
    this.settings = settings;
    codecs = new Codecs(this, settings);
    anyValue = new OpenCodec(Object.class, codecs);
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
    return cast(read(source, codecs.of(type)));
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param source the text
   * @param type its generic type
   */
  public <T> @Nullable T parse(JsonSource source, TypeRef<T> type) {
    return cast(read(source, codecs.of(type)));
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its class
   */
  public <T> @Nullable T valueTo(JsonValue tree, Class<T> type) {
    return cast(Reading.read(codecs.of(type), tree.reader()));
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its generic type
   */
  public <T> @Nullable T valueTo(JsonValue tree, TypeRef<T> type) {
    return cast(Reading.read(codecs.of(type), tree.reader()));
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
    return sequence(source, codecs.of(type));
  }

  /**
   * {@return a new binder of documents that arrive in chunks}
   *
   * @param <T> the type of each value
   * @param type its class
   */
  public <T> ChunkBinder<T> chunkBinder(Class<T> type) {
    return new ChunkBinder<>(this, TypeRef.of(type), settings.parseOptions());
  }

  /**
   * {@return a new binder of documents that arrive in chunks}
   *
   * @param <T> the type of each value
   * @param type its generic type
   */
  public <T> ChunkBinder<T> chunkBinder(TypeRef<T> type) {
    return new ChunkBinder<>(this, type, settings.parseOptions());
  }

  /**
   * {@return how this mapper converts a type, nulls included} It serves to delegate, and to bind
   * one value of a larger document.
   *
   * @param <T> the type
   * @param type its class
   */
  public <T> JsonCodec<@Nullable T> codec(Class<T> type) {
    return new MapperCodec<T>(codecs.of(type));
  }

  /**
   * {@return how this mapper converts a type, nulls included} It serves to delegate, and to bind
   * one value of a larger document.
   *
   * @param <T> the type
   * @param type its generic type
   */
  public <T> JsonCodec<@Nullable T> codec(TypeRef<T> type) {
    return new MapperCodec<T>(codecs.of(type));
  }

  /**
   * Sets the fields of an existing object that a document names; the others keep their values. A
   * nested object is replaced, not merged.
   *
   * @param <T> the type of the object
   * @param source the text
   * @param target an instance of a plain class
   * @return the target
   */
  public <T> T parseInto(JsonSource source, T target) {
    read(source, new Filler(codecs.of(target.getClass()), target));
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
    read(source, new Filler(codecs.of(Types.subtype(type, target.getClass())), target));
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
    Reading.read(new Filler(codecs.of(target.getClass()), target), tree.reader());
    return target;
  }

  /**
   * Fills an existing instance of a generic class from a tree.
   *
   * @param <T> the type
   * @param tree the tree
   * @param target the instance, whose other fields keep their values
   * @param type the type, with its arguments
   * @return the target
   */
  public <T> T valueInto(JsonValue tree, T target, TypeRef<T> type) {
    Codec codec = codecs.of(Types.subtype(type, target.getClass()));
    Reading.read(new Filler(codec, target), tree.reader());
    return target;
  }

  /**
   * {@return a value as JSON}
   *
   * @param value what to write, as its class says
   */
  public String serialize(@Nullable Object value) {
    return toText(anyValue, value);
  }

  /**
   * {@return a value as JSON} The type matters if a codec was registered for a generic type.
   *
   * @param <T> the type of the value
   * @param value what to write
   * @param type its generic type
   */
  public <T> String serialize(@Nullable T value, TypeRef<T> type) {
    return toText(codecs.of(type), value);
  }

  /**
   * Writes a value as JSON in UTF-8, without holding all of the text.
   *
   * @param value what to write, as its class says
   * @param stream takes the bytes; it is flushed, and stays open
   */
  public void serialize(@Nullable Object value, OutputStream stream) {
    JsonWriter writer = JsonWriter.of(stream, settings.writeOptions());
    Writing.write(anyValue, writer, value);
    writer.close();
  }

  /**
   * {@return a value as JSON in UTF-8}
   *
   * @param value what to write, as its class says
   */
  public byte[] serializeToBytes(@Nullable Object value) {
    Scribe scribe = written(anyValue, value);
    byte[] bytes = scribe.writer.toBytes();
    scribes.offer(scribe.self);
    return bytes;
  }

  /**
   * {@return a value as a new tree}
   *
   * @param value what to convert, as its class says
   */
  public JsonValue valueFrom(@Nullable Object value) {
    return toTree(anyValue, value);
  }

  /**
   * {@return a value as a new tree} The type matters if a codec was registered for a generic type.
   *
   * @param <T> the type of the value
   * @param value what to convert
   * @param type its generic type
   */
  public <T> JsonValue valueFrom(@Nullable T value, TypeRef<T> type) {
    return toTree(codecs.of(type), value);
  }

  private @Nullable Object read(JsonSource source, Codec codec) {
    try (JsonReader reader = JsonReader.of(source, settings.parseOptions())) {
      Object value = Reading.read(codec, reader);
      reader.endDocument();
      return value;
    }
  }

  private <T> Stream<@Nullable T> sequence(JsonSource source, Codec codec) {
    JsonReader reader = JsonReader.of(source, settings.parseOptions());
    Stream<@Nullable T> values =
        StreamSupport.<@Nullable T>stream(new Documents<T>(reader, codec), false);
    return values.onClose(reader::close);
  }

  private String toText(Codec codec, @Nullable Object value) {
    Scribe scribe = written(codec, value);
    String text = scribe.writer.toText();
    scribes.offer(scribe.self);
    return text;
  }

  /** A writer that fails is in the middle of a document, and is not reused. */
  private Scribe written(Codec codec, @Nullable Object value) {
    Scribe idle = scribes.take();
    Scribe scribe = idle != null ? idle : new Scribe(settings.writeOptions());
    Writing.write(codec, scribe.writer, value);
    return scribe;
  }

  private JsonValue toTree(Codec codec, @Nullable Object value) {
    boolean replace = settings.writeOptions().replaceLoneSurrogates();
    JsonWriter writer = JsonWriter.inMemory(replace ? Trusted.DISPLAY : Trusted.WRITE);
    Writing.write(codec, writer, value);
    return new StreamParser(Trusted.PARSE).parse(JsonSource.of(writer.toBytes()));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // the codec was made for T
  static <T> @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }
}
