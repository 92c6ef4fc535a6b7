package org.sluicejson.jsonp;

import jakarta.json.JsonArray;
import jakarta.json.JsonConfig;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.ParseOptions;

/** Makes parsers and readers. */
final class InputFactory implements JsonParserFactory, JsonReaderFactory {
  private final Config config;
  private final ParseOptions options;

  InputFactory(@Nullable Map<String, ?> properties) {
    config = new Config(properties, JsonConfig.KEY_STRATEGY, SluiceJsonProvider.PARSE_OPTIONS);
    options = config.parseOptions();
  }

  @Override
  public JsonParser createParser(Reader reader) {
    return new EventParser(TextInput.of(reader), options);
  }

  @Override
  public JsonParser createParser(InputStream stream) {
    return new EventParser(TextInput.ofKnownEncoding(stream), options);
  }

  @Override
  public JsonParser createParser(InputStream stream, Charset charset) {
    return new EventParser(TextInput.of(stream, charset), options);
  }

  @Override
  public JsonParser createParser(JsonObject object) {
    return new EventParser(object);
  }

  @Override
  public JsonParser createParser(JsonArray array) {
    return new EventParser(array);
  }

  @Override
  public JsonReader createReader(Reader reader) {
    return new TreeReader(TextInput.of(reader), options);
  }

  @Override
  public JsonReader createReader(InputStream stream) {
    return new TreeReader(TextInput.of(stream), options);
  }

  @Override
  public JsonReader createReader(InputStream stream, Charset charset) {
    return new TreeReader(TextInput.of(stream, charset), options);
  }

  @Override
  public Map<String, ?> getConfigInUse() {
    return config.inUse();
  }
}
