package org.sluicejson.examples.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sluicejson.core.JsonDataException;
import retrofit2.Call;
import retrofit2.Retrofit;
import retrofit2.http.Body;
import retrofit2.http.POST;

/** A Retrofit client talks to a server of the JDK's. */
class JsonConvertersTest {
  private final CompletableFuture<String> received = new CompletableFuture<>();
  private HttpServer server;
  private Parts parts;

  interface Parts {
    @POST("parts")
    Call<List<Part>> send(@Body List<Part> parts);
  }

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    parts =
        new Retrofit.Builder()
            .baseUrl("http://127.0.0.1:" + server.getAddress().getPort())
            .addConverterFactory(new JsonConverters(Part.MAPPER))
            .build()
            .create(Parts.class);
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(String json, int bytesWithheld) {
    byte[] bytes = json.getBytes(UTF_8);
    server.createContext(
        "/parts",
        (HttpExchange exchange) -> {
          String type = exchange.getRequestHeaders().getFirst("Content-Type");
          received.complete(
              type + " " + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          exchange.sendResponseHeaders(200, bytes.length);
          try (var body = exchange.getResponseBody()) {
            body.write(bytes, 0, bytes.length - bytesWithheld);
            body.flush();
          }
        });
  }

  @Test
  void sendsAndReceivesGenericTypes() throws IOException {
    answer(Part.SOME_AS_JSON, 0);
    assertThat(parts.send(Part.SOME).execute().body()).isEqualTo(Part.SOME);
    assertThat(received).isCompletedWithValue("application/json " + Part.SOME_AS_JSON);
  }

  @Test
  void namesThePlaceOfABadAnswer() {
    answer("[{\"price\":true}]", 0);
    assertThatThrownBy(parts.send(Part.SOME)::execute)
        .isInstanceOf(JsonDataException.class)
        .hasMessageStartingWith("/0/price: ");
  }

  @Test
  void reportsADroppedConnectionAsAnIoException() {
    answer(Part.SOME_AS_JSON, 5);
    assertThatThrownBy(parts.send(Part.SOME)::execute).isInstanceOf(IOException.class);
  }
}
