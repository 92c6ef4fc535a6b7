package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.sluicejson.spring.sample.ShopController;
import org.sluicejson.spring.sample.SnakeCase;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.boot.webclient.test.autoconfigure.WebClientTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** An application's own tests of one layer get the JSON that the whole application has. */
class SlicesTest {
  private static final String JSON = "application/json";

  @Nested
  @WebMvcTest
  @ContextConfiguration(classes = {ShopController.class, SnakeCase.class})
  class Mvc {
    @Test
    void usesTheMapper(@Autowired MockMvcTester mvc) {
      assertThat(mvc.post().uri("/item").contentType(JSON).content(SnakeCase.ITEM))
          .hasBodyTextEqualTo(SnakeCase.ITEM);
    }
  }

  @Nested
  @WebFluxTest
  @ContextConfiguration(classes = {ShopController.class, SnakeCase.class})
  class WebFlux {
    @Test
    void usesTheMapper(@Autowired WebTestClient client) {
      client
          .post()
          .uri("/item")
          .header("Content-Type", JSON)
          .bodyValue(SnakeCase.ITEM)
          .exchange()
          .expectBody(String.class)
          .isEqualTo(SnakeCase.ITEM);
    }
  }

  @Nested
  @RestClientTest
  @ContextConfiguration(classes = SnakeCase.class)
  class BlockingClient {
    @Test
    void isSwitchedOver(@Autowired ApplicationContext context) {
      assertThat(context.containsBean("sluiceClientConverter")).isTrue();
    }
  }

  @Nested
  @WebClientTest
  @ContextConfiguration(classes = SnakeCase.class)
  class ReactiveClient {
    @Test
    void isSwitchedOver(@Autowired ApplicationContext context) {
      assertThat(context.containsBean("sluiceCodecs")).isTrue();
    }
  }
}
