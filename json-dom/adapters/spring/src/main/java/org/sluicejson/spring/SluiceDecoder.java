package org.sluicejson.spring;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.BodyReader;
import org.sluicejson.spring.internal.body.BodyText;
import org.sluicejson.spring.internal.body.BodyTypes;
import org.sluicejson.spring.internal.body.Faults;
import org.sluicejson.spring.internal.chunk.ArrayOrDocumentFeed;
import org.sluicejson.spring.internal.chunk.DocumentFeed;
import org.sluicejson.spring.internal.chunk.SingleValueFeed;
import org.sluicejson.spring.internal.chunk.TranscodingFeed;
import org.sluicejson.spring.internal.chunk.ValueFeed;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractDataBufferDecoder;
import org.springframework.core.codec.CodecException;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.codec.HttpMessageDecoder;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads JSON bodies for WebFlux and {@code WebClient}. Each buffer is parsed and released as it
 * arrives. A {@code Flux} gets the elements of an array, or the values of JSON Lines, as it asks
 * for them; {@code null} is passed over. Thread-safe once it is configured.
 *
 * <p>{@link #setMaxInMemorySize} limits the body of a {@code Mono}, and each element of a {@code
 * Flux}. On a server, bad input is a {@code ServerWebInputException} whose problem has the place,
 * and too much of it a {@code ResponseStatusException} with the status 413. Elsewhere they are a
 * {@link DecodingException} and a {@link DataBufferLimitException}. A class that cannot be bound is
 * a plain {@link CodecException}.
 */
public final class SluiceDecoder extends AbstractDataBufferDecoder<Object>
    implements HttpMessageDecoder<Object> {
  /** Marks the body of a request, and holds the type that its handler declares. */
  private static final String REQUEST_HINT = SluiceDecoder.class.getName() + ".request";

  private final JsonMapper mapper;

  /**
   * Creates a decoder with Spring's usual limit, 256 KiB.
   *
   * @param mapper binds the values
   */
  public SluiceDecoder(JsonMapper mapper) {
    super(BodyText.jsonAndLines());
    this.mapper = Objects.requireNonNull(mapper, "mapper");
  }

  @Override
  public boolean canDecode(ResolvableType type, @Nullable MimeType media) {
    return super.canDecode(type, media)
        && type.toClass() != ServerSentEvent.class
        && BodyTypes.isForMapper(BodyTypes.resolved(type));
  }

  @Override
  public Map<String, Object> getDecodeHints(
      ResolvableType actual,
      ResolvableType element,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (actual.getSource() instanceof MethodParameter body
        && BodyTypes.hasView(body.getParameterAnnotations())) {
      throw new CodecException(Faults.VIEWS + body.getExecutable());
    }
    return Map.of(REQUEST_HINT, actual);
  }

  @Override
  public @Nullable Object decode(
      DataBuffer buffer,
      ResolvableType type,
      @Nullable MimeType media,
      @Nullable Map<String, Object> hints) {
    ByteBuffer chunk = drain(buffer);
    try {
      ValueFeed feed = single(type, media);
      feed.next(chunk);
      return feed.finish();
    } catch (JsonException e) {
      throw refusal(e, hints);
    }
  }

  @Override
  public Mono<Object> decodeToMono(
      Publisher<DataBuffer> body,
      ResolvableType type,
      @Nullable MimeType media,
      @Nullable Map<String, Object> hints) {
    return Flux.from(body)
        .map(SluiceDecoder::drain)
        .collect(() -> single(type, media), ValueFeed::next)
        .<Object>handle((feed, sink) -> Optional.ofNullable(feed.finish()).ifPresent(sink::next))
        .onErrorMap(JsonException.class, e -> refusal(e, hints))
        .doOnDiscard(DataBuffer.class, DataBufferUtils::release);
  }

  @Override
  public Flux<Object> decode(
      Publisher<DataBuffer> body,
      ResolvableType type,
      @Nullable MimeType media,
      @Nullable Map<String, Object> hints) {
    return Flux.defer(
            () -> {
              ValueFeed feed = several(type, media);
              return Flux.from(body)
                  .map(SluiceDecoder::drain)
                  .concatMap(chunk -> valuesIn(chunk, feed))
                  .concatWith(Mono.fromSupplier(feed::finish));
            })
        .onErrorMap(JsonException.class, e -> refusal(e, hints))
        .doOnDiscard(DataBuffer.class, DataBufferUtils::release);
  }

  /** Parses only as far as the subscriber has asked. */
  private static Flux<Object> valuesIn(ByteBuffer chunk, ValueFeed feed) {
    return Flux.generate(
        sink -> {
          Object value = feed.next(chunk);
          if (value != null) {
            sink.next(value);
          } else {
            sink.complete();
          }
        });
  }

  /** Copies and releases at once, so that no error, cancellation or slow subscriber can hold it. */
  private static ByteBuffer drain(DataBuffer buffer) {
    try {
      byte[] bytes = new byte[buffer.readableByteCount()];
      buffer.read(bytes);
      return ByteBuffer.wrap(bytes);
    } finally {
      DataBufferUtils.release(buffer);
    }
  }

  private ValueFeed single(ResolvableType type, @Nullable MimeType media) {
    return TranscodingFeed.ifNeeded(
        BodyText.charsetOf(media), new SingleValueFeed(readerOf(type), limit()));
  }

  private ValueFeed several(ResolvableType type, @Nullable MimeType media) {
    BodyReader reader = readerOf(type);
    boolean lines = BodyText.isJsonLines(media);
    boolean wantsArrays = type.isArray() || Collection.class.isAssignableFrom(type.toClass());
    ValueFeed feed =
        lines || wantsArrays
            ? new DocumentFeed(reader, limit(), lines)
            : new ArrayOrDocumentFeed(reader, limit());
    return TranscodingFeed.ifNeeded(BodyText.charsetOf(media), feed);
  }

  private BodyReader readerOf(ResolvableType type) {
    return new BodyReader(mapper, BodyTypes.resolved(type));
  }

  private long limit() {
    return getMaxInMemorySize() < 0 ? Long.MAX_VALUE : getMaxInMemorySize();
  }

  private static RuntimeException refusal(
      JsonException failure, @Nullable Map<String, Object> hints) {
    if (Faults.isUnbindable(failure)) {
      return new CodecException(failure.getMessage(), failure);
    } else if (hints != null && hints.get(REQUEST_HINT) instanceof ResolvableType declared) {
      MethodParameter parameter =
          declared.getSource() instanceof MethodParameter source ? source : null;
      return Faults.isTooLarge(failure)
          ? new OversizedRequestException(failure)
          : new UndecodableRequestException(failure, parameter);
    }
    return Faults.isTooLarge(failure)
        ? new DataBufferLimitException(failure.getMessage(), failure)
        : new DecodingException(failure.getMessage(), failure);
  }
}
