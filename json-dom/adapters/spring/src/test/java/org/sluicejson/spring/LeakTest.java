package org.sluicejson.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.spring.Decoding.buffer;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import io.netty.buffer.ByteBufUtil;
import io.netty.util.ResourceLeakDetector;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;
import org.sluicejson.spring.sample.Application;
import org.sluicejson.spring.sample.Application.Stack;
import org.sluicejson.spring.sample.Shop.Item;
import org.sluicejson.spring.sample.StreamController;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;

/**
 * Netty's leak detector watches every buffer. After each test some are leaked on purpose, and they
 * must be all that it reports, so a detector that is not working fails too.
 */
@Timeout(120)
class LeakTest {
  private static final String BAIT = "leaked on purpose";
  private static final String ITEM = "{\"count\":1}";
  private static final Queue<String> REPORTS = new ConcurrentLinkedQueue<>();

  private static Application application;

  @BeforeAll
  static void start() {
    ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
    ByteBufUtil.setLeakListener((type, records) -> REPORTS.add(records));
    application =
        new Application(
            Stack.WEBFLUX, List.of(StreamController.class), "sluice.json.max-body-size=20KB");
    // The detector reports only while its logger is on.
    Logger logger = (Logger) LoggerFactory.getLogger(ResourceLeakDetector.class);
    logger.setLevel(Level.ERROR);
    logger.setAdditive(false);
  }

  @AfterAll
  static void stop() {
    application.close();
    ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.SIMPLE);
  }

  @AfterEach
  void onlyTheBaitIsReported(TestInfo test) throws InterruptedException {
    // The second round finds what was queued behind the first bait.
    for (int round = 0; round < 2; round++) {
      String bait = BAIT + " in " + test.getDisplayName() + ", round " + round;
      DataBufferUtils.touch(buffer("bait"), bait);
      for (int tries = 0; REPORTS.stream().noneMatch(report -> report.contains(bait)); tries++) {
        assertThat(tries).as("collections before the bait was reported").isLessThan(50);
        System.gc();
        Thread.sleep(20);
        DataBufferUtils.release(buffer("The detector reports as it tracks a new buffer"));
      }
    }
    List<String> reports = List.copyOf(REPORTS);
    REPORTS.clear();
    assertThat(reports).allMatch(report -> report.contains(BAIT));
  }

  private static String many(String last) {
    return "[" + (ITEM + ",").repeat(5000) + last + "]";
  }

  @Test
  void aServerReleasesGoodBadAndOversizedBodies() {
    assertThat(application.post("/item", ITEM).status()).isEqualTo(200);
    assertThat(application.post("/item", "{\"count\":[]}").status()).isEqualTo(400);
    assertThat(application.post("/unbindable", "{\"worker\":{}}").status()).isEqualTo(500);
    assertThat(application.post("/anything", many(ITEM)).status()).isEqualTo(413);
    assertThat(application.post("/echo", many(ITEM)).status()).isEqualTo(200);
    assertThat(application.post("/total", many("x")).status()).isEqualTo(400);
    assertThat(application.post("/total", "[x," + many(ITEM)).status()).isEqualTo(400);
  }

  @Test
  void aServerReleasesWhatItsHandlerDoesNotRead() {
    assertThat(application.post("/first", many(ITEM)).status()).isEqualTo(200);
  }

  @Test
  void aServerReleasesTheBodyOfAClientThatHangsUp() throws IOException {
    for (String path : List.of("/anything", "/total")) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), application.port())) {
        String start =
            "POST "
                + path
                + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: 999\r\n\r\n["
                + ITEM
                + ",{";
        socket.getOutputStream().write(start.getBytes(UTF_8));
        socket.shutdownOutput();
        assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
            .doesNotContain("200 OK");
      }
    }
  }

  @Test
  void bothSidesReleaseWhenAClientCancelsOrFails() {
    WebClient client = application.bean(WebClient.Builder.class).build();
    for (String type : List.of(Application.JSON, Application.NDJSON)) {
      var endless =
          client.get().uri(application.uri("/items/" + Integer.MAX_VALUE)).header("Accept", type);
      assertThat(endless.retrieve().bodyToFlux(Item.class).take(50).blockLast())
          .isEqualTo(Item.number(50));
      StepVerifier.create(endless.retrieve().bodyToFlux(Integer.class))
          .verifyError(DecodingException.class);
      StepVerifier.create(endless.retrieve().bodyToMono(Item[].class)).verifyError();
    }
  }

  @Test
  void theDecoderReleasesWhenCancellationRacesWithInput() throws InterruptedException {
    Decoding items = new Decoding(Item.class);
    for (int round = 0; round < 200; round++) {
      CountDownLatch fed = new CountDownLatch(1 + round % 7);
      CountDownLatch stopped = new CountDownLatch(1);
      Flux<DataBuffer> body =
          Flux.range(0, 100)
              .map(index -> buffer((index == 0 ? "[" : "") + ITEM + ","))
              .doOnNext(chunk -> fed.countDown())
              .doFinally(signal -> stopped.countDown())
              .subscribeOn(Schedulers.single());
      Disposable reading =
          (round % 2 == 0 ? items.flux(body) : items.mono(body)).onErrorComplete().subscribe();
      assertThat(fed.await(10, TimeUnit.SECONDS)).isTrue();
      reading.dispose();
      assertThat(stopped.await(10, TimeUnit.SECONDS)).isTrue();
    }
    Mono.empty().subscribeOn(Schedulers.single()).block();
  }
}
