package org.sluicejson.examples.recipes;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonException;

/** Reads and writes the entities of a Jakarta REST server or client. */
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public record JsonBodies(JsonMapper mapper)
    implements MessageBodyReader<Object>, MessageBodyWriter<Object> {
  private static final List<Class<?>> RAW =
      List.of(
          String.class,
          byte[].class,
          InputStream.class,
          Reader.class,
          File.class,
          StreamingOutput.class);

  @Override
  public boolean isReadable(Class<?> raw, Type type, Annotation[] notes, MediaType media) {
    return RAW.stream().noneMatch(other -> other.isAssignableFrom(raw));
  }

  @Override
  public boolean isWriteable(Class<?> raw, Type type, Annotation[] notes, MediaType media) {
    return isReadable(raw, type, notes, media);
  }

  @Override
  public @Nullable Object readFrom(
      Class<Object> raw,
      Type type,
      Annotation[] notes,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body) {
    // start: read
    try {
      return mapper.parse(body, TypeRef.of(type));
    } catch (JsonException e) {
      int status =
          switch (e.error()) {
            case UNSUPPORTED_TYPE -> 500;
            case DOCUMENT_TOO_LARGE -> 413;
            default -> 400;
          };
      throw new WebApplicationException(e.getMessage(), e, status);
    }
    // end: read
  }

  @Override
  public void writeTo(
      Object value,
      Class<?> raw,
      Type type,
      Annotation[] notes,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream body) {
    mapper.serialize(value, body);
  }
}
