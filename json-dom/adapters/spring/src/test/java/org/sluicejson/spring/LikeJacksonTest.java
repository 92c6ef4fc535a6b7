package org.sluicejson.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.spring.sample.Application.JSON;
import static org.sluicejson.spring.sample.Application.NDJSON;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sluicejson.Json;
import org.sluicejson.spring.sample.Application;
import org.sluicejson.spring.sample.Application.Answer;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.Shop;
import org.sluicejson.spring.sample.StreamController;
import org.springframework.util.ObjectUtils;

/** One application runs on Jackson and on Sluice JSON, and its clients cannot tell which. */
class LikeJacksonTest {
  private static final String ITEM =
      "{\"articleName\":\"é\\n\\u0001\",\"count\":\"3\",\"price\":1E+3,\"unknown\":[{}]}";
  private static final String[] PROPERTIES = {
    "spring.web.error.include-binding-errors=always",
    "management.endpoints.web.exposure.include=health,info,loggers,metrics",
    "management.health.diskspace.enabled=false",
    "management.endpoint.health.show-details=always"
  };

  /** What differs from one answer to the next. */
  private static final String VOLATILE =
      "(?<=\"timestamp\":\")[-\\d]{10}T[:\\d]{8}(\\.\\d{3})?Z|(?<=\"requestId\":\")[^\"]+|(?<=127.0.0.1:)\\d+";

  private record Request(String name, Function<Application, Answer> send) {}

  private static Request get(String path, String accept) {
    return new Request(
        "GET " + path + " as " + accept, application -> application.get(path, accept));
  }

  private static Request post(String path, String type, String body) {
    return new Request(
        "POST " + path + " " + body, application -> application.post(path, type, body));
  }

  private static Stream<Request> requests() {
    return Stream.concat(
        Stream.of(
                "/member",
                "/members",
                "/resource",
                "/problem",
                "/problems",
                "/out-of-stock",
                "/failure",
                "/nowhere",
                "/items/0",
                "/items/3",
                "/no-items",
                "/data-page",
                "/actuator",
                "/actuator/health",
                "/actuator/info",
                "/actuator/loggers/ROOT")
            .flatMap(path -> Stream.of(get(path, "*/*"), get(path, JSON))),
        Stream.of(
            get("/member", "application/vnd.shop+json"),
            get("/member", "image/png"),
            get("/items/3", NDJSON),
            get("/items/3", "application/jsonl"),
            get("/items/3", "text/event-stream"),
            get("/events", "*/*"),
            post("/order", JSON, Shop.ORDER),
            post("/order", JSON, "{}"),
            post("/order", JSON, ""),
            post("/order", JSON, "null"),
            post("/order", "application/merge-patch+json", Shop.ORDER),
            post("/order", "application/json;charset=UTF-16BE", Shop.ORDER),
            post("/order", "text/plain", Shop.ORDER),
            post("/item", JSON, ITEM),
            post("/item", JSON, "{\"count\":0}"),
            post("/page", JSON, "{\"total\":0,\"content\":[" + ITEM + "," + ITEM + "]}"),
            post("/reversed", JSON, "[" + ITEM + ",{\"count\":1}]"),
            post(
                "/payments",
                JSON,
                "[{\"amount\":1e7,\"kind\":\"cash\"},{\"kind\":\"card\",\"expires\":\"2030-01-31\"}]"),
            post("/customer", JSON, "{\"name\":\"Ольга\",\"password\":\"x\"}"),
            post("/anything", JSON, "{\"b\":[1,2.5,null,true],\"a\":{}}"),
            post("/optional", JSON, ""),
            post("/optional", JSON, "null"),
            post("/optional", JSON, ITEM),
            post("/nodes", JSON, "[{\"a\":1.50}]"),
            post("/text", JSON, "\"a\""),
            post("/bytes", JSON, "\"AQ==\""),
            post("/actuator/loggers/shop", JSON, "{\"configuredLevel\":\"DEBUG\"}"),
            post(
                "/part",
                "multipart/form-data;boundary=b",
                "--b\r\nContent-Disposition: form-data; name=\"item\"\r\nContent-Type: application/json\r\n\r\n"
                    + ITEM
                    + "\r\n--b--\r\n")));
  }

  private static Stream<Request> streams() {
    return Stream.of(
        post("/echo", JSON, " [" + ITEM + ",null," + ITEM + "]"),
        post("/echo", JSON, "[]"),
        post("/echo", JSON, ITEM),
        post("/echo", NDJSON, ITEM + "\r\n\nnull\n" + ITEM),
        post("/total", JSON, ITEM + ITEM));
  }

  private static Stream<Request> badRequests() {
    return Stream.of(
            " ",
            "{",
            "[]",
            "{\"id\":\"x\"}",
            "{\"status\":\"LOST\"}",
            "{\"items\":[{\"count\":3000000000}]}",
            "{} x")
        .map(body -> post("/order", JSON, body));
  }

  private static Answer steady(Answer answer) {
    return new Answer(answer.status(), answer.type(), answer.body().replaceAll(VOLATILE, ""));
  }

  @TestFactory
  Stream<DynamicTest> underMvc() {
    return comparisons(Stack.MVC, requests());
  }

  @TestFactory
  Stream<DynamicTest> underWebFlux() {
    return comparisons(Stack.WEBFLUX, Stream.concat(requests(), streams()));
  }

  private static Stream<DynamicTest> comparisons(Stack stack, Stream<Request> requests) {
    List<Class<?>> beans = List.of(StreamController.class);
    String[] without =
        ObjectUtils.addObjectToArray(
            PROPERTIES, "spring.autoconfigure.exclude=" + SluiceAutoConfiguration.class.getName());
    Application jackson = new Application(stack, beans, without);
    Application sluice = new Application(stack, beans, PROPERTIES);
    Stream<DynamicTest> sameBytes =
        DynamicTest.stream(
            requests,
            Request::name,
            request ->
                assertThat(steady(request.send().apply(sluice)))
                    .as(request.name())
                    .isEqualTo(steady(request.send().apply(jackson))));
    Stream<DynamicTest> sameStatus =
        DynamicTest.stream(
            badRequests(),
            Request::name,
            request -> {
              assertThat(request.send().apply(sluice).json().asObject())
                  .containsEntry("status", Json.valueFrom(400))
                  .containsKey("code");
              assertThat(request.send().apply(jackson).json().asObject())
                  .containsEntry("status", Json.valueFrom(400))
                  .doesNotContainKey("code");
            });
    return Stream.concat(sameBytes, sameStatus).onClose(jackson::close).onClose(sluice::close);
  }
}
