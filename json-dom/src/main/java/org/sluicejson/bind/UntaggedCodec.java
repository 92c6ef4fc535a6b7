package org.sluicejson.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonPointer;
import org.sluicejson.core.JsonReader;

/**
 * Alternatives that are tried in turn. The outcome for each nested value is remembered, as in
 * packrat parsing, so that backtracking never tries one twice and cannot take exponential time.
 */
final class UntaggedCodec extends VariantCodec {
  /**
   * The outcomes for each reader that is inside an untagged value. They are kept by reader, so that
   * they survive a user's codec, which passes on nothing else.
   */
  private static final Map<JsonReader, Map<Attempt, Outcome>> IN_PROGRESS =
      new ConcurrentHashMap<>();

  /** What an alternative meets if it comes back to this type without reading anything. */
  private static final Outcome UNDECIDED = new Outcome(false, null, null);

  private record Attempt(JsonReader.Mark value, Codec type) {}

  /** A value, or else the failure of the alternative that got furthest. */
  private record Outcome(
      boolean fits, @Nullable Object value, @Nullable JsonDataException closest) {}

  UntaggedCodec(Class<?> base, Map<String, Family.Alternative> alternatives) {
    super(base, alternatives);
  }

  @Override
  @Nullable Object read(Reading in) {
    Map<Attempt, Outcome> outcomes = IN_PROGRESS.get(in.reader);
    if (outcomes != null) {
      return read(in, outcomes);
    }
    outcomes = new HashMap<>();
    try {
      IN_PROGRESS.put(in.reader, outcomes);
      return read(in, outcomes);
    } finally {
      IN_PROGRESS.remove(in.reader);
    }
  }

  private @Nullable Object read(Reading in, Map<Attempt, Outcome> outcomes) {
    Attempt attempt = new Attempt(in.reader.mark(), this);
    Outcome outcome = outcomes.putIfAbsent(attempt, UNDECIDED);
    if (outcome == null) {
      outcome = tryEach(in, attempt.value);
      outcomes.put(attempt, outcome);
    } else if (outcome.fits) {
      in.reader.skipValue();
    }
    if (!outcome.fits) {
      List<String> names = alternatives.values().stream().map(Family.Alternative::name).toList();
      throw new JsonDataException(
          JsonError.INVALID_VALUE,
          "Expected " + Failures.oneOf(names) + " but found a value that fits none",
          in.reader.path(),
          outcome.closest);
    }
    return outcome.value;
  }

  private Outcome tryEach(Reading in, JsonReader.Mark start) {
    int top = in.top;
    int depth = in.depth;
    int open = in.open;
    int patience = in.patience;
    JsonDataException closest = null;
    for (Family.Alternative alternative : alternatives.values()) {
      try {
        in.descend(); // it takes as much of the stack as a level does
        return new Outcome(true, alternative.codec().get().read(in), null);
      } catch (JsonDataException e) {
        if (Failures.isFatal(e)) {
          throw e;
        } else if (closest == null || reach(e) > reach(closest)) {
          closest = e;
        }
        in.reader.rewind(start);
        in.open = open;
        in.patience = patience;
      } finally {
        in.top = top;
        in.depth = depth;
      }
    }
    return new Outcome(false, null, closest);
  }

  private static int reach(JsonDataException failure) {
    return failure.pointer().orElse(JsonPointer.root()).tokens().size();
  }

  @Override
  void write(Writing out, Object value) {
    out.descend();
    alternativeOf(value).codec().get().write(out, value);
    out.depth--;
  }
}
