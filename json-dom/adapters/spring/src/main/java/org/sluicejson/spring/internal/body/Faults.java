package org.sluicejson.spring.internal.body;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonException;
import org.sluicejson.core.JsonParseException;
import org.springframework.http.ProblemDetail;

/** Sorts failures by who is at fault, and words them for the sender of a request. */
public final class Faults {
  public static final String VIEWS =
      "@JsonView is not supported; use a class that has only the view's members, on ";

  /** Spring 6.2 and 7 have different names for it. */
  public static final int CONTENT_TOO_LARGE = 413;

  private Faults() {}

  public static JsonException tooLarge(long limit) {
    return new JsonDataException(
        JsonError.DOCUMENT_TOO_LARGE, "The JSON is longer than the limit of " + limit + " bytes");
  }

  public static JsonException notInCharset(Charset charset) {
    return new JsonDataException(
        JsonError.UNSUPPORTED_ENCODING, "The body is not valid " + charset.name());
  }

  public static boolean isTooLarge(JsonException failure) {
    return failure.error() == JsonError.DOCUMENT_TOO_LARGE;
  }

  /** Tells whether the program's class is at fault, and not the data. */
  public static boolean isUnbindable(JsonException failure) {
    return failure.error() == JsonError.UNSUPPORTED_TYPE;
  }

  /** Leaves out a parse error's hint, which speaks of options that only the program can set. */
  public static String detailOf(JsonException failure) {
    return failure instanceof JsonParseException syntax
        ? syntax.reason() + " at " + syntax.location()
        : failure.getMessage();
  }

  /** Adds the code and the place to a problem, and keeps any property that it has. */
  public static void addPlace(ProblemDetail problem, JsonException failure) {
    Map<String, Object> properties = new LinkedHashMap<>();
    properties.put("code", failure.error().name());
    if (failure instanceof JsonParseException syntax) {
      properties.put("line", syntax.location().line());
      properties.put("column", syntax.location().column());
    } else if (failure instanceof JsonDataException data) {
      data.pointer().ifPresent(pointer -> properties.put("pointer", pointer.toString()));
    }
    if (problem.getProperties() != null) {
      properties.putAll(problem.getProperties());
    }
    problem.setProperties(properties);
  }
}
