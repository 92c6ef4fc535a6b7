package org.sluicejson.bind.internal.variant;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.bind.internal.call.BindErrors;
import org.sluicejson.bind.internal.call.Codec;
import org.sluicejson.bind.internal.call.CodecSource;
import org.sluicejson.bind.internal.call.Reading;
import org.sluicejson.bind.internal.call.Writing;
import org.sluicejson.bind.internal.model.Variants;
import org.sluicejson.bind.internal.type.JavaType;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.internal.read.Place;

/**
 * Alternatives that are tried in turn. The outcome for each nested container is remembered, as in
 * packrat parsing, so that backtracking never tries one twice and cannot take exponential time.
 */
final class UntaggedCodec extends VariantCodec {
  private static final String CLOSEST = "; the closest fails";

  /** What an alternative meets if it comes back to this type without reading anything. */
  private static final Misfit UNDECIDED = new Misfit("");

  /** The outcome of a value that was read as null. */
  private static final Object NULL = new Object();

  private record Attempt(long offset, Codec type) {}

  /** The outcome of a value that fits nothing. An exception would hold kilobytes for each. */
  private record Misfit(String reason) {}

  private final String fitsNone;

  UntaggedCodec(JavaType type, Variants variants, CodecSource codecs) {
    super(type, variants, codecs);
    fitsNone = "Expected " + oneOfTheNames() + " but found a value that fits none";
  }

  @Override
  public @Nullable Object read(Reading in) {
    Map<Object, Object> outer = in.outcomes;
    in.outcomes = outer != null ? outer : new HashMap<>();
    try {
      return read(in, in.outcomes);
    } finally {
      in.outcomes = outer;
    }
  }

  private @Nullable Object read(Reading in, Map<Object, Object> outcomes) {
    JsonToken kind = in.cursor.expectValue();
    Place start = in.cursor.marks().mark();
    Attempt attempt = new Attempt(in.cursor.offset(), this);
    Object known = outcomes.putIfAbsent(attempt, UNDECIDED);
    if (known instanceof Misfit misfit) {
      throw refusal(misfit, null, in);
    } else if (known != null) {
      in.cursor.skipValue();
      return known == NULL ? null : known;
    }
    try {
      return tryEach(in, start, attempt, outcomes);
    } finally {
      if (kind != JsonToken.BEGIN_OBJECT && kind != JsonToken.BEGIN_ARRAY) {
        outcomes.remove(attempt); // nothing is nested in it, so trying it again is cheap
      }
    }
  }

  private @Nullable Object tryEach(
      Reading in, Place start, Attempt attempt, Map<Object, Object> outcomes) {
    JsonDataException closest = null;
    for (Alternative alternative : byClass.values()) {
      try {
        Object value = in.attempt(alternative.codec(), start);
        outcomes.put(attempt, value == null ? NULL : value);
        return value;
      } catch (JsonDataException e) {
        if (BindErrors.isFatal(e)) {
          throw e;
        } else if (closest == null || reach(e) > reach(closest)) {
          closest = e;
        }
      }
    }
    Misfit misfit = new Misfit(reasonOf(closest));
    // A misfit is also its own key, so that equal ones share their text.
    outcomes.put(attempt, outcomes.computeIfAbsent(misfit, first -> first));
    throw refusal(misfit, closest, in);
  }

  /** Its cause is the innermost failure, so that no chain of causes grows with the depth. */
  private JsonDataException refusal(
      Misfit misfit, @Nullable JsonDataException closest, Reading in) {
    Throwable inner =
        closest != null && closest.reason().contains(CLOSEST) ? closest.getCause() : null;
    return new JsonDataException(
        JsonError.INVALID_VALUE,
        fitsNone + misfit.reason,
        in.cursor.path(),
        inner != null ? inner : closest);
  }

  private static int reach(JsonDataException failure) {
    return failure.pointer().orElse(JsonPointer.root()).tokens().size();
  }

  /** Gives the innermost reason alone, so that the message does not grow with the depth. */
  private static String reasonOf(@Nullable JsonDataException closest) {
    if (closest == null) {
      return "";
    }
    String reason = closest.reason();
    int nested = reason.indexOf(CLOSEST);
    return nested >= 0 ? reason.substring(nested) : CLOSEST + " with: " + reason;
  }

  @Override
  void write(Writing out, Alternative alternative, Object value) {
    out.descend();
    alternative.codec().write(out, value);
    out.ascend();
  }
}
