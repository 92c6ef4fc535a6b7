package org.sluicejson.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reactivestreams.Publisher;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.spring.sample.Application;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

class EncoderTest {
  private static final ResolvableType ANY = ResolvableType.forClass(Object.class);

  private final SluiceEncoder encoder =
      new SluiceEncoder(JsonMapper.builder().writeOptions(WriteOptions.pretty()).build());

  private Flux<DataBuffer> encode(Publisher<?> values, String type) {
    return encoder.encode(values, Decoding.POOL, ANY, MediaType.parseMediaType(type), null);
  }

  private String text(Publisher<?> values, String type, Charset charset) {
    DataBuffer all = DataBufferUtils.join(encode(values, type)).block();
    try {
      return all.toString(charset);
    } finally {
      DataBufferUtils.release(all);
    }
  }

  @Test
  void aFluxIsAnArrayAndAMonoIsNot() {
    assertThat(text(Flux.just(1, 2), Application.JSON, UTF_8)).isEqualTo("[1,2]");
    assertThat(text(Flux.empty(), Application.JSON, UTF_8)).isEqualTo("[]");
    assertThat(text(Mono.just(1), Application.JSON, UTF_8)).isEqualTo("1");
  }

  @Test
  void aValueKeepsToItsLineUnderAnIndentingMapper() {
    Map<String, List<String>> value = Map.of("a", List.of(" b\n "));
    assertThat(text(Flux.just(value, 2), Application.NDJSON, UTF_8))
        .isEqualTo("{\"a\": [\" b\\n \"]}\n2\n");
    assertThat(text(Mono.just(value), "text/event-stream", UTF_8))
        .isEqualTo("{\"a\": [\" b\\n \"]}");
  }

  @Test
  void writesTheCharsetThatIsAskedForAndEscapesWhatItLacks() {
    assertThat(text(Flux.just('ä', 'ш'), Application.JSON + ";charset=UTF-16", UTF_16))
        .isEqualTo("[\"ä\",\"ш\"]");
    assertThat(text(Flux.just('ä', 'ш'), Application.JSON + ";charset=ISO-8859-1", ISO_8859_1))
        .isEqualTo("[\"ä\",\"\\u0448\"]");
    assertThat(text(Flux.just('ä'), Application.JSON + ";charset=US-ASCII", US_ASCII))
        .isEqualTo("[\"\\u00e4\"]");
  }

  @ParameterizedTest
  @ValueSource(strings = {Application.JSON, Application.NDJSON})
  void valuesAreAskedForOnlyAsBuffersAre(String type) {
    AtomicInteger made = new AtomicInteger();
    Flux<Integer> values = Flux.generate(sink -> sink.next(made.incrementAndGet()));
    StepVerifier.create(encode(values, type).map(DataBufferUtils::release), 3)
        .expectNextCount(3)
        .then(() -> assertThat(made).hasValue(3))
        .thenCancel()
        .verify();
  }

  @Test
  void anArrayThatFailsIsNeverClosed() {
    StepVerifier.create(
            encode(Flux.just(1.0, Double.NaN), Application.JSON).map(DataBufferUtils::release))
        .expectNextCount(1)
        .verifyError(EncodingException.class);
  }
}
