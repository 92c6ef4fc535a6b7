package org.sluicejson.path.internal.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;

/** An I-Regexp, as the states of an automaton by Thompson's construction. Immutable. */
public final class Regex {
  /** The most characters of a pattern, and the most states once its counts are written out. */
  static final int MAX_SIZE = 20_000;

  static final int MAX_NESTING = 64;

  /** The number of the state that accepts. */
  static final int ACCEPT = 0;

  /**
   * Leads to {@code next} if its term matches. Without a term it is a fork, and leads to both.
   *
   * @param term a {@link Term.OneOf} or a {@link Term.Anchor}
   */
  record State(@Nullable Term term, int next, int other) {}

  final List<State> states = new ArrayList<>();
  final int start;

  private Regex(Term pattern) {
    states.add(new State(null, ACCEPT, ACCEPT));
    start = compile(pattern, ACCEPT);
  }

  /**
   * Compiles a pattern. One that is not I-Regexp matches nothing, as RFC 9535 asks.
   *
   * @throws JsonDataException if it is beyond a limit
   */
  public static Regex of(String pattern) {
    if (pattern.length() > MAX_SIZE) {
      throw beyondLimit("is longer than " + MAX_SIZE + " characters");
    }
    Term term = PatternParser.parse(pattern);
    return new Regex(term != null ? term : new Term.OneOf(c -> false));
  }

  static JsonDataException beyondLimit(String predicate) {
    return new JsonDataException(JsonError.QUERY_TOO_COSTLY, "A regular expression " + predicate);
  }

  /** Returns the number of states, which bounds the work for each character of a text. */
  public int size() {
    return states.size();
  }

  /** Adds the states of a term that {@code next} follows, and returns the first. */
  private int compile(Term term, int next) {
    if (term instanceof Term.Sequence sequence) {
      // Even an empty one takes a state, so that the limit bounds the repeating of it.
      int first = sequence.terms().isEmpty() ? fork(next, next) : next;
      for (int i = sequence.terms().size() - 1; i >= 0; i--) {
        first = compile(sequence.terms().get(i), first);
      }
      return first;
    } else if (term instanceof Term.Choice choice) {
      int first = compile(choice.branches().get(0), next);
      for (Term branch : choice.branches().subList(1, choice.branches().size())) {
        first = fork(first, compile(branch, next));
      }
      return first;
    } else if (term instanceof Term.Repeat repeat) {
      return compileRepeat(repeat, next);
    }
    return add(new State(term, next, next));
  }

  private int compileRepeat(Term.Repeat repeat, int next) {
    int first = next;
    int required = repeat.least();
    if (repeat.most() == Term.Repeat.UNBOUNDED) {
      int loop = fork(next, next);
      int body = compile(repeat.term(), loop);
      states.set(loop, new State(null, body, next));
      first = required-- > 0 ? body : loop;
    } else if (repeat.most() == 0) {
      first = fork(next, next);
    } else {
      for (int i = required; i < repeat.most(); i++) {
        first = fork(compile(repeat.term(), first), next);
      }
    }
    for (int i = 0; i < required; i++) {
      first = compile(repeat.term(), first);
    }
    return first;
  }

  private int fork(int one, int other) {
    return add(new State(null, one, other));
  }

  private int add(State state) {
    if (states.size() == MAX_SIZE) {
      throw beyondLimit("has more than " + MAX_SIZE + " parts once its counts are written out");
    }
    states.add(state);
    return states.size() - 1;
  }
}
