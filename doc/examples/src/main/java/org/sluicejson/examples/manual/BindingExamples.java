package org.sluicejson.examples.manual;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sluicejson.Json;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonCodec;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.JsonMember;
import org.sluicejson.bind.JsonName;
import org.sluicejson.bind.JsonVariants;
import org.sluicejson.bind.MemberOptions;
import org.sluicejson.bind.Naming;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonWriter;
import org.sluicejson.dom.JsonValue;

/** The code of the manual's page on binding. */
final class BindingExamples {
  private BindingExamples() {}

  // start: records
  record Rocket(String name, List<Stage> stages, Optional<LocalDate> firstFlight) {}

  record Stage(@JsonMember(min = 1, max = 31) int engineCount) {}

  // end: records

  static String oneLiners(String text) {
    // start: one-liners
    Rocket rocket = Json.parse(text, Rocket.class);
    JsonValue tree = Json.valueFrom(rocket.stages());
    List<Stage> stages = Json.valueTo(tree, new TypeRef<List<Stage>>() {});
    String json = Json.serialize(stages);
    // end: one-liners
    return json;
  }

  static JsonMapper mapper() {
    // start: mapper
    JsonMapper mapper =
        JsonMapper.builder()
            .naming(Naming.SNAKE_CASE)
            .omitNulls(true)
            .member(Rocket.class, "name", MemberOptions.defaults().notEmpty())
            .build();
    // end: mapper
    return mapper;
  }

  static JsonMapper likeJackson() {
    // start: preset
    JsonMapper mapper = JsonMapper.builder().likeJackson().build();
    // end: preset
    return mapper;
  }

  // start: variants
  @JsonVariants(key = "kind")
  sealed interface Payload {}

  @JsonName("probe")
  record Probe(String target) implements Payload {}

  record Crew(int seats) implements Payload {}

  // end: variants

  // start: factory
  record Secret<T>(T value) {}

  static final JsonCodec.Factory SECRETS =
      (type, mapper) ->
          type.rawType() == Secret.class ? secretOf(mapper.codec(type.argument(0))) : null;

  static <T> JsonCodec<Secret<T>> secretOf(JsonCodec<T> content) {
    return new JsonCodec<>() {
      @Override
      public Secret<T> read(JsonReader reader) {
        return new Secret<>(content.read(reader));
      }

      @Override
      public void write(JsonWriter writer, Secret<T> secret) {
        writer.value("***");
      }
    };
  }

  // end: factory

  static void chunks(JsonMapper mapper, List<ByteBuffer> packets, Consumer<Stage> handler) {
    // start: chunks
    try (ChunkBinder<Stage> binder = mapper.chunkBinder(Stage.class)) {
      for (ByteBuffer packet : packets) {
        while (packet.hasRemaining()) {
          binder.writeSome(packet);
          if (binder.done()) {
            handler.accept(binder.release());
          }
        }
      }
    }
    // end: chunks
  }
}
