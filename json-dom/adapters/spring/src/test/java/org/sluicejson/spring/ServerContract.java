package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.spring.sample.Application.PROBLEM;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.spring.sample.Application;
import org.sluicejson.spring.sample.Application.Answer;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.Shop;
import org.sluicejson.spring.sample.SnakeCase;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ServerWebInputException;

/** What an application gets by adding the dependency, under either web stack. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServerContract {
  static final int LIMIT = 2000;
  private static final String WRONG_COUNT = "{\"items\":[{\"count\":true}]}";

  private final Stack stack;

  /** Has no bean and no property of its own. */
  Application plain;

  /** Has its own mapper, a low limit and Boot's problem details. */
  Application custom;

  ServerContract(Stack stack) {
    this.stack = stack;
  }

  /** Returns further beans for both applications. */
  List<Class<?>> beans() {
    return List.of();
  }

  abstract int usualLimit();

  @BeforeAll
  void start() {
    plain = new Application(stack, beans());
    custom =
        new Application(
            stack,
            Stream.concat(beans().stream(), Stream.of(SnakeCase.class)).toList(),
            "sluice.json.max-body-size=" + LIMIT + "B",
            "spring.mvc.problemdetails.enabled=true",
            "spring.webflux.problemdetails.enabled=true");
  }

  @AfterAll
  void stop() {
    plain.close();
    custom.close();
  }

  List<Application> both() {
    return List.of(plain, custom);
  }

  @Test
  void bindsLikeJacksonAndKeepsEveryDigit() {
    assertThat(plain.post("/order", Shop.ORDER))
        .isEqualTo(new Answer(200, Application.JSON, Shop.ORDER));
    assertThat(plain.post("/anything", "[0.12345678901234567891]").body())
        .isEqualTo("[0.12345678901234567891]");
  }

  @Test
  void usesTheApplicationsMapper() {
    assertThat(custom.post("/item", SnakeCase.ITEM).body()).isEqualTo(SnakeCase.ITEM);
  }

  @Test
  void keepsTheTypeArgumentOfAGenericController() {
    assertThat(
            plain
                .post("/reversed", "[{\"count\":1},{\"count\":2}]")
                .json()
                .atPointer("/0/count")
                .asInt())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json;charset=UTF-16",
        "application/json;charset=ISO-8859-1",
        "application/vnd.shop+json",
        "application/vnd.spring-boot.actuator.v3+json"
      })
  void noAcceptHeaderGetsABodyPastTheMapper(String accept) {
    assertThat(custom.get("/members", accept).json()).isEqualTo(custom.get("/members").json());
    assertThat(custom.get("/problem", accept).status()).isEqualTo(409);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-1251"})
  void readsTheCharsetThatTheRequestNames(String charset) {
    assertThat(plain.post("/order", "application/json;charset=" + charset, Shop.ORDER).body())
        .isEqualTo(Shop.ORDER);
  }

  @Test
  void leavesStringsBytesAndResourcesAsTheyAre() {
    assertThat(plain.post("/text", "{ not JSON").body()).isEqualTo("{ not JSON");
    assertThat(plain.post("/bytes", "{ not JSON").body()).isEqualTo("{ not JSON");
    assertThat(plain.get("/resource").body()).isEqualTo("{ \"as\" : \"it is\" }");
  }

  @Test
  void leavesTheActuatorsBodiesToItsOwnMapper() {
    assertThat(custom.get("/actuator/health", Application.JSON).json().at("status").asString())
        .isEqualTo("UP");
    assertThat(
            custom
                .get("/actuator", Application.JSON)
                .json()
                .atPointer("/_links/health/href")
                .asString())
        .endsWith("/actuator/health");
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("both")
  void badSyntaxIsA400WithTheLineAndColumn(Application application) {
    Answer answer = application.post("/order", "{\n  \"items\": [{\"count\":1},]\n}");
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.type()).isEqualTo(PROBLEM);
    assertThat(withoutDefaults(answer, "type", "instance"))
        .isEqualTo(
            Json.parse(
                """
                {"title": "Bad Request", "status": 400, "code": "SYNTAX",
                 "detail": "Trailing comma before ']' at line 2, column 25", "line": 2, "column": 25}
                """));
  }

  /** Drops what only some versions of Spring fill in. */
  private static JsonValue withoutDefaults(Answer answer, String... keys) {
    JsonObject problem = answer.json().asObject();
    problem.keySet().removeAll(Set.of(keys));
    return problem;
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("both")
  void aWrongShapeIsA400WithThePointer(Application application) {
    Answer answer = application.post("/order", WRONG_COUNT);
    assertThat(answer.status()).isEqualTo(400);
    assertThat(answer.json().at("code").asString()).isEqualTo("WRONG_KIND");
    assertThat(answer.json().at("pointer").asString()).isEqualTo("/items/0/count");
    assertThat(answer.json().at("detail").asString()).startsWith("/items/0/count: Expected");
  }

  @Test
  void textAfterTheDocumentIsA400() {
    assertThat(plain.post("/order", Shop.ORDER + " {}").json().at("code").asString())
        .isEqualTo("EXTRA_DATA");
  }

  static String paddedTo(int length) {
    return "[" + " ".repeat(length - 2) + "]";
  }

  @Test
  void aBodyOverTheLimitIsA413WhetherOrNotItSaysItsLength() {
    assertThat(custom.post("/anything", paddedTo(LIMIT)).status()).isEqualTo(200);
    assertThat(custom.postChunked("/anything", paddedTo(LIMIT)).status()).isEqualTo(200);
    for (Answer answer :
        List.of(
            custom.post("/anything", paddedTo(LIMIT + 1)),
            custom.postChunked("/anything", paddedTo(LIMIT + 1)))) {
      assertThat(answer.status()).isEqualTo(413);
      assertThat(answer.json().at("detail").asString()).contains(LIMIT + " bytes");
    }
  }

  @Test
  void thereIsALimitWithoutAnySetting() {
    assertThat(plain.postChunked("/anything", paddedTo(usualLimit())).status()).isEqualTo(200);
    Answer answer = plain.postChunked("/anything", paddedTo(usualLimit() + 1));
    assertThat(answer.status()).isEqualTo(413);
    assertThat(answer.type()).isEqualTo(PROBLEM);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("both")
  void aClassThatCannotBeBoundIsA500ThatDoesNotNameIt(Application application) {
    for (Answer answer :
        List.of(
            application.post("/unbindable", "{\"worker\":{}}"), application.get("/unbindable"))) {
      assertThat(answer.status()).isEqualTo(500);
      assertThat(answer.body()).contains("Internal Server Error").doesNotContain("Unbindable");
    }
  }

  @Test
  void aHandlerWithAViewIsRefusedAndDisclosesNothing() {
    assertThat(plain.get("/view").status()).isEqualTo(500);
    assertThat(plain.post("/view", "{\"count\":1}").status()).isEqualTo(500);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("both")
  void bootsErrorPagesWork(Application application) {
    JsonValue page = application.get("/failure").json();
    assertThat(page.at("status").asInt()).isEqualTo(500);
    assertThat(page.at("path").asString()).isEqualTo("/failure");
    assertThat(Instant.parse(page.at("timestamp").asString())).isInThePast();
    assertThat(application.get("/failure", "text/html").body()).contains("Whitelabel Error Page");
  }

  @Test
  void aProblemHasItsStandardFormUnderAnyMapper() {
    Answer answer = custom.get("/problem");
    assertThat(answer.type()).isEqualTo(PROBLEM);
    assertThat(withoutDefaults(answer, "instance"))
        .isEqualTo(
            Json.parse(
                """
                {"type": "urn:shop:sold-out", "title": "Conflict", "status": 409, "detail": "Sold out",
                 "item": {"article_name": "valve", "count": 3, "price": 1.10}}
                """));
  }

  @RestControllerAdvice
  static class OwnHandler {
    @ExceptionHandler({HttpMessageNotReadableException.class, ServerWebInputException.class})
    ResponseEntity<Map<String, Boolean>> handle() {
      return ResponseEntity.status(422).body(Map.of("handled", true));
    }
  }

  @Test
  void theApplicationsOwnHandlerStillGetsBadBodies() {
    try (Application application = new Application(stack, List.of(OwnHandler.class))) {
      assertThat(application.post("/order", WRONG_COUNT))
          .isEqualTo(new Answer(422, Application.JSON, "{\"handled\":true}"));
    }
  }

  @Test
  void bootsErrorPageListsValidationErrorsUnderAnyMapper() {
    try (Application application =
        new Application(
            stack,
            List.of(SnakeCase.class),
            "spring.web.error.include-binding-errors=always",
            "server.error.include-binding-errors=always")) {
      Answer answer = application.post("/item", "{\"count\":0}");
      assertThat(answer.status()).isEqualTo(400);
      assertThat(answer.json().atPointer("/errors/0/field").asString()).isEqualTo("count");
    }
  }
}
