package org.sluicejson.examples.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sluicejson.bind.TypeRef;

/** Kafka's producer and consumer pass values through a broker. */
@Timeout(120)
class JsonSerdeTest {
  private static final Serde<String> TEXT = Serdes.String();
  private static final Serde<List<Part>> PARTS =
      new JsonSerde<>(Part.MAPPER, new TypeRef<List<Part>>() {});

  private static Broker broker;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    broker = new Broker(folder);
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  private static <T> void produce(String topic, Serde<T> serde, List<T> values) throws Exception {
    Map<String, Object> settings = Map.of("bootstrap.servers", broker.address);
    try (var producer = new KafkaProducer<>(settings, TEXT.serializer(), serde.serializer())) {
      for (T value : values) {
        producer.send(new ProducerRecord<>(topic, "key", value)).get();
      }
    }
  }

  private static <T> List<T> consume(String topic, Serde<T> serde, int count) {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", broker.address, "auto.offset.reset", "earliest");
    try (var consumer = new KafkaConsumer<>(settings, TEXT.deserializer(), serde.deserializer())) {
      consumer.assign(List.of(new TopicPartition(topic, 0)));
      List<T> values = new ArrayList<>();
      while (values.size() < count) {
        consumer.poll(Duration.ofSeconds(1)).forEach(message -> values.add(message.value()));
      }
      return values;
    }
  }

  @Test
  void valuesComeBackAndTombstonesStayNull() throws Exception {
    produce("parts", PARTS, Arrays.asList(Part.SOME, null));
    assertThat(consume("parts", PARTS, 2)).containsExactly(Part.SOME, null);
    assertThat(consume("parts", TEXT, 2)).containsExactly(Part.SOME_AS_JSON, null);
  }

  @Test
  void aBadRecordIsReportedWithItsOffsetAndPointer() throws Exception {
    produce("bad", TEXT, List.of("[]", "[{\"price\":true}]"));
    assertThatThrownBy(() -> consume("bad", PARTS, 2))
        .isInstanceOfSatisfying(
            RecordDeserializationException.class, e -> assertThat(e.offset()).isEqualTo(1))
        .cause()
        .hasMessageStartingWith("/0/price: ");
  }

  @Test
  void aValueThatJsonCannotHoldIsKafkasOwnException() {
    Serde<Double> numbers = new JsonSerde<>(Part.MAPPER, TypeRef.of(Double.class));
    assertThatThrownBy(() -> produce("numbers", numbers, List.of(Double.NaN)))
        .isInstanceOf(SerializationException.class);
  }
}
