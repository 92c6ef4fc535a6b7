package org.sluicejson.path.internal.regex;

import java.util.List;
import java.util.function.IntPredicate;

/** A part of a parsed pattern. */
sealed interface Term {
  /** One code point of a set. */
  record OneOf(IntPredicate set) implements Term {}

  /** The start or the end of the text. */
  record Anchor(boolean start) implements Term {}

  record Sequence(List<Term> terms) implements Term {}

  record Choice(List<Term> branches) implements Term {}

  record Repeat(Term term, int least, int most) implements Term {
    static final int UNBOUNDED = Integer.MAX_VALUE;
  }
}
