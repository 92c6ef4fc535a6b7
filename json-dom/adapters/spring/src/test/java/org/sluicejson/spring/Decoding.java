package org.sluicejson.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.PooledByteBufAllocator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.reactivestreams.Publisher;
import org.sluicejson.bind.JsonMapper;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.CodecException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.NettyDataBuffer;
import org.springframework.core.io.buffer.NettyDataBufferFactory;
import org.springframework.http.MediaType;
import reactor.core.publisher.Flux;

/** Feeds a decoder from Netty's pooled buffers, and checks that it releases each one. */
final class Decoding {
  static final JsonMapper MAPPER = JsonMapper.builder().likeJackson().build();
  static final NettyDataBufferFactory POOL =
      new NettyDataBufferFactory(PooledByteBufAllocator.DEFAULT);

  private final SluiceDecoder decoder = new SluiceDecoder(MAPPER);
  private final ResolvableType type;
  private MediaType media = MediaType.APPLICATION_JSON;

  /** The values that came, and the failure that followed them, if any. */
  record Outcome(List<Object> values, String failure) {
    static Outcome of(Object... values) {
      return new Outcome(List.of(values), "");
    }

    Outcome then(Class<? extends Exception> kind, String message) {
      return new Outcome(values, kind.getSimpleName() + ": " + message);
    }
  }

  Decoding(Class<?> type, Class<?>... arguments) {
    this.type =
        arguments.length == 0
            ? ResolvableType.forClass(type)
            : ResolvableType.forClassWithGenerics(type, arguments);
  }

  Decoding as(String mediaType) {
    media = MediaType.parseMediaType(mediaType);
    return this;
  }

  Decoding limit(int bytes) {
    decoder.setMaxInMemorySize(bytes);
    return this;
  }

  Flux<Object> mono(Publisher<DataBuffer> body) {
    return decoder.decodeToMono(body, type, media, null).flux();
  }

  Flux<Object> flux(Publisher<DataBuffer> body) {
    return decoder.decode(body, type, media, null);
  }

  Outcome mono(String body) {
    return alikeAtEverySplit(bytesOf(body), this::mono);
  }

  Outcome flux(String body) {
    return alikeAtEverySplit(bytesOf(body), this::flux);
  }

  private byte[] bytesOf(String body) {
    return body.getBytes(Objects.requireNonNullElse(media.getCharset(), UTF_8));
  }

  static DataBuffer buffer(String text) {
    return POOL.allocateBuffer(64).write(text.getBytes(UTF_8));
  }

  static Outcome alikeAtEverySplit(byte[] body, Function<Flux<DataBuffer>, Flux<Object>> decode) {
    Outcome whole = outcome(body, IntStream.of(0, body.length), decode);
    assertThat(outcome(body, IntStream.rangeClosed(0, body.length), decode))
        .as("byte by byte")
        .isEqualTo(whole);
    for (int split = 0; split <= body.length; split++) {
      assertThat(outcome(body, IntStream.of(0, split, body.length), decode))
          .as("split at %d", split)
          .isEqualTo(whole);
    }
    return whole;
  }

  private static Outcome outcome(
      byte[] body, IntStream bounds, Function<Flux<DataBuffer>, Flux<Object>> decode) {
    int[] at = bounds.toArray();
    List<NettyDataBuffer> buffers =
        IntStream.range(1, at.length)
            .mapToObj(i -> POOL.allocateBuffer(64).write(body, at[i - 1], at[i] - at[i - 1]))
            .toList();
    List<Object> values = new ArrayList<>();
    Outcome outcome = new Outcome(values, "");
    try {
      decode.apply(Flux.fromIterable(buffers)).doOnNext(values::add).blockLast();
    } catch (CodecException | DataBufferLimitException e) {
      outcome = outcome.then(e.getClass(), e.getMessage());
    }
    assertThat(buffers).as("buffers not released").noneMatch(NettyDataBuffer::isAllocated);
    return outcome;
  }
}
