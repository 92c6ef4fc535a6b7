package org.sluicejson.examples.recipes;

import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import okhttp3.ResponseBody;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import retrofit2.Converter;
import retrofit2.Retrofit;

/** Converts the bodies of a Retrofit client. */
public final class JsonConverters extends Converter.Factory {
  private static final MediaType JSON = MediaType.get("application/json");
  private final JsonMapper mapper;

  public JsonConverters(JsonMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public Converter<ResponseBody, ?> responseBodyConverter(
      Type type, Annotation[] notes, Retrofit retrofit) {
    // start: read
    TypeRef<?> declared = TypeRef.of(type);
    return body -> {
      try (body) {
        return mapper.parse(body.byteStream(), declared);
      } catch (UncheckedIOException e) {
        throw e.getCause(); // how Retrofit's callers know a failure of the network
      }
    };
    // end: read
  }

  @Override
  public Converter<?, RequestBody> requestBodyConverter(
      Type type, Annotation[] notes, Annotation[] methodNotes, Retrofit retrofit) {
    return value -> RequestBody.create(mapper.serializeToBytes(value), JSON);
  }
}
