package org.sluicejson.path.internal.regex;

import java.util.function.LongConsumer;

/**
 * Runs a {@link Regex} in all of its states at once, so it never goes back in the text. One thread
 * at a time may use it.
 */
public final class RegexMatcher {
  private final Regex regex;
  private final LongConsumer meter;

  /** The states that have been reached at the current place, in the order found. */
  private int[] reached;

  private int count;
  private int[] before;

  /** For each state, the last round in which it was reached. */
  private final long[] rounds;

  private long round;

  /**
   * Creates a matcher.
   *
   * @param meter is told the number of states visited, and may throw
   */
  public RegexMatcher(Regex regex, LongConsumer meter) {
    this.regex = regex;
    this.meter = meter;
    reached = new int[regex.size()];
    before = new int[regex.size()];
    rounds = new long[regex.size()];
  }

  /** Returns whether the pattern matches the whole text, or else any part of it. */
  public boolean matches(String text, boolean whole) {
    beginRound();
    for (int at = 0; ; ) {
      if (at == 0 || !whole) {
        reach(regex.start);
      }
      boolean atEnd = at == text.length();
      followForks(at == 0, atEnd);
      meter.accept(count);
      boolean accepts = rounds[Regex.ACCEPT] == round;
      if (atEnd || count == 0 || (accepts && !whole)) {
        return accepts;
      }
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      consume(c);
    }
  }

  private void beginRound() {
    round++;
    count = 0;
  }

  private void followForks(boolean atStart, boolean atEnd) {
    for (int i = 0; i < count; i++) {
      Regex.State state = regex.states.get(reached[i]);
      if (state.term() == null
          || (state.term() instanceof Term.Anchor anchor && (anchor.start() ? atStart : atEnd))) {
        reach(state.next());
        reach(state.other());
      }
    }
  }

  private void consume(int c) {
    int[] current = reached;
    int size = count;
    reached = before;
    before = current;
    beginRound();
    for (int i = 0; i < size; i++) {
      Regex.State state = regex.states.get(current[i]);
      if (state.term() instanceof Term.OneOf one && one.set().test(c)) {
        reach(state.next());
      }
    }
  }

  private void reach(int state) {
    if (rounds[state] != round) {
      rounds[state] = round;
      reached[count++] = state;
    }
  }
}
