package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.Shop.Item;
import org.sluicejson.spring.sample.SnakeCase;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientResponseException;

/** Spring MVC on Tomcat, and {@code RestClient}. This also runs on Spring Boot 3. */
class MvcTest extends ServerContract {
  MvcTest() {
    super(Stack.MVC);
  }

  @Override
  int usualLimit() {
    return 10 << 20;
  }

  @Override
  List<Class<?>> beans() {
    return List.of(Relay.class);
  }

  /** Calls its own server, and takes the answer for JSON. */
  @RestController
  static class Relay {
    private final RestClient client;

    Relay(RestClient.Builder builder) {
      client = builder.build();
    }

    @PostMapping("/relay")
    Object relay(HttpServletRequest request, @RequestBody String answer) {
      return client
          .post()
          .uri("http://127.0.0.1:" + request.getLocalPort() + "/text")
          .body(answer)
          .retrieve()
          .body(Object.class);
    }
  }

  private RestClient.RequestBodySpec post(String path) {
    return custom.bean(RestClient.Builder.class).build().post().uri(custom.uri(path));
  }

  @Test
  void theClientSendsAndReceivesGenericTypes() {
    ParameterizedTypeReference<List<Item>> items = new ParameterizedTypeReference<>() {};
    assertThat(
            post("/reversed")
                .body(List.of(Item.number(1), Item.number(2)), items)
                .retrieve()
                .body(items))
        .containsExactly(Item.number(2), Item.number(1));
    assertThat(post("/text").body(Item.number(1)).retrieve().body(String.class))
        .isEqualTo(SnakeCase.ITEM);
  }

  @Test
  void theClientStillSendsFormsAndUsesTheMapperForParts() {
    MultiValueMap<String, Object> fields = new LinkedMultiValueMap<>();
    fields.add("name", "valve");
    assertThat(post("/content-type").body(fields).retrieve().body(String.class))
        .contains("form")
        .doesNotContain("json");
    fields.add("item", Item.number(1));
    assertThat(post("/part").body(fields).retrieve().body(String.class)).isEqualTo(SnakeCase.ITEM);
  }

  @Test
  void theClientReadsAProblemWithItsProperties() {
    assertThatThrownBy(
            () ->
                post("/item")
                    .contentType(MediaType.APPLICATION_JSON)
                    .body("{\"count\":[]}")
                    .retrieve()
                    .toBodilessEntity())
        .isInstanceOfSatisfying(
            RestClientResponseException.class,
            e ->
                assertThat(e.getResponseBodyAs(ProblemDetail.class).getProperties())
                    .containsEntry("pointer", "/count"));
  }

  @Test
  void anotherServersBadAnswerIsNotBlamedOnTheCaller() {
    assertThat(plain.post("/relay", "[1]").body()).isEqualTo("[1]");
    assertThat(plain.post("/relay", "[1,").status()).isEqualTo(500);
    assertThat(custom.post("/relay", paddedTo(LIMIT + 1)).status()).isNotIn(200, 413);
  }
}
