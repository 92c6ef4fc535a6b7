package org.sluicejson;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.ParseResult;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.dom.internal.access.SpareSerializer;

/**
 * JSON in one line.
 *
 * <pre>{@code
 * JsonValue order = Json.parse("{\"items\": [{\"id\": 7}]}");
 * long id = order.at("items").at(0).at("id").asLong();
 * String text = Json.serialize(Json.object("id", id, "tags", Json.array("new")));
 * Reply bound = Json.parse(text, Reply.class);
 * }</pre>
 *
 * <p>Each way of reading takes a {@code String}, a {@code byte[]}, an {@code InputStream} or a
 * {@code Path} with the default options, or any {@link JsonSource} with options; {@code parse} has
 * every combination. Text that is not acceptable is a {@link JsonParseException}, and a failure to
 * read or write an {@link java.io.UncheckedIOException}. A stream that is passed in is never
 * closed. All methods are thread-safe.
 *
 * <p>The methods for Java values use a {@link JsonMapper} with the default settings. Build your own
 * for anything else, such as indented output.
 */
public final class Json {
  private Json() {}

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param text JSON text
   */
  public static JsonValue parse(String text) {
    return parse(text, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param text JSON text
   * @param options what to accept
   */
  public static JsonValue parse(String text, ParseOptions options) {
    return parse(JsonSource.of(text), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param bytes encoded JSON text
   */
  public static JsonValue parse(byte[] bytes) {
    return parse(bytes, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param bytes encoded JSON text
   * @param options what to accept
   */
  public static JsonValue parse(byte[] bytes, ParseOptions options) {
    return parse(JsonSource.of(bytes), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param bytes holds encoded JSON text
   * @param offset the index of its first byte
   * @param length its number of bytes
   */
  public static JsonValue parse(byte[] bytes, int offset, int length) {
    return parse(bytes, offset, length, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param bytes holds encoded JSON text
   * @param offset the index of its first byte
   * @param length its number of bytes
   * @param options what to accept
   */
  public static JsonValue parse(byte[] bytes, int offset, int length, ParseOptions options) {
    return parse(JsonSource.of(bytes, offset, length), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param buffer encoded JSON text, which is consumed
   */
  public static JsonValue parse(ByteBuffer buffer) {
    return parse(buffer, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param buffer encoded JSON text, which is consumed
   * @param options what to accept
   */
  public static JsonValue parse(ByteBuffer buffer, ParseOptions options) {
    return parse(JsonSource.of(buffer), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param stream gives encoded JSON text
   */
  public static JsonValue parse(InputStream stream) {
    return parse(stream, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param stream gives encoded JSON text
   * @param options what to accept
   */
  public static JsonValue parse(InputStream stream, ParseOptions options) {
    return parse(JsonSource.of(stream), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param reader gives JSON text
   */
  public static JsonValue parse(Reader reader) {
    return parse(reader, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param reader gives JSON text
   * @param options what to accept
   */
  public static JsonValue parse(Reader reader, ParseOptions options) {
    return parse(JsonSource.of(reader), options);
  }

  /**
   * {@return the tree of one strict JSON document}
   *
   * @param file holds encoded JSON text
   */
  public static JsonValue parse(Path file) {
    return parse(file, ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document}
   *
   * @param file holds encoded JSON text
   * @param options what to accept
   */
  public static JsonValue parse(Path file, ParseOptions options) {
    return parse(JsonSource.of(file), options);
  }

  /**
   * {@return the tree of one document}
   *
   * @param source the text
   * @param options what to accept
   */
  public static JsonValue parse(JsonSource source, ParseOptions options) {
    return new StreamParser(options).parse(source);
  }

  /**
   * {@return the tree of one document, or the error in its text}
   *
   * @param text JSON text
   */
  public static ParseResult tryParse(String text) {
    return tryParse(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document, or the error in its text}
   *
   * @param bytes encoded JSON text
   */
  public static ParseResult tryParse(byte[] bytes) {
    return tryParse(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document, or the error in its text}
   *
   * @param stream gives encoded JSON text
   */
  public static ParseResult tryParse(InputStream stream) {
    return tryParse(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document, or the error in its text}
   *
   * @param file holds encoded JSON text
   */
  public static ParseResult tryParse(Path file) {
    return tryParse(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return the tree of one document, or the error in its text}
   *
   * @param source the text
   * @param options what to accept
   */
  public static ParseResult tryParse(JsonSource source, ParseOptions options) {
    try {
      return ParseResult.of(parse(source, options));
    } catch (JsonParseException e) {
      return ParseResult.of(e);
    }
  }

  /**
   * {@return whether the text is one acceptable document}
   *
   * @param text JSON text
   */
  public static boolean isValid(String text) {
    return isValid(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return whether the text is one acceptable document}
   *
   * @param bytes encoded JSON text
   */
  public static boolean isValid(byte[] bytes) {
    return isValid(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return whether the text is one acceptable document}
   *
   * @param stream gives encoded JSON text
   */
  public static boolean isValid(InputStream stream) {
    return isValid(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return whether the text is one acceptable document}
   *
   * @param file holds encoded JSON text
   */
  public static boolean isValid(Path file) {
    return isValid(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return whether the text is one acceptable document} It builds no tree.
   *
   * @param source the text
   * @param options what to accept
   */
  public static boolean isValid(JsonSource source, ParseOptions options) {
    try (JsonReader reader = JsonReader.of(source, options)) {
      reader.skipValue();
      reader.endDocument();
      return true;
    } catch (JsonParseException e) {
      return false;
    }
  }

  /**
   * {@return the trees of JSON Lines or concatenated documents, lazily}
   *
   * @param text JSON text
   */
  public static Stream<JsonValue> parseSequence(String text) {
    return parseSequence(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return the trees of JSON Lines or concatenated documents, lazily}
   *
   * @param bytes encoded JSON text
   */
  public static Stream<JsonValue> parseSequence(byte[] bytes) {
    return parseSequence(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return the trees of JSON Lines or concatenated documents, lazily}
   *
   * @param stream gives encoded JSON text
   */
  public static Stream<JsonValue> parseSequence(InputStream stream) {
    return parseSequence(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return the trees of JSON Lines or concatenated documents, lazily}
   *
   * @param file holds encoded JSON text; close the stream when done
   */
  public static Stream<JsonValue> parseSequence(Path file) {
    return parseSequence(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return the trees of JSON Lines or concatenated documents, lazily} Limits apply to each
   * document, and locations count from the start of the source.
   *
   * @param source the text
   * @param options what to accept
   */
  public static Stream<JsonValue> parseSequence(JsonSource source, ParseOptions options) {
    return new StreamParser(options).parseSequence(source);
  }

  /**
   * {@return the tree or the error of each line of JSON Lines, lazily}
   *
   * @param text JSON text
   */
  public static Stream<ParseResult> parseLines(String text) {
    return parseLines(JsonSource.of(text), ParseOptions.defaults());
  }

  /**
   * {@return the tree or the error of each line of JSON Lines, lazily}
   *
   * @param bytes encoded JSON text
   */
  public static Stream<ParseResult> parseLines(byte[] bytes) {
    return parseLines(JsonSource.of(bytes), ParseOptions.defaults());
  }

  /**
   * {@return the tree or the error of each line of JSON Lines, lazily}
   *
   * @param stream gives encoded JSON text
   */
  public static Stream<ParseResult> parseLines(InputStream stream) {
    return parseLines(JsonSource.of(stream), ParseOptions.defaults());
  }

  /**
   * {@return the tree or the error of each line of JSON Lines, lazily}
   *
   * @param file holds encoded JSON text; close the stream when done
   */
  public static Stream<ParseResult> parseLines(Path file) {
    return parseLines(JsonSource.of(file), ParseOptions.defaults());
  }

  /**
   * {@return the tree or the error of each line of JSON Lines, lazily} A bad line does not affect
   * the next, and blank ones are passed over. With {@link ParseOptions#recordSeparators(boolean)}
   * the same holds for records.
   *
   * @param source the text
   * @param options what to accept
   */
  public static Stream<ParseResult> parseLines(JsonSource source, ParseOptions options) {
    return new StreamParser(options).parseLines(source);
  }

  /**
   * {@return a tree as compact JSON}
   *
   * @param value what to write
   */
  public static String serialize(JsonValue value) {
    return serialize(value, WriteOptions.defaults());
  }

  /**
   * {@return a tree as JSON}
   *
   * @param value what to write
   * @param options how to write
   */
  public static String serialize(JsonValue value, WriteOptions options) {
    return SpareSerializer.toText(value, options);
  }

  /**
   * Writes a tree as compact JSON in UTF-8.
   *
   * @param value what to write
   * @param stream takes the bytes; it is flushed, and stays open
   */
  public static void serialize(JsonValue value, OutputStream stream) {
    serialize(value, stream, WriteOptions.defaults());
  }

  /**
   * Writes a tree as JSON in UTF-8.
   *
   * @param value what to write
   * @param stream takes the bytes; it is flushed, and stays open
   * @param options how to write
   */
  public static void serialize(JsonValue value, OutputStream stream, WriteOptions options) {
    SpareSerializer.write(value, stream, options);
  }

  /**
   * {@return a tree as compact JSON in UTF-8}
   *
   * @param value what to write
   */
  public static byte[] serializeToBytes(JsonValue value) {
    return serializeToBytes(value, WriteOptions.defaults());
  }

  /**
   * {@return a tree as JSON in UTF-8}
   *
   * @param value what to write
   * @param options how to write
   */
  public static byte[] serializeToBytes(JsonValue value, WriteOptions options) {
    return SpareSerializer.toBytes(value, options);
  }

  /**
   * Writes trees as JSON Lines.
   *
   * @param values what to write; the stream gets each before the next is asked for
   * @param stream takes the bytes; it is flushed at the end, and stays open
   */
  public static void serializeSequence(Stream<? extends JsonValue> values, OutputStream stream) {
    serializeSequence(values, stream, WriteOptions.defaults());
  }

  /**
   * Writes trees, each followed by a line separator.
   *
   * @param values what to write; the stream gets each before the next is asked for
   * @param stream takes the bytes; it is flushed at the end, and stays open
   * @param options how to write
   */
  public static void serializeSequence(
      Stream<? extends JsonValue> values, OutputStream stream, WriteOptions options) {
    Framing.writeLines(values, stream, options);
  }

  /**
   * Writes trees as a JSON text sequence of RFC 7464: each between U+001E and a line feed. {@link
   * ParseOptions#recordSeparators(boolean)} reads it.
   *
   * @param values what to write; the stream gets each before the next is asked for
   * @param stream takes the bytes; it is flushed at the end, and stays open
   * @param options how to write
   */
  public static void serializeTextSequence(
      Stream<? extends JsonValue> values, OutputStream stream, WriteOptions options) {
    Framing.writeRecords(values, stream, options);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param text JSON text
   * @param type its class
   */
  public static <T> @Nullable T parse(String text, Class<T> type) {
    return Binding.MAPPER.parse(text, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param text JSON text
   * @param type its generic type
   */
  public static <T> @Nullable T parse(String text, TypeRef<T> type) {
    return Binding.MAPPER.parse(text, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param bytes encoded JSON text
   * @param type its class
   */
  public static <T> @Nullable T parse(byte[] bytes, Class<T> type) {
    return Binding.MAPPER.parse(bytes, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param bytes encoded JSON text
   * @param type its generic type
   */
  public static <T> @Nullable T parse(byte[] bytes, TypeRef<T> type) {
    return Binding.MAPPER.parse(bytes, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param stream gives encoded JSON text, and stays open
   * @param type its class
   */
  public static <T> @Nullable T parse(InputStream stream, Class<T> type) {
    return Binding.MAPPER.parse(stream, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param stream gives encoded JSON text, and stays open
   * @param type its generic type
   */
  public static <T> @Nullable T parse(InputStream stream, TypeRef<T> type) {
    return Binding.MAPPER.parse(stream, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param file holds encoded JSON text
   * @param type its class
   */
  public static <T> @Nullable T parse(Path file, Class<T> type) {
    return Binding.MAPPER.parse(file, type);
  }

  /**
   * {@return one document as a Java value, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param file holds encoded JSON text
   * @param type its generic type
   */
  public static <T> @Nullable T parse(Path file, TypeRef<T> type) {
    return Binding.MAPPER.parse(file, type);
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its class
   */
  public static <T> @Nullable T valueTo(JsonValue tree, Class<T> type) {
    return Binding.MAPPER.valueTo(tree, type);
  }

  /**
   * {@return a tree as a Java value that shares nothing with it, or null for {@code null}}
   *
   * @param <T> the type of the value
   * @param tree what to convert
   * @param type its generic type
   */
  public static <T> @Nullable T valueTo(JsonValue tree, TypeRef<T> type) {
    return Binding.MAPPER.valueTo(tree, type);
  }

  /**
   * {@return a Java value as a new tree}
   *
   * @param value what to convert
   */
  public static JsonValue valueFrom(@Nullable Object value) {
    return Binding.MAPPER.valueFrom(value);
  }

  /**
   * {@return a Java value as compact JSON}
   *
   * @param value what to write
   */
  public static String serialize(@Nullable Object value) {
    return Binding.MAPPER.serialize(value);
  }

  /**
   * {@return a Java value as compact JSON in UTF-8}
   *
   * @param value what to write
   */
  public static byte[] serializeToBytes(@Nullable Object value) {
    return Binding.MAPPER.serializeToBytes(value);
  }

  /**
   * Builds an object in one expression, as {@code Json.object("pi", 3.141, "tags", Json.array())}.
   *
   * @param keysAndValues distinct string keys, each followed by a value as {@link #array} takes it
   * @return a new object
   */
  public static JsonObject object(@Nullable Object... keysAndValues) {
    return Literals.object(keysAndValues);
  }

  /**
   * Builds an array in one expression, as {@code Json.array(1, "two", null)}.
   *
   * @param values trees, which are not copied, and whatever {@link #valueFrom} takes
   * @return a new array
   */
  public static JsonArray array(@Nullable Object @Nullable ... values) {
    return Literals.array(values);
  }
}
