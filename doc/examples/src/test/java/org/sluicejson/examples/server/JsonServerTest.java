package org.sluicejson.examples.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.dom.ArenaPool;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonValue;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JsonServerTest {
  private static final int PATIENCE_MILLIS = 30_000;
  private static final String MEGABYTE = "x".repeat(1 << 20);

  private final ArenaPool pool = ArenaPool.create();
  private final AtomicInteger requests = new AtomicInteger();
  private final JsonServer server =
      new JsonServer(new InetSocketAddress(loopback(), 0), pool, this::answer);

  private static InetAddress loopback() {
    try {
      return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Echoes the request, and adds the megabytes that it asks for. */
  private JsonValue answer(JsonValue request) {
    requests.incrementAndGet();
    if (request.find("crash").isPresent()) {
      throw new IllegalStateException("The request asked for this");
    }
    JsonArray answer = Json.array(request.find("nan").isPresent() ? Double.NaN : request);
    for (int left = request.find("megabytes").map(JsonValue::asInt).orElse(0); left > 0; left--) {
      answer.append(MEGABYTE);
    }
    return answer;
  }

  @AfterEach
  void noArenaIsLost() throws InterruptedException {
    try (server) {
      awaitOpenArenas(0);
    }
  }

  @Test
  void answersBackToBackMessagesAndHoldsNoArenaBetweenThem() throws Exception {
    try (Client client = new Client()) {
      client.send("{\"a\": 1}[2]\"é\" 3\r\n", 100);
      for (String expected : List.of("[{\"a\":1}]", "[[2]]", "[\"é\"]", "[3]")) {
        assertThat(client.readLine()).isEqualTo(expected);
      }
      client.send("\n", 1);
      awaitOpenArenas(0);
      client.send("42", 1);
      client.socket.shutdownOutput();
      assertThat(client.readLine()).isEqualTo("[42]");
      assertThat(client.readLine()).isNull();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"]", "{\"crash\":1}", "{\"nan\":1}"})
  void answersThatAreFinishedSurviveABadRequestAndWhatFollowsIt(String bad) throws Exception {
    try (Client client = new Client()) {
      client.send("[1][2]" + bad + " ".repeat(8 << 20), 1 << 16);
      assertThat(client.readLine()).isEqualTo("[[1]]");
      assertThat(client.readLine()).isEqualTo("[[2]]");
      if (bad.equals("]")) {
        assertThat(client.readLine()).startsWith("{\"error\":");
      }
      assertThat(client.readLine()).isNull();
    }
  }

  @Test
  void servesConcurrentClientsWhileOthersDropOrSendGarbage() throws Exception {
    List<Callable<Void>> clients = new ArrayList<>();
    for (int writeSize : new int[] {1, 3, 7, 61, 1499, 4097}) {
      clients.add(() -> converse(writeSize));
      clients.add(this::sendGarbage);
      clients.add(() -> dropMidMessage(writeSize < 10));
    }
    ExecutorService threads = Executors.newFixedThreadPool(clients.size());
    try {
      for (Future<Void> outcome : threads.invokeAll(clients)) {
        outcome.get();
      }
    } finally {
      threads.shutdownNow();
    }
    assertThat(requests).hasValue(6 * (20 * 2 + 1));
  }

  private Void converse(int writeSize) throws IOException {
    try (Client client = new Client()) {
      for (int i = 0; i < 20; i++) {
        String message =
            "{\"from\":" + writeSize + ",\"text\":\"" + "🚀".repeat(i * writeSize / 40) + "\"}";
        client.send(message + "[" + i + "]", writeSize);
        assertThat(client.readLine()).isEqualTo("[" + message + "]");
        assertThat(client.readLine()).isEqualTo("[[" + i + "]]");
      }
    }
    return null;
  }

  private Void sendGarbage() throws IOException {
    try (Client client = new Client()) {
      client.send("[1] {\"a\": ?} [2]", 100);
      assertThat(client.readLine()).isEqualTo("[[1]]");
      assertThat(client.readError()).contains("'?'", "column 7");
      assertThat(client.readLine()).isNull();
    }
    return null;
  }

  private Void dropMidMessage(boolean abruptly) throws IOException {
    try (Client client = new Client()) {
      client.socket.setSoLinger(abruptly, 0);
      client.send("{\"cut\": [1, \"of", 5);
    }
    return null;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClientThatDropsMidMessageGivesItsArenaBack(boolean abruptly) throws Exception {
    try (Client client = new Client()) {
      client.socket.setSoLinger(abruptly, 0);
      client.send("[1,", 3);
      awaitOpenArenas(1);
    }
    awaitOpenArenas(0);
  }

  @Test
  void aRequestOfTheWrongShapeDoesNotEndTheConnection() throws IOException {
    try (Client client = new Client()) {
      client.send("{\"megabytes\":true}[2]", 100);
      assertThat(client.readError()).isEqualTo("Expected a number but found a boolean");
      assertThat(client.readLine()).isEqualTo("[[2]]");
    }
  }

  @Test
  void aRequestBeyondTheLimitsIsRefused() throws IOException {
    try (Client client = new Client()) {
      client.send("[".repeat(65), 100);
      assertThat(client.readError()).contains("maxDepth");
      assertThat(client.readLine()).isNull();
    }
  }

  @Test
  void aSlowReaderHoldsBackItsOwnRequestsAndNobodyElses() throws Exception {
    int asked = 48; // far more megabytes than the sockets' buffers hold
    try (Client slow = new Client();
        Client quick = new Client()) {
      slow.send("{\"megabytes\":1}".repeat(asked), 4096);
      slow.socket.shutdownOutput();
      assertThat(awaitStandstill()).isLessThan(asked / 2);
      assertThat(pool.openArenas()).isLessThanOrEqualTo(1);

      quick.send("[1]", 3);
      assertThat(quick.readLine()).isEqualTo("[[1]]");

      String expected = "[{\"megabytes\":1},\"" + MEGABYTE + "\"]";
      for (int i = 0; i < asked; i++) {
        assertThat(expected.equals(slow.readLine())).as("answer %d", i).isTrue();
      }
      assertThat(slow.readLine()).isNull();
    }
  }

  @Test
  void aClientThatDropsMidAnswerGivesItsArenaBack() throws Exception {
    try (Client client = new Client()) {
      client.send("{\"megabytes\":100}", 4096);
      awaitStandstill();
      awaitOpenArenas(1);
    }
    awaitOpenArenas(0);
  }

  /** Returns the number of requests taken, once the server has begun and takes no more. */
  private int awaitStandstill() throws InterruptedException {
    for (int waited = 0; waited < PATIENCE_MILLIS; waited += 300) {
      int before = requests.get();
      Thread.sleep(300);
      if (before > 0 && requests.get() == before) {
        return before;
      }
    }
    throw new AssertionError("The server never came to rest");
  }

  private void awaitOpenArenas(int expected) throws InterruptedException {
    for (int waited = 0; waited < PATIENCE_MILLIS; waited += 10) {
      if (pool.openArenas() == expected) {
        return;
      }
      Thread.sleep(10);
    }
    assertThat(pool.openArenas()).isEqualTo(expected);
  }

  private final class Client implements AutoCloseable {
    final Socket socket = new Socket();
    private final BufferedReader in;

    Client() throws IOException {
      socket.setReceiveBufferSize(1 << 16);
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.connect(server.address(), PATIENCE_MILLIS);
      in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    void send(String text, int writeSize) throws IOException {
      byte[] bytes = text.getBytes(UTF_8);
      for (int at = 0; at < bytes.length; at += writeSize) {
        socket.getOutputStream().write(bytes, at, Math.min(writeSize, bytes.length - at));
      }
    }

    String readLine() throws IOException {
      return in.readLine();
    }

    String readError() throws IOException {
      return Json.parse(readLine()).at("error").asString();
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
