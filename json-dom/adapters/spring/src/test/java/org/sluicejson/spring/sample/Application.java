package org.sluicejson.spring.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonValue;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.http.client.ReactorResourceFactory;

/** The sample application, running on the loopback address: on Tomcat for MVC, or on Netty. */
public final class Application implements AutoCloseable {
  public static final String JSON = "application/json";
  public static final String NDJSON = "application/x-ndjson";
  public static final String PROBLEM = "application/problem+json";

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final ConfigurableApplicationContext context;

  public enum Stack {
    MVC,
    WEBFLUX
  }

  public record Answer(int status, String type, String body) {
    public JsonValue json() {
      return Json.parse(body);
    }
  }

  @SpringBootConfiguration
  @EnableAutoConfiguration(
      excludeName =
          "org.springframework.boot.tomcat.autoconfigure.reactive.TomcatReactiveWebServerAutoConfiguration")
  @Import({ShopController.class, OwnThreads.class})
  public static class Root {}

  /** An application that closes would otherwise take Netty's shared threads from the others. */
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static class OwnThreads {
    @Bean
    ReactorResourceFactory reactorResourceFactory() {
      ReactorResourceFactory resources = new ReactorResourceFactory();
      resources.setUseGlobalResources(false);
      resources.setShutdownQuietPeriod(Duration.ZERO);
      return resources;
    }
  }

  public Application(Stack stack, List<Class<?>> beans, String... properties) {
    context =
        new SpringApplicationBuilder(Root.class)
            .sources(beans.toArray(Class<?>[]::new))
            .web(stack == Stack.MVC ? WebApplicationType.SERVLET : WebApplicationType.REACTIVE)
            .properties(properties)
            .run();
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  public int port() {
    return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
  }

  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + port() + path);
  }

  public Answer get(String path) {
    return get(path, "*/*");
  }

  public Answer get(String path, String accept) {
    return send(HttpRequest.newBuilder(uri(path)).header("Accept", accept));
  }

  public Answer post(String path, String json) {
    return post(path, JSON, json);
  }

  public Answer post(String path, String type, String body) {
    return post(path, type, HttpRequest.BodyPublishers.ofString(body, charsetOf(type)));
  }

  /** Sends a body without saying how long it is. */
  public Answer postChunked(String path, String json) {
    return post(
        path,
        JSON,
        HttpRequest.BodyPublishers.fromPublisher(HttpRequest.BodyPublishers.ofString(json)));
  }

  private Answer post(String path, String type, HttpRequest.BodyPublisher body) {
    return send(HttpRequest.newBuilder(uri(path)).header("Content-Type", type).POST(body));
  }

  private static Charset charsetOf(String type) {
    return Objects.requireNonNullElse(MediaType.parseMediaType(type).getCharset(), UTF_8);
  }

  private static Answer send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        CLIENT
            .sendAsync(
                request.timeout(Duration.ofMinutes(1)).build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    return new Answer(
        response.statusCode(),
        response.headers().firstValue("Content-Type").orElse(""),
        response.body());
  }

  @Override
  public void close() {
    context.close();
  }
}
