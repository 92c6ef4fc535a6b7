package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluicejson.spring.sample.Application.NDJSON;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.spring.sample.Application;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.Shop.Item;
import org.sluicejson.spring.sample.SnakeCase;
import org.sluicejson.spring.sample.StreamController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.http.MediaType;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;
import reactor.test.StepVerifier;

/** WebFlux on Netty, and {@code WebClient}. */
@Timeout(120)
class WebFluxTest extends ServerContract {
  WebFluxTest() {
    super(Stack.WEBFLUX);
  }

  @Override
  int usualLimit() {
    return 256 << 10;
  }

  @Override
  List<Class<?>> beans() {
    return List.of(StreamController.class, Routes.class);
  }

  @Configuration(proxyBeanMethods = false)
  static class Routes {
    @Bean
    RouterFunction<ServerResponse> route() {
      return RouterFunctions.route()
          .POST(
              "/routed",
              request -> request.bodyToMono(Item.class).flatMap(ServerResponse.ok()::bodyValue))
          .build();
    }
  }

  private WebClient client() {
    return custom.bean(WebClient.Builder.class).baseUrl(custom.uri("").toString()).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {Application.JSON, NDJSON, "application/jsonl"})
  void anElementIsAnsweredBeforeTheNextIsSent(String type) {
    MediaType media = MediaType.parseMediaType(type);
    Sinks.Many<Item> requests = Sinks.many().unicast().onBackpressureBuffer();
    requests.emitNext(Item.number(1), Sinks.EmitFailureHandler.FAIL_FAST);
    Flux<Item> answers =
        client()
            .post()
            .uri("/echo")
            .contentType(media)
            .accept(media)
            .body(requests.asFlux(), Item.class)
            .retrieve()
            .bodyToFlux(Item.class);
    StepVerifier.create(answers)
        .expectNext(Item.number(1))
        .then(() -> requests.emitNext(Item.number(2), Sinks.EmitFailureHandler.FAIL_FAST))
        .expectNext(Item.number(2))
        .then(() -> requests.emitComplete(Sinks.EmitFailureHandler.FAIL_FAST))
        .verifyComplete();
  }

  @ParameterizedTest
  @ValueSource(strings = {Application.JSON, NDJSON, "text/event-stream"})
  void theClientTakesTheStartOfAnAnswerThatIsTooLongToHold(String type) {
    Flux<Item> items =
        client()
            .get()
            .uri("/items/" + Integer.MAX_VALUE)
            .header("Accept", type)
            .retrieve()
            .bodyToFlux(Item.class);
    assertThat(items.take(500).blockLast()).isEqualTo(Item.number(500));
  }

  @Test
  void theLimitIsForEachElementOfAStream() {
    String many = String.join(",", Collections.nCopies(LIMIT, "{\"count\":1}"));
    assertThat(custom.post("/total", "[" + many + "]").json().at("total").asInt()).isEqualTo(LIMIT);
    assertThat(custom.post("/total", "[{\"article_name\":\"" + "x".repeat(LIMIT) + "\"}]").status())
        .isEqualTo(413);
  }

  @Test
  void aBadElementIsA400WithItsPlaceInTheBody() {
    assertThat(
            plain.post("/total", "[{\"count\":1},{\"count\":[]}]").json().at("pointer").asString())
        .isEqualTo("/1/count");
    assertThat(
            plain
                .post("/total", NDJSON, "{\"count\":1}\n{\"count\" 2}\n")
                .json()
                .at("line")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void serverSentEventsUseTheMapper() {
    assertThat(custom.get("/items/1", "text/event-stream").body())
        .isEqualTo("data: " + SnakeCase.ITEM + "\n\n");
  }

  @Test
  void functionalEndpointsAnswerAlike() {
    assertThat(custom.post("/routed", SnakeCase.ITEM).body()).isEqualTo(SnakeCase.ITEM);
    assertThat(plain.post("/routed", "{\"count\":[]}").json().at("pointer").asString())
        .isEqualTo("/count");
    assertThat(custom.post("/routed", paddedTo(LIMIT + 1)).status()).isEqualTo(413);
  }

  @Test
  void theClientsFailuresCarryNoStatus() {
    assertThatThrownBy(client().get().uri("/resource").retrieve().bodyToMono(int[].class)::block)
        .isInstanceOf(DecodingException.class);
    assertThatThrownBy(
            client().get().uri("/items/" + LIMIT).retrieve().bodyToMono(Item[].class)::block)
        .hasCauseInstanceOf(DataBufferLimitException.class);
  }

  @Test
  void springsOwnLimitStillApplies() {
    try (Application application =
        new Application(Stack.WEBFLUX, List.of(), "spring.http.codecs.max-in-memory-size=100B")) {
      assertThat(application.post("/anything", paddedTo(100)).status()).isEqualTo(200);
      assertThat(application.post("/anything", paddedTo(101)).status()).isEqualTo(413);
    }
  }
}
