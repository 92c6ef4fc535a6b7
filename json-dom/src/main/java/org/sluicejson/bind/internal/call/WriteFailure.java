package org.sluicejson.bind.internal.call;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;

/**
 * Gathers the path to a failed write while the stack unwinds. So writing keeps no path, and looks
 * for a cycle only once it has gone too deep.
 */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final JsonDataException failure;

  /** From the root inwards. */
  private final transient Deque<Step> steps = new ArrayDeque<>();

  private record Step(String token, @Nullable Object value) {}

  private WriteFailure(JsonDataException failure) {
    super(null, null, false, false);
    this.failure = failure;
  }

  /** Notes that a failure, which is one of these or a data exception, lies within a child. */
  public static WriteFailure at(String token, @Nullable Object child, RuntimeException failure) {
    WriteFailure result =
        failure instanceof WriteFailure inner
            ? inner
            : new WriteFailure((JsonDataException) failure);
    result.steps.addFirst(new Step(token, child));
    return result;
  }

  JsonDataException toException(@Nullable Object root) {
    Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    enclosing.add(root);
    List<String> tokens = new ArrayList<>();
    for (Step step : steps) {
      tokens.add(step.token);
      if (failure.error() == JsonError.TOO_DEEP
          && step.value != null
          && !enclosing.add(step.value)) {
        return new JsonDataException(
            JsonError.CYCLE,
            "This " + step.value.getClass().getName() + " contains itself",
            JsonPointer.of(tokens));
      }
    }
    return BindErrors.within(JsonPointer.of(tokens), failure);
  }
}
