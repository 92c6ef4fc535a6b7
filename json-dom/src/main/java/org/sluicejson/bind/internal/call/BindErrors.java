package org.sluicejson.bind.internal.call;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.internal.Messages;

/** The errors that many codecs share. */
public final class BindErrors {
  private static final int MOST_NAMES = 12;

  private BindErrors() {}

  /** Returns whether a failure is the type's or a limit's, so that no other reading can mend it. */
  public static boolean isFatal(JsonDataException failure) {
    return failure.error() == JsonError.TOO_DEEP || failure.error() == JsonError.UNSUPPORTED_TYPE;
  }

  /** Moves a failure whose place counts from a value to where that value is. */
  public static JsonDataException within(JsonPointer value, JsonDataException failure) {
    List<String> tokens = new ArrayList<>(value.tokens());
    failure.pointer().ifPresent(inner -> tokens.addAll(inner.tokens()));
    return new JsonDataException(
        failure.error(), failure.reason(), JsonPointer.of(tokens), failure.getCause());
  }

  /** Lists the names that would have been accepted. */
  public static String oneOf(Collection<String> names) {
    return names.stream()
        .limit(MOST_NAMES)
        .map(Messages::quote)
        .collect(Collectors.joining(", ", "one of ", names.size() > MOST_NAMES ? ", ..." : ""));
  }

  /** Returns the error for a key that an object would have twice. */
  public static JsonDataException writtenTwice(String key) {
    return new JsonDataException(
        JsonError.DUPLICATE_KEY, "The key " + Messages.quote(key) + " would be written twice");
  }
}
