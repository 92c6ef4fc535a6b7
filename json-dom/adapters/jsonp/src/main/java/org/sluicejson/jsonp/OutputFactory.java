package org.sluicejson.jsonp;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonWriter;
import jakarta.json.JsonWriterFactory;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.WriteOptions;

/** Makes generators and writers. */
final class OutputFactory implements JsonGeneratorFactory, JsonWriterFactory {
  private final Config config;
  private final WriteOptions options;

  OutputFactory(@Nullable Map<String, ?> properties) {
    config =
        new Config(properties, JsonGenerator.PRETTY_PRINTING, SluiceJsonProvider.WRITE_OPTIONS);
    options = config.writeOptions();
  }

  @Override
  public JsonGenerator createGenerator(Writer writer) {
    return new EventWriter(org.sluicejson.core.JsonWriter.of(writer, options), writer);
  }

  @Override
  public JsonGenerator createGenerator(OutputStream stream) {
    return new EventWriter(org.sluicejson.core.JsonWriter.of(stream, options), stream);
  }

  @Override
  public JsonGenerator createGenerator(OutputStream stream, Charset charset) {
    if (charset.equals(UTF_8)) {
      return createGenerator(stream);
    }
    Writer writer = new OutputStreamWriter(stream, charset.newEncoder());
    return new EventWriter(org.sluicejson.core.JsonWriter.of(writer, optionsFor(charset)), writer);
  }

  @Override
  public JsonWriter createWriter(Writer writer) {
    return TreeWriter.of(writer, options);
  }

  @Override
  public JsonWriter createWriter(OutputStream stream) {
    return TreeWriter.of(stream, options);
  }

  @Override
  public JsonWriter createWriter(OutputStream stream, Charset charset) {
    return charset.equals(UTF_8)
        ? createWriter(stream)
        : TreeWriter.of(new OutputStreamWriter(stream, charset.newEncoder()), optionsFor(charset));
  }

  /** Escapes keep the characters that a narrower charset has no bytes for. */
  private WriteOptions optionsFor(Charset charset) {
    return charset.contains(UTF_8) ? options : options.asciiOnly(true);
  }

  @Override
  public Map<String, ?> getConfigInUse() {
    return config.inUse();
  }
}
