package org.sluicejson.bench.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import com.dslplatform.json.DslJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.sluicejson.bench.library.Fastjson2Library;
import org.sluicejson.bench.library.JacksonLibrary;
import org.sluicejson.bench.library.SluiceLibrary;
import org.sluicejson.bind.JsonMapper;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.module.blackbird.BlackbirdModule;

/** How one library binds one class. Every library writes nulls. */
public record Binder(
    Function<byte[], Object> read,
    Function<String, Object> readText,
    Function<Object, byte[]> write,
    Function<Object, String> writeText) {
  public static final String BLACKBIRD = "Blackbird";
  public static final String DSL_JSON = "DSL-JSON";
  public static final String PRESET = "likeJackson";

  public static Binder of(String library, Class<?> type) {
    return switch (library) {
      case SluiceLibrary.NAME -> sluice(JsonMapper.builder().build(), type);
      case PRESET -> sluice(JsonMapper.builder().likeJackson().build(), type);
      case JacksonLibrary.NAME -> jackson(List.of(), type);
      case BLACKBIRD -> jackson(List.of(new BlackbirdModule()), type);
      case Fastjson2Library.NAME -> fastjson2(type);
      case DSL_JSON -> dslJson(type);
      default -> throw new IllegalArgumentException("There is no binder " + library);
    };
  }

  private static Binder sluice(JsonMapper mapper, Class<?> type) {
    return new Binder(
        json -> mapper.parse(json, type),
        text -> mapper.parse(text, type),
        mapper::serializeToBytes,
        mapper::serialize);
  }

  private static Binder jackson(List<JacksonModule> modules, Class<?> type) {
    var mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .addModules(modules)
            .build();
    ObjectReader reader = mapper.readerFor(type);
    ObjectWriter writer = mapper.writerFor(type);
    return new Binder(
        reader::readValue,
        reader::readValue,
        writer::writeValueAsBytes,
        writer::writeValueAsString);
  }

  private static Binder fastjson2(Class<?> type) {
    return new Binder(
        json -> JSON.parseObject(json, type),
        text -> JSON.parseObject(text, type),
        value -> JSON.toJSONBytes(value, JSONWriter.Feature.WriteNulls),
        value -> JSON.toJSONString(value, JSONWriter.Feature.WriteNulls));
  }

  /** With the converters that its processor generates, and a reused writer. It has no strings. */
  private static Binder dslJson(Class<?> type) {
    DslJson<Object> library = new DslJson<>(new DslJson.Settings<>().includeServiceLoader());
    var writer = library.newWriter();
    Function<byte[], Object> read =
        json -> {
          try {
            return library.deserialize(type, json, json.length);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Function<Object, com.dslplatform.json.JsonWriter> write =
        value -> {
          writer.reset();
          library.serialize(writer, type, value);
          return writer;
        };
    return new Binder(
        read,
        text -> read.apply(text.getBytes(UTF_8)),
        value -> write.apply(value).toByteArray(),
        value -> write.apply(value).toString());
  }
}
