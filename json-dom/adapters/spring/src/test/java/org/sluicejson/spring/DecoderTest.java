package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.spring.Decoding.buffer;
import static org.sluicejson.spring.sample.Application.JSON;
import static org.sluicejson.spring.sample.Application.NDJSON;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.Decoding.Outcome;
import org.sluicejson.spring.sample.Shop;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;
import reactor.test.publisher.TestPublisher;

/** Each body is tried whole, byte by byte, and split at every offset. */
@Timeout(60)
class DecoderTest {
  record Tag(String name) {}

  private static final Tag A = new Tag("ä");
  private static final Tag B = new Tag("b");
  private static final String A_JSON = "{\"name\":\"ä\"}";
  private static final String B_JSON = "{\"name\":\"b\"}";

  private final Decoding tags = new Decoding(Tag.class);

  /** Returns what the mapper says of a whole text. */
  private static String errorIn(String text, Class<?> type) {
    return Assertions.assertThrows(JsonException.class, () -> Decoding.MAPPER.parse(text, type))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {A_JSON, A_JSON + "\n", "\uFEFF " + A_JSON + " \r\n", "{\"x\":{},\"name\":\"ä\"}"})
  void aMonoGetsTheDocument(String body) {
    assertThat(tags.mono(body)).isEqualTo(Outcome.of(A));
  }

  @Test
  void aMonoTakesScalarsAndGenericTypes() {
    assertThat(new Decoding(Integer.class).mono("120")).isEqualTo(Outcome.of(120));
    assertThat(new Decoding(List.class, Tag.class).mono("[" + A_JSON + "]"))
        .isEqualTo(Outcome.of(List.of(A)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "null"})
  void noBodyAndNullAreEmpty(String body) {
    assertThat(tags.mono(body)).isEqualTo(Outcome.of());
    assertThat(tags.flux(body)).isEqualTo(Outcome.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ",
        "{",
        "{\"name\":[]}",
        "{\"name\":\"a\",}",
        A_JSON + " x",
        A_JSON + A_JSON,
        "[]"
      })
  void aMonoFailsAsTheMapperDoes(String body) {
    assertThat(tags.mono(body))
        .isEqualTo(Outcome.of().then(DecodingException.class, errorIn(body, Tag.class)));
  }

  @Test
  void aMonoIsNotMisledByTextThatLooksWhole() {
    assertThat(new Decoding(int[].class).mono("[true,]").failure()).contains("Trailing comma");
    assertThat(Decoding.alikeAtEverySplit(new byte[] {'[', 0, ']', 0, ']'}, tags::mono).failure())
        .isNotEmpty();
  }

  @Test
  void badSyntaxIsReportedWithoutWaitingForMore() {
    TestPublisher<DataBuffer> body = TestPublisher.create();
    StepVerifier.create(tags.mono(body))
        .then(() -> body.next(buffer("{\"name\" 1}")))
        .verifyError(DecodingException.class);
    body.assertCancelled();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[" + A_JSON + "," + B_JSON + "]",
        "\uFEFF\r\n [ " + A_JSON + ", null,\n" + B_JSON + " ]\n",
        " " + A_JSON + B_JSON
      })
  void aFluxGetsTheElementsOrTheDocuments(String body) {
    assertThat(tags.flux(body)).isEqualTo(Outcome.of(A, B));
  }

  @Test
  void aFluxGetsEachLineAndPassesOverBlankOnes() {
    assertThat(tags.as(NDJSON).flux("\n" + A_JSON + "\r\n\r\nnull\n" + B_JSON))
        .isEqualTo(Outcome.of(A, B));
    assertThat(new Decoding(Integer.class).as(NDJSON).flux("1\n20")).isEqualTo(Outcome.of(1, 20));
  }

  @Test
  void documentsOnLinesMayStillSpanOrShareThem() {
    assertThat(tags.as(NDJSON).flux("{\"x\":{}\n,\"name\":\"ä\"}\n" + B_JSON + A_JSON + "\n"))
        .isEqualTo(Outcome.of(A, B, A));
  }

  @Test
  void aStreamMayHaveMillionsOfElements() {
    Flux<DataBuffer> body =
        Flux.concat(Mono.just("["), Mono.just("1,".repeat(1000)).repeat(2999), Mono.just("1]"))
            .map(Decoding::buffer);
    assertThat(new Decoding(Integer.class).flux(body).count().block()).isEqualTo(3_000_001);
  }

  @Test
  void anArrayStaysWholeOnALineOrForACollection() {
    assertThat(new Decoding(Object.class).as(NDJSON).flux("[true]\n[]\n"))
        .isEqualTo(Outcome.of(List.of(true), List.of()));
    assertThat(new Decoding(List.class, Tag.class).flux("[" + A_JSON + "]"))
        .isEqualTo(Outcome.of(List.of(A)));
  }

  @ParameterizedTest
  @ValueSource(strings = {",{\"name\":[]}]", ",\r\n{\"näme\" 1}]", ",{", "", "] x"})
  void elementsBeforeAnErrorAreDeliveredAndItHasItsPlace(String rest) {
    String body = "\n [" + A_JSON + rest;
    assertThat(tags.flux(body))
        .isEqualTo(Outcome.of(A).then(DecodingException.class, errorIn(body, Tag[].class)));
  }

  @Test
  void aBadLineHasItsPlaceInTheBody() {
    tags.as(NDJSON);
    assertThat(tags.flux(A_JSON + "\r\n\r" + A_JSON + " {x").failure())
        .contains("line 3, column 15");
    assertThat(tags.flux(A_JSON + "\n {\n  x").failure()).contains("line 3, column 3");
    assertThat(tags.flux(A_JSON + "\n{\"name\"").failure()).contains("line 2, column 8");
    assertThat(tags.flux(A_JSON + "\n{\"name\":[]}\n").failure())
        .startsWith("DecodingException: /1/name: ");
  }

  @Test
  void theLimitIsExactForABody() {
    assertThat(tags.limit(12).mono(B_JSON)).isEqualTo(Outcome.of(B));
    assertThat(tags.mono(B_JSON + " ").failure()).startsWith("DataBufferLimitException");
    assertThat(tags.limit(11).mono(B_JSON).failure()).contains("limit of 11 bytes");
    assertThat(tags.limit(-1).mono(B_JSON)).isEqualTo(Outcome.of(B));
  }

  @Test
  void theLimitIsForEachLineAndNotForBlankOnes() {
    Outcome outcome =
        tags.as(NDJSON).limit(12).flux(B_JSON + "\n".repeat(30) + B_JSON + "\n" + A_JSON);
    assertThat(outcome.values()).containsExactly(B, B);
    assertThat(outcome.failure()).startsWith("DataBufferLimitException");
  }

  @Test
  void theLimitIsForEachElementWithWhatLeadsToIt() {
    Outcome outcome = tags.limit(13).flux("[" + B_JSON + "," + B_JSON + "," + A_JSON + "]");
    assertThat(outcome.values()).containsExactly(B, B);
    assertThat(outcome.failure()).startsWith("DataBufferLimitException");
    assertThat(tags.flux("[" + "null,".repeat(10) + B_JSON + "]")).isEqualTo(Outcome.of(B));
    assertThat(tags.flux(" ".repeat(14)).failure()).startsWith("DataBufferLimitException");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[{\"name\":\"", "{\"name\":\"", "[", " "})
  void anEndlessBodyIsRefused(String start) {
    Flux<DataBuffer> body =
        Mono.fromSupplier(() -> buffer(start))
            .concatWith(Mono.fromSupplier(() -> buffer(" ".repeat(999))).repeat());
    StepVerifier.create(tags.mono(body)).verifyError(DataBufferLimitException.class);
    StepVerifier.create(tags.flux(body)).verifyError(DataBufferLimitException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-32LE", "ISO-8859-1", "GB18030"})
  void otherCharsetsAreConverted(String charset) {
    tags.as(JSON + ";charset=" + charset);
    assertThat(tags.mono(A_JSON)).isEqualTo(Outcome.of(A));
    assertThat(tags.flux("[" + A_JSON + "," + B_JSON + "]")).isEqualTo(Outcome.of(A, B));
  }

  @Test
  void bytesThatAreNotOfTheCharsetAreRefused() {
    Decoding numbers = new Decoding(Integer.class).as(JSON + ";charset=UTF-16BE");
    Outcome refused = Outcome.of(1).then(DecodingException.class, "The body is not valid UTF-16BE");
    assertThat(
            Decoding.alikeAtEverySplit(
                new byte[] {0, '1', 0, ' ', (byte) 0xDC, 0, 0, '2'}, numbers::flux))
        .isEqualTo(refused);
    assertThat(Decoding.alikeAtEverySplit(new byte[] {0, '1', 0, ' ', 0}, numbers::flux))
        .isEqualTo(refused);
  }

  @Test
  void aClassThatCannotBeBoundIsNotBadData() {
    Decoding unbindable = new Decoding(Shop.Unbindable.class);
    assertThat(unbindable.mono("{\"worker\":{}}").failure()).startsWith("CodecException");
    assertThat(unbindable.flux("[{\"worker\":{}}]").failure()).startsWith("CodecException");
  }

  @ParameterizedTest
  @CsvSource({JSON + ",[,','", NDJSON + ",' ',' '"})
  void buffersAreAskedForOnlyAsValuesAre(String type, String start, String separator) {
    AtomicInteger made = new AtomicInteger();
    Flux<DataBuffer> body =
        Flux.generate(
            sink ->
                sink.next(
                    buffer(
                        (made.getAndIncrement() == 0 ? start : "")
                            + (B_JSON + separator).repeat(2))));
    StepVerifier.create(tags.as(type).flux(body), 1)
        .expectNext(B)
        .then(() -> assertThat(made).hasValue(1))
        .thenRequest(4)
        .expectNext(B, B, B, B)
        .then(() -> assertThat(made).hasValue(3))
        .thenCancel()
        .verify();
  }

  @Test
  void aFailureOfTheConnectionPassesThrough() {
    Flux<DataBuffer> body =
        Mono.fromSupplier(() -> buffer("[" + B_JSON + ",{"))
            .concatWith(Mono.error(new IOException()));
    StepVerifier.create(tags.mono(body)).verifyError(IOException.class);
    StepVerifier.create(tags.flux(body)).expectNext(B).verifyError(IOException.class);
  }

  @Test
  void problemsAreReadWithTheirProperties() {
    ProblemDetail expected = ProblemDetail.forStatusAndDetail(HttpStatus.GONE, "Sold");
    expected.setProperty("retry", true);
    String json = "{\"status\":410,\"detail\":\"Sold\",\"retry\":true}";
    assertThat(new Decoding(ProblemDetail.class).mono(json)).isEqualTo(Outcome.of(expected));
    assertThat(new Decoding(ProblemDetail.class).flux("[null," + json + "]"))
        .isEqualTo(Outcome.of(expected));
  }
}
