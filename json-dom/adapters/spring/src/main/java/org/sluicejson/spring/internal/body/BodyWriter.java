package org.sluicejson.spring.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.springframework.http.ProblemDetail;
import org.springframework.util.MimeType;

/** Writes bodies, by their declared type where that says more than their class. */
public final class BodyWriter {
  private final JsonMapper mapper;

  public BodyWriter(JsonMapper mapper) {
    this.mapper = mapper;
  }

  /** Streams the text, unless the media type needs it changed. */
  public void write(
      Object value, @Nullable Type declared, @Nullable MimeType media, OutputStream body)
      throws IOException {
    if (!BodyText.charsetOf(media).equals(UTF_8) || BodyText.isLineBased(media)) {
      body.write(BodyText.encoded(toUtf8(value, declared, media), BodyText.charsetOf(media)));
      return;
    }
    TypeRef<Object> type = genericType(value, declared);
    if (type != null) {
      mapper.serialize(value, type, body);
    } else {
      mapper.serialize(writable(value), body);
    }
  }

  public byte[] toUtf8(Object value, @Nullable Type declared, @Nullable MimeType media) {
    TypeRef<Object> type = genericType(value, declared);
    byte[] json =
        type != null
            ? mapper.serializeToBytes(value, type)
            : mapper.serializeToBytes(writable(value));
    return BodyText.isLineBased(media) ? BodyText.onOneLine(json) : json;
  }

  private Object writable(Object value) {
    return value instanceof ProblemDetail problem ? ProblemDetails.toTree(problem, mapper) : value;
  }

  /** Advice may have replaced the handler's value with one of another type. */
  @SuppressWarnings("unchecked") // the value is an instance of it
  private static @Nullable TypeRef<Object> genericType(Object value, @Nullable Type declared) {
    if (!(declared instanceof ParameterizedType || declared instanceof GenericArrayType)
        || value instanceof ProblemDetail) {
      return null;
    }
    TypeRef<?> type = TypeRef.of(declared);
    return type.rawType().isInstance(value) ? (TypeRef<Object>) type : null;
  }
}
