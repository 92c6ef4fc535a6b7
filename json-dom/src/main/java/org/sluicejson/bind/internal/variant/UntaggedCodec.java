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
import org.sluicejson.core.internal.read.Place;

/**
 * Alternatives that are tried in turn. The outcome for each nested value is remembered, as in
 * packrat parsing, so that backtracking never tries one twice and cannot take exponential time.
 */
final class UntaggedCodec extends VariantCodec {
  /** What an alternative meets if it comes back to this type without reading anything. */
  private static final Outcome UNDECIDED = new Outcome(false, null, null);

  private record Attempt(Place value, Codec type) {}

  /** A value, or else the failure of the alternative that got furthest. */
  private record Outcome(
      boolean fits, @Nullable Object value, @Nullable JsonDataException closest) {}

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
    Attempt attempt = new Attempt(in.cursor.marks().mark(), this);
    Outcome outcome = (Outcome) outcomes.putIfAbsent(attempt, UNDECIDED);
    if (outcome == null) {
      outcome = tryEach(in, attempt.value);
      outcomes.put(attempt, outcome);
    } else if (outcome.fits) {
      in.cursor.skipValue();
    }
    if (!outcome.fits) {
      throw new JsonDataException(
          JsonError.INVALID_VALUE,
          fitsNone + reasonOf(outcome.closest),
          in.cursor.path(),
          outcome.closest);
    }
    return outcome.value;
  }

  private Outcome tryEach(Reading in, Place start) {
    JsonDataException closest = null;
    for (Alternative alternative : byClass.values()) {
      try {
        return new Outcome(true, in.attempt(alternative.codec(), start), null);
      } catch (JsonDataException e) {
        if (BindErrors.isFatal(e)) {
          throw e;
        } else if (closest == null || reach(e) > reach(closest)) {
          closest = e;
        }
      }
    }
    return new Outcome(false, null, closest);
  }

  private static int reach(JsonDataException failure) {
    return failure.pointer().orElse(JsonPointer.root()).tokens().size();
  }

  /** Gives the innermost reason alone, so that the message does not grow with the depth. */
  private static String reasonOf(@Nullable JsonDataException closest) {
    if (closest == null) {
      return "";
    }
    String lead = "; the closest fails";
    int nested = closest.reason().indexOf(lead);
    return nested >= 0 ? closest.reason().substring(nested) : lead + " with: " + closest.reason();
  }

  @Override
  void write(Writing out, Alternative alternative, Object value) {
    out.descend();
    alternative.codec().write(out, value);
    out.ascend();
  }
}
