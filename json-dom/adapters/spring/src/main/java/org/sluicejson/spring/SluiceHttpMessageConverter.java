package org.sluicejson.spring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.core.JsonException;
import org.sluicejson.spring.internal.body.BodyReader;
import org.sluicejson.spring.internal.body.BodyText;
import org.sluicejson.spring.internal.body.BodyTypes;
import org.sluicejson.spring.internal.body.BodyWriter;
import org.sluicejson.spring.internal.body.Faults;
import org.sluicejson.spring.internal.body.LimitedStream;
import org.springframework.core.GenericTypeResolver;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.util.MultiValueMap;
import org.springframework.util.unit.DataSize;

/**
 * Reads and writes JSON bodies for Spring MVC, {@code RestClient} and {@code RestTemplate}, on
 * Spring Framework 6.2 and 7. It leaves strings, byte arrays, resources, Jackson's trees and the
 * actuator's bodies to other converters. Thread-safe.
 *
 * <p>Bad input is an {@link HttpMessageNotReadableException} whose cause is the {@link
 * JsonException}, and a request over the limit is a {@code ResponseStatusException} with the status
 * 413. A class that cannot be bound is a plain {@link HttpMessageConversionException}.
 */
public final class SluiceHttpMessageConverter extends AbstractGenericHttpMessageConverter<Object> {
  private static final DataSize USUAL_LIMIT = DataSize.ofMegabytes(10);

  private final JsonMapper mapper;
  private final BodyWriter writer;
  private final long limit;

  /**
   * Creates a converter that reads bodies of up to 10 MiB.
   *
   * @param mapper binds the bodies
   */
  public SluiceHttpMessageConverter(JsonMapper mapper) {
    this(mapper, USUAL_LIMIT);
  }

  /**
   * Creates a converter with another limit.
   *
   * @param mapper binds the bodies
   * @param maxBodySize the longest body that is read; a negative size sets no limit
   */
  public SluiceHttpMessageConverter(JsonMapper mapper, DataSize maxBodySize) {
    super(MediaType.APPLICATION_JSON, BodyText.ANY_JSON);
    this.mapper = Objects.requireNonNull(mapper, "mapper");
    writer = new BodyWriter(mapper);
    limit = maxBodySize.isNegative() ? Long.MAX_VALUE : maxBodySize.toBytes();
  }

  @Override
  protected boolean supports(Class<?> type) {
    return BodyTypes.isForMapper(type);
  }

  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return ProblemDetail.class.isAssignableFrom(type)
        ? List.of(MediaType.APPLICATION_PROBLEM_JSON)
        : super.getSupportedMediaTypes(type);
  }

  @Override
  public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType media) {
    return canRead(media) && BodyTypes.isForMapper(GenericTypeResolver.resolveType(type, context));
  }

  @Override
  public boolean canWrite(Class<?> type, @Nullable MediaType media) {
    // A client sends such a map as a form, unless it is told otherwise.
    return super.canWrite(type, media)
        && BodyText.charsetOf(media).canEncode()
        && (media != null || !MultiValueMap.class.isAssignableFrom(type));
  }

  @Override
  public boolean canWrite(@Nullable Type declared, Class<?> actual, @Nullable MediaType media) {
    return canWrite(actual, media) && (declared == null || BodyTypes.isForMapper(declared));
  }

  @Override
  protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
    return read(type, null, message);
  }

  @Override
  @SuppressWarnings("NullAway") // Spring takes null, the value of a body "null", for a missing body
  public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message)
      throws IOException {
    HttpHeaders headers = message.getHeaders();
    if (headers.getContentLength() > limit) {
      throw refusal(Faults.tooLarge(limit), message);
    }
    Charset charset = BodyText.charsetOf(contentTypeOf(headers));
    LimitedStream body = new LimitedStream(message.getBody(), limit);
    try {
      return new BodyReader(mapper, GenericTypeResolver.resolveType(type, context))
          .read(body, charset);
    } catch (JsonException e) {
      throw refusal(body.exceeded() ? Faults.tooLarge(limit) : e, message);
    } catch (UncheckedIOException e) {
      if (body.exceeded()) {
        throw refusal(Faults.tooLarge(limit), message);
      } else if (e.getCause() instanceof CharacterCodingException) {
        throw refusal(Faults.notInCharset(charset), message);
      }
      throw e.getCause();
    }
  }

  private static RuntimeException refusal(JsonException failure, HttpInputMessage message) {
    if (Faults.isUnbindable(failure)) {
      return new HttpMessageConversionException(failure.getMessage(), failure);
    } else if (message instanceof ClientHttpResponse) {
      // Another server's bad answer is no fault of this one's caller, so it carries no status.
      return new HttpMessageNotReadableException(failure.getMessage(), failure, message);
    }
    return Faults.isTooLarge(failure)
        ? new OversizedRequestException(failure)
        : new UnreadableRequestException(failure, message);
  }

  /** Spring parses the header at each look, which is much of the cost of a small body. */
  private static @Nullable MediaType contentTypeOf(HttpHeaders headers) {
    return MediaType.APPLICATION_JSON_VALUE.equals(headers.getFirst(HttpHeaders.CONTENT_TYPE))
        ? MediaType.APPLICATION_JSON
        : headers.getContentType();
  }

  /** In the usual case, spares Spring's look at the header that it has just set. */
  @Override
  protected void addDefaultHeaders(HttpHeaders headers, Object value, @Nullable MediaType media)
      throws IOException {
    if (MediaType.APPLICATION_JSON.equals(media)
        && getDefaultCharset() == null
        && headers.getFirst(HttpHeaders.CONTENT_TYPE) == null) {
      headers.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
    } else {
      super.addDefaultHeaders(headers, value, media);
    }
  }

  @Override
  protected void writeInternal(Object value, @Nullable Type declared, HttpOutputMessage message)
      throws IOException {
    try {
      writer.write(value, declared, contentTypeOf(message.getHeaders()), message.getBody());
    } catch (JsonException e) {
      throw Faults.isUnbindable(e)
          ? new HttpMessageConversionException(e.getMessage(), e)
          : new HttpMessageNotWritableException(e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  @SuppressWarnings("removal") // its successor is not in Spring 6.2
  protected boolean supportsRepeatableWrites(Object value) {
    return !(value instanceof Stream<?> || value instanceof Iterator<?>);
  }
}
