package org.sluicejson.examples.recipes;

import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonException;

/** The serializer and the deserializer of a Kafka topic's keys or values. */
// start: serde
public record JsonSerde<T>(JsonMapper mapper, TypeRef<T> type) implements Serde<T> {
  @Override
  public Serializer<T> serializer() {
    return (topic, value) -> {
      try {
        return value == null ? null : mapper.serializeToBytes(value, type);
      } catch (JsonException e) {
        throw new SerializationException(e.getMessage(), e);
      }
    };
  }

  @Override
  public Deserializer<T> deserializer() {
    return (topic, bytes) -> {
      try {
        return bytes == null ? null : mapper.parse(bytes, type);
      } catch (JsonException e) {
        throw new SerializationException(e.getMessage(), e);
      }
    };
  }
}
// end: serde
