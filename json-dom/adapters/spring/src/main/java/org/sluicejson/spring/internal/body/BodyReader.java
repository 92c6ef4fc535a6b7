package org.sluicejson.spring.internal.body;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonSource;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.path.ChunkSelector;
import org.sluicejson.path.JsonPath;
import org.springframework.http.ProblemDetail;

/**
 * Binds bodies of one type. A {@code ProblemDetail} is read as a tree first, whatever the mapper.
 */
public final class BodyReader {
  private final JsonMapper mapper;
  private final TypeRef<?> declared;
  private final TypeRef<?> parsed;

  public BodyReader(JsonMapper mapper, Type type) {
    this.mapper = mapper;
    declared = TypeRef.of(type);
    parsed =
        ProblemDetail.class.isAssignableFrom(declared.rawType())
            ? TypeRef.of(JsonValue.class)
            : declared;
  }

  public @Nullable Object read(byte[] bytes) {
    return finish(mapper.parse(bytes, parsed));
  }

  public @Nullable Object read(InputStream stream, Charset charset) {
    return finish(
        charset.name().startsWith("UTF-") || BodyText.isUtf8(charset)
            ? mapper.parse(stream, parsed)
            : mapper.parse(
                JsonSource.of(new InputStreamReader(stream, charset.newDecoder())), parsed));
  }

  /** Returns a selector that validates chunks as they come, and binds each match once it ends. */
  public ChunkSelector selector(JsonPath path, Consumer<@Nullable Object> consumer) {
    return mapper.chunkSelector(path, parsed, match -> consumer.accept(finish(match)));
  }

  private @Nullable Object finish(@Nullable Object value) {
    return !parsed.equals(declared) && value instanceof JsonValue tree
        ? ProblemDetails.fromTree(tree, declared.rawType(), mapper)
        : value;
  }
}
