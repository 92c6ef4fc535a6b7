package org.sluicejson.bind;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.internal.Messages;

/** The errors that many codecs share. */
final class Failures {
  /**
   * Binding recurses. A level takes up to a kilobyte of stack, so that may run out a little sooner.
   */
  static final int MAX_DEPTH = 1000;

  private static final int MOST_NAMES = 12;

  private Failures() {}

  static JsonDataException unsupported(String reason) {
    return new JsonDataException(JsonError.UNSUPPORTED_TYPE, reason);
  }

  static JsonDataException tooDeep(@Nullable JsonPointer where) {
    return new JsonDataException(
        JsonError.TOO_DEEP, "Binding goes no deeper than " + MAX_DEPTH + " levels", where);
  }

  /** For recursion that cannot be counted, as through users' codecs, and for small stacks. */
  static JsonDataException stackExhausted() {
    return new JsonDataException(
        JsonError.TOO_DEEP, "The value contains itself, or is too deep for this thread's stack");
  }

  /** Returns whether a failure is the type's or a limit's, so that no other reading can mend it. */
  static boolean isFatal(JsonDataException failure) {
    return failure.error() == JsonError.TOO_DEEP || failure.error() == JsonError.UNSUPPORTED_TYPE;
  }

  /** The cause's message stays out of this one, since it may quote the input. */
  static JsonDataException threw(String who, Throwable cause, @Nullable JsonPointer where) {
    if (cause instanceof Error error) {
      throw error;
    }
    return new JsonDataException(
        JsonError.INVALID_VALUE, who + " threw " + cause.getClass().getName(), where, cause);
  }

  /** Gives a failure the reader's place, unless it has one. */
  static JsonDataException placed(JsonDataException failure, JsonReader reader) {
    return failure.pointer().isPresent() ? failure : within(reader.path(), failure);
  }

  /** Moves a failure whose place counts from a value to where that value is. */
  static JsonDataException within(JsonPointer value, JsonDataException failure) {
    List<String> tokens = new ArrayList<>(value.tokens());
    failure.pointer().ifPresent(inner -> tokens.addAll(inner.tokens()));
    return new JsonDataException(
        failure.error(), failure.reason(), JsonPointer.of(tokens), failure.getCause());
  }

  /** Lists the names that would have been accepted. */
  static String oneOf(Collection<String> names) {
    return names.stream()
        .limit(MOST_NAMES)
        .map(Messages::quote)
        .collect(Collectors.joining(", ", "one of ", names.size() > MOST_NAMES ? ", ..." : ""));
  }

  /** Lets what a method handle threw go on its way. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : threw("A member", thrown, null);
  }
}
