package org.sluicejson.spring;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.BodyText;
import org.sluicejson.spring.internal.body.BodyTypes;
import org.sluicejson.spring.internal.body.BodyWriter;
import org.sluicejson.spring.internal.body.Faults;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.AbstractEncoder;
import org.springframework.core.codec.CodecException;
import org.springframework.core.codec.EncodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.codec.HttpMessageEncoder;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.MimeType;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Writes JSON bodies for WebFlux and {@code WebClient}. A {@code Flux} is written an element at a
 * time, as the connection asks for them: as an array, or as lines for {@code application/x-ndjson}
 * and {@code application/jsonl}. Thread-safe.
 */
public final class SluiceEncoder extends AbstractEncoder<Object>
    implements HttpMessageEncoder<Object> {
  private static final byte[] LINE_END = {'\n'};
  private static final byte[] OPEN = {'['};
  private static final byte[] COMMA = {','};
  private static final byte[] CLOSE = {']'};

  private final BodyWriter writer;

  /**
   * Creates an encoder.
   *
   * @param mapper writes the values
   */
  public SluiceEncoder(JsonMapper mapper) {
    super(BodyText.jsonAndLines());
    writer = new BodyWriter(Objects.requireNonNull(mapper, "mapper"));
  }

  @Override
  public boolean canEncode(ResolvableType type, @Nullable MimeType media) {
    return super.canEncode(type, media)
        && BodyText.charsetOf(media).canEncode()
        && type.toClass() != ServerSentEvent.class
        && BodyTypes.isForMapper(BodyTypes.resolved(type));
  }

  @Override
  public List<MimeType> getEncodableMimeTypes(ResolvableType type) {
    return ProblemDetail.class.isAssignableFrom(type.toClass())
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
        : HttpMessageEncoder.super.getEncodableMimeTypes(type);
  }

  @Override
  public List<MediaType> getStreamingMediaTypes() {
    return BodyText.JSON_LINES;
  }

  @Override
  public Map<String, Object> getEncodeHints(
      ResolvableType actual,
      ResolvableType element,
      @Nullable MediaType media,
      ServerHttpRequest request,
      ServerHttpResponse response) {
    if (actual.getSource() instanceof MethodParameter result
        && BodyTypes.hasView(result.getMethodAnnotations())) {
      throw new CodecException(Faults.VIEWS + result.getExecutable());
    }
    return Map.of();
  }

  @Override
  public DataBuffer encodeValue(
      Object value,
      DataBufferFactory buffers,
      ResolvableType type,
      @Nullable MimeType media,
      @Nullable Map<String, Object> hints) {
    return buffers.wrap(
        BodyText.encoded(json(value, BodyTypes.resolved(type), media), BodyText.charsetOf(media)));
  }

  @Override
  public Flux<DataBuffer> encode(
      Publisher<?> values,
      DataBufferFactory buffers,
      ResolvableType type,
      @Nullable MimeType media,
      @Nullable Map<String, Object> hints) {
    if (values instanceof Mono<?> one) {
      return one.map(value -> encodeValue(value, buffers, type, media, hints)).flux();
    }
    Type declared = BodyTypes.resolved(type);
    Flux<byte[]> texts = Flux.from(values).map(value -> json(value, declared, media));
    Flux<byte[]> pieces =
        BodyText.isJsonLines(media) ? texts.map(text -> joined(text, LINE_END)) : asArray(texts);
    Charset charset = BodyText.charsetOf(media);
    // UTF-16 would begin each piece with a byte-order mark.
    Charset unmarked = charset.equals(UTF_16) ? StandardCharsets.UTF_16BE : charset;
    return pieces.map(piece -> buffers.wrap(BodyText.encoded(piece, unmarked)));
  }

  /** The bracket waits for the first element, so that an earlier error can still set the status. */
  private static Flux<byte[]> asArray(Flux<byte[]> elements) {
    return elements
        .index((index, element) -> joined(index == 0 ? OPEN : COMMA, element))
        .defaultIfEmpty(OPEN.clone())
        .concatWithValues(CLOSE.clone());
  }

  private static byte[] joined(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  private byte[] json(Object value, Type declared, @Nullable MimeType media) {
    try {
      return writer.toUtf8(value, declared, media);
    } catch (JsonException e) {
      throw Faults.isUnbindable(e)
          ? new CodecException(e.getMessage(), e)
          : new EncodingException(e.getMessage(), e);
    }
  }
}
