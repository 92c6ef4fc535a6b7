package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonMergePatch;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonPatch;
import jakarta.json.JsonPatchBuilder;
import jakarta.json.JsonPointer;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.JsonWriter;
import jakarta.json.JsonWriterFactory;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.WriteOptions;

/**
 * The provider that {@code jakarta.json.Json} finds when this module is on the class path or the
 * module path. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Map<String, ?> config = Map.of(PARSE_OPTIONS, ParseOptions.defaults().maxDepth(64));
 * JsonReaderFactory readers = new SluiceJsonProvider().createReaderFactory(config);
 * }</pre>
 */
public final class SluiceJsonProvider extends JsonProvider {
  /** The property of reader and parser factories whose value is a {@link ParseOptions}. */
  public static final String PARSE_OPTIONS = "org.sluicejson.parseOptions";

  /** The property of writer and generator factories whose value is a {@link WriteOptions}. */
  public static final String WRITE_OPTIONS = "org.sluicejson.writeOptions";

  // Each static method of the API makes a new provider.
  private static final InputFactory INPUTS = new InputFactory(null);
  private static final OutputFactory OUTPUTS = new OutputFactory(null);
  private static final BuilderFactory BUILDERS = new BuilderFactory(null);

  /** Creates a provider. */
  public SluiceJsonProvider() {}

  @Override
  public JsonParser createParser(Reader reader) {
    return INPUTS.createParser(reader);
  }

  @Override
  public JsonParser createParser(InputStream stream) {
    return INPUTS.createParser(stream);
  }

  @Override
  public JsonParserFactory createParserFactory(@Nullable Map<String, ?> config) {
    return new InputFactory(config);
  }

  @Override
  public JsonReader createReader(Reader reader) {
    return INPUTS.createReader(reader);
  }

  @Override
  public JsonReader createReader(InputStream stream) {
    return INPUTS.createReader(stream);
  }

  @Override
  public JsonReaderFactory createReaderFactory(@Nullable Map<String, ?> config) {
    return new InputFactory(config);
  }

  @Override
  public JsonGenerator createGenerator(Writer writer) {
    return OUTPUTS.createGenerator(writer);
  }

  @Override
  public JsonGenerator createGenerator(OutputStream stream) {
    return OUTPUTS.createGenerator(stream);
  }

  @Override
  public JsonGeneratorFactory createGeneratorFactory(@Nullable Map<String, ?> config) {
    return new OutputFactory(config);
  }

  @Override
  public JsonWriter createWriter(Writer writer) {
    return OUTPUTS.createWriter(writer);
  }

  @Override
  public JsonWriter createWriter(OutputStream stream) {
    return OUTPUTS.createWriter(stream);
  }

  @Override
  public JsonWriterFactory createWriterFactory(@Nullable Map<String, ?> config) {
    return new OutputFactory(config);
  }

  @Override
  public JsonObjectBuilder createObjectBuilder() {
    return BUILDERS.createObjectBuilder();
  }

  @Override
  public JsonObjectBuilder createObjectBuilder(JsonObject object) {
    return BUILDERS.createObjectBuilder(object);
  }

  @Override
  public JsonObjectBuilder createObjectBuilder(Map<String, ?> members) {
    return BUILDERS.objectBuilderOf(members);
  }

  @Override
  public JsonArrayBuilder createArrayBuilder() {
    return BUILDERS.createArrayBuilder();
  }

  @Override
  public JsonArrayBuilder createArrayBuilder(JsonArray array) {
    return BUILDERS.createArrayBuilder(array);
  }

  @Override
  public JsonArrayBuilder createArrayBuilder(Collection<?> elements) {
    return BUILDERS.createArrayBuilder(elements);
  }

  @Override
  public JsonBuilderFactory createBuilderFactory(@Nullable Map<String, ?> config) {
    return new BuilderFactory(config);
  }

  @Override
  public JsonPointer createPointer(String text) {
    return new Pointer(text);
  }

  @Override
  public JsonPatchBuilder createPatchBuilder() {
    return new PatchBuilder(BUILDERS.createArrayBuilder());
  }

  @Override
  public JsonPatchBuilder createPatchBuilder(JsonArray operations) {
    return new PatchBuilder(BUILDERS.createArrayBuilder(operations));
  }

  @Override
  public JsonPatch createPatch(JsonArray operations) {
    return new Patch(Objects.requireNonNull(operations, "operations"));
  }

  @Override
  public JsonPatch createDiff(JsonStructure source, JsonStructure target) {
    return new Patch(Diffs.patch(source, target));
  }

  @Override
  public JsonMergePatch createMergePatch(JsonValue patch) {
    return new MergePatch(Objects.requireNonNull(patch, "patch"));
  }

  @Override
  public JsonMergePatch createMergeDiff(JsonValue source, JsonValue target) {
    return new MergePatch(Diffs.mergePatch(source, target));
  }

  @Override
  public JsonString createValue(String value) {
    return new StringView(Objects.requireNonNull(value, "value"));
  }

  @Override
  public JsonNumber createValue(int value) {
    return NumberView.of(value);
  }

  @Override
  public JsonNumber createValue(long value) {
    return NumberView.of(value);
  }

  @Override
  public JsonNumber createValue(double value) {
    return NumberView.of(BigDecimal.valueOf(value));
  }

  @Override
  public JsonNumber createValue(BigDecimal value) {
    return NumberView.of(value);
  }

  @Override
  public JsonNumber createValue(BigInteger value) {
    return new NumberView(Conversions.number(value));
  }

  @Override
  public JsonNumber createValue(Number value) {
    return new NumberView(Conversions.number(value));
  }
}
