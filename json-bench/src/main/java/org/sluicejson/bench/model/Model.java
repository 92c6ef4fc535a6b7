package org.sluicejson.bench.model;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONWriter;
import java.util.Map;
import java.util.function.Function;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.Naming;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.PropertyNamingStrategies;

/** The records for one document, and how each library is set up to bind them. */
public record Model(Class<?> type, boolean snakeCase) {
  /** The models, by the name of their document. */
  public static final Map<String, Model> ALL =
      Map.of(
          "twitter.json",
          new Model(Twitter.class, true),
          "citm_catalog.json",
          new Model(Catalog.class, false),
          "small.json",
          new Model(Small.class, false));

  /** Reads and writes a model's records as UTF-8. Every library writes nulls. */
  public record Binder(Function<byte[], Object> read, Function<Object, byte[]> write) {}

  public Binder sluice() {
    JsonMapper mapper =
        JsonMapper.builder().naming(snakeCase ? Naming.SNAKE_CASE : Naming.AS_IS).build();
    return new Binder(json -> mapper.parse(json, type), mapper::serializeToBytes);
  }

  public Binder jackson() {
    var mapper =
        tools.jackson.databind.json.JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .propertyNamingStrategy(
                snakeCase
                    ? PropertyNamingStrategies.SNAKE_CASE
                    : PropertyNamingStrategies.LOWER_CAMEL_CASE)
            .build();
    ObjectReader reader = mapper.readerFor(type);
    ObjectWriter writer = mapper.writerFor(type);
    return new Binder(reader::readValue, writer::writeValueAsBytes);
  }

  /** It takes the naming from the records' annotations. */
  public Binder fastjson2() {
    return new Binder(
        json -> JSON.parseObject(json, type),
        records -> JSON.toJSONBytes(records, JSONWriter.Feature.WriteNulls));
  }
}
