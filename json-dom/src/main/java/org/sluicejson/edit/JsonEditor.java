package org.sluicejson.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonBoolean;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;

/**
 * Changes values in a text that people maintain, and leaves the rest of it alone: comments, order,
 * blank lines, line ends, the spelling of numbers, the encoding and its byte-order mark. New text
 * follows the indentation, spacing and trailing commas around it, and with {@link
 * ParseOptions#allowJson5(boolean)} the quotes and bare keys too.
 *
 * <pre>{@code
 * JsonEditor editor = JsonEditor.of(file).set("/server/port", 8443).remove("/debug");
 * Files.write(file, editor.toBytes());
 * }</pre>
 *
 * <p>A text that is empty, or has only comments, counts as an empty object until a value is set.
 *
 * <p>An edit changes this editor and returns it; one that fails changes nothing. Each takes time
 * and memory linear in the text. One thread at a time may use an editor.
 */
public final class JsonEditor {
  private static final ParseOptions RELAXED =
      ParseOptions.defaults().allowComments(true).allowTrailingCommas(true);

  private final ParseOptions options;
  private final Charset charset;
  private Outline outline;

  /** The deepest value on a pointer's way, and the number of tokens that lead to it. */
  private record Reach(Span span, int steps) {}

  private JsonEditor(String text, Charset charset, ParseOptions options) {
    this.options = options;
    this.charset = charset;
    outline =
        hasValue(JsonSource.of(text), options)
            ? Outliner.outline(text, options)
            : Outline.blank(text);
  }

  /**
   * Opens a text that may have comments and trailing commas.
   *
   * @param text one document
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   */
  public static JsonEditor of(String text) {
    return of(text, RELAXED);
  }

  /**
   * Opens a text. Broken Unicode is refused whatever the options say, since it could not be saved
   * as it was.
   *
   * @param text one document
   * @param options what to accept, and which of two equal keys counts
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   */
  public static JsonEditor of(String text, ParseOptions options) {
    return new JsonEditor(text, StandardCharsets.UTF_8, accept(JsonSource.of(text), options));
  }

  /**
   * Opens bytes that may have comments and trailing commas.
   *
   * @param bytes one document in UTF-8, UTF-16 or UTF-32
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   */
  public static JsonEditor of(byte[] bytes) {
    return of(bytes, RELAXED);
  }

  /**
   * Opens bytes, as {@link #of(String, ParseOptions)} opens a text.
   *
   * @param bytes one document in UTF-8, UTF-16 or UTF-32
   * @param options what to accept, and which of two equal keys counts
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   */
  public static JsonEditor of(byte[] bytes, ParseOptions options) {
    ParseOptions lossless = accept(JsonSource.of(bytes), options);
    SavedText saved = SavedText.decode(bytes);
    return new JsonEditor(saved.text(), saved.charset(), lossless);
  }

  /**
   * Reads a file that may have comments and trailing commas. The editor never writes to it.
   *
   * @param file one document in UTF-8, UTF-16 or UTF-32
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   * @throws UncheckedIOException if the file cannot be read
   */
  public static JsonEditor of(Path file) {
    return of(file, RELAXED);
  }

  /**
   * Reads a whole file, and opens it as {@link #of(byte[], ParseOptions)} does.
   *
   * @param file one document in UTF-8, UTF-16 or UTF-32
   * @param options what to accept, and which of two equal keys counts
   * @return the editor
   * @throws JsonParseException if the text is not acceptable
   * @throws UncheckedIOException if the file cannot be read
   */
  public static JsonEditor of(Path file, ParseOptions options) {
    try {
      return of(Files.readAllBytes(file), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasValue(JsonSource source, ParseOptions options) {
    try (JsonReader reader = JsonReader.of(source, options)) {
      return reader.hasNextDocument();
    }
  }

  /** Checks that a source makes a tree without loss, and returns the options that say so. */
  private static ParseOptions accept(JsonSource source, ParseOptions options) {
    ParseOptions lossless = options.allowInvalidUtf8(false).allowInvalidUtf16(false);
    try {
      if (hasValue(source, lossless)) {
        new StreamParser(lossless).parse(source);
      }
    } catch (JsonParseException e) {
      if (e.error() == JsonError.INVALID_UTF8 || e.error() == JsonError.INVALID_UTF16) {
        // The parser's hint would name an option that has no effect here.
        String hint = "only text in valid UTF-8, UTF-16 or UTF-32 can be edited without loss";
        throw new JsonParseException(e.error(), e.reason(), e.location(), hint);
      }
      throw e;
    }
    return lossless;
  }

  /**
   * Replaces a value, or adds it at the end of its container. Missing objects and arrays on the way
   * are created, as by {@link JsonValue#setAtPointer(JsonPointer, JsonValue)}. Comments inside the
   * old value go with it.
   *
   * @param pointer the place
   * @param value what to put there
   * @return this editor
   * @throws JsonDataException if the pointer leads into a scalar or past an array's end, or if the
   *     new text would break the editor's options
   */
  public JsonEditor set(JsonPointer pointer, JsonValue value) {
    Objects.requireNonNull(value, "value");
    Reach reach = follow(pointer);
    return reach.steps == pointer.tokens().size()
        ? change(Placement.replace(outline, reach.span, value, options), pointer)
        : extend(reach, pointer, value);
  }

  /**
   * Sets a value, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, JsonValue value) {
    return set(JsonPointer.parse(pointer), value);
  }

  /**
   * Sets a string, or JSON's null for {@code null}, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, @Nullable String value) {
    return set(pointer, value == null ? JsonNull.INSTANCE : JsonString.of(value));
  }

  /**
   * Sets an integer, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, long value) {
    return set(pointer, JsonNumber.of(value));
  }

  /**
   * Sets a number, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, double value) {
    return set(pointer, JsonNumber.of(value));
  }

  /**
   * Sets a number with the digits of a float, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, float value) {
    return set(pointer, JsonNumber.of(value));
  }

  /**
   * Sets a boolean, as {@link #set(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor set(String pointer, boolean value) {
    return set(pointer, JsonBoolean.of(value));
  }

  /**
   * Adds a value without replacing any: an element before the one at its index, or at the end for
   * {@code -}; a member at the end of its object. Missing parents are created.
   *
   * @param pointer the place
   * @param value what to put there
   * @return this editor
   * @throws JsonDataException if the member exists, or for the reasons that {@code set} has
   */
  public JsonEditor insert(JsonPointer pointer, JsonValue value) {
    Objects.requireNonNull(value, "value");
    Reach reach = follow(pointer);
    if (reach.steps < pointer.tokens().size()) {
      return extend(reach, pointer, value);
    }
    Span parent = parentOf(reach.span, "inserted");
    if (outline.isObject(parent)) {
      throw new JsonDataException(
          JsonError.DUPLICATE_KEY, "The member exists; JsonEditor.set replaces it", pointer);
    }
    int index = parent.children.indexOf(reach.span);
    return change(Placement.insert(outline, parent, index, null, value, options), pointer);
  }

  /**
   * Adds a value, as {@link #insert(JsonPointer, JsonValue)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @param value what to put there
   * @return this editor
   */
  public JsonEditor insert(String pointer, JsonValue value) {
    return insert(JsonPointer.parse(pointer), value);
  }

  /**
   * Removes an element, or a member and any repeats of its key. One that has its lines to itself
   * takes them along, with a comment at their end. Comments above it stay.
   *
   * @param pointer the place
   * @return this editor
   * @throws JsonDataException if nothing is there, or if the pointer is the root
   */
  public JsonEditor remove(JsonPointer pointer) {
    Reach reach = follow(pointer);
    if (reach.steps < pointer.tokens().size()) {
      toValue().atPointer(pointer); // throws, in the words that a tree uses
    }
    Span span = reach.span;
    String text =
        Removal.remove(
            outline,
            parentOf(span, "removed"),
            child -> span.key == null ? child.start == span.start : span.key.equals(child.key));
    return change(text, pointer);
  }

  /**
   * Removes a value, as {@link #remove(JsonPointer)} does.
   *
   * @param pointer the place, as a JSON Pointer's text
   * @return this editor
   */
  public JsonEditor remove(String pointer) {
    return remove(JsonPointer.parse(pointer));
  }

  /** {@return a new tree of the current text} Changing it does not change the text. */
  public JsonValue toValue() {
    return outline.isBlank()
        ? new JsonObject()
        : new StreamParser(options).parse(JsonSource.of(outline.text()));
  }

  /** {@return the current text in the encoding that it came in} That is UTF-8 for a string. */
  public byte[] toBytes() {
    return outline.text().getBytes(charset);
  }

  /** {@return the current text} It begins with U+FEFF if it came with a byte-order mark. */
  @Override
  public String toString() {
    return outline.text();
  }

  private Reach follow(JsonPointer pointer) {
    Span span = outline.root();
    int steps = 0;
    for (String token : pointer.tokens()) {
      Span child = child(span, token);
      if (child == null) {
        break;
      }
      span = child;
      steps++;
    }
    return new Reach(span, steps);
  }

  private @Nullable Span child(Span parent, String token) {
    Span found = null;
    for (int index = 0; index < parent.children.size(); index++) {
      Span child = parent.children.get(index);
      if (token.equals(child.key != null ? child.key : Integer.toString(index))
          && (found == null || options.duplicateKeys() == DuplicateKeys.LAST_WINS)) {
        found = child;
      }
    }
    return found;
  }

  private static Span parentOf(Span span, String participle) {
    if (span.parent == null) {
      throw new JsonDataException(
          JsonError.INVALID_POINTER,
          "The whole document cannot be " + participle + "; JsonEditor.set replaces it",
          JsonPointer.root());
    }
    return span.parent;
  }

  /** Adds what is missing of a pointer's way. A tree decides what that is, or why it cannot be. */
  private JsonEditor extend(Reach reach, JsonPointer pointer, JsonValue value) {
    List<String> tokens = pointer.tokens();
    if (outline.isVacant(reach.span)) {
      JsonValue holder = new JsonArray();
      String rest = JsonPointer.of(tokens.subList(reach.steps, tokens.size())).toString();
      JsonValue branch = holder.setAtPointer("/0" + rest, value).at(0);
      return change(Placement.replace(outline, reach.span, branch, options), pointer);
    }
    JsonValue tree = toValue().setAtPointer(pointer, value);
    JsonValue parent = tree.atPointer(JsonPointer.of(tokens.subList(0, reach.steps)));
    int index = reach.span.children.size();
    String key = parent instanceof JsonArray ? null : tokens.get(reach.steps);
    JsonValue branch = key == null ? parent.at(index) : parent.at(key);
    return change(Placement.insert(outline, reach.span, index, key, branch, options), pointer);
  }

  private JsonEditor change(String text, JsonPointer pointer) {
    try {
      outline = Outliner.outline(text, options);
      return this;
    } catch (JsonParseException e) {
      String hint = e.hint().map(remedy -> "; " + remedy).orElse("");
      String reason = "The edited text could not be read back: " + e.reason() + hint;
      throw new JsonDataException(e.error(), reason, pointer, e);
    }
  }
}
