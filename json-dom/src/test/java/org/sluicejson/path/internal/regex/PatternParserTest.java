package org.sluicejson.path.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PatternParserTest {
  /** A count compiles its term again for each copy, and only the states are paid for. */
  @Test
  void groupsThatMakeNoStateLeaveNoTerm() {
    Term term = PatternParser.parse("(".repeat(60) + "a" + "){1}".repeat(59) + "){9999}");

    assertThat(term)
        .isInstanceOfSatisfying(
            Term.Repeat.class, repeat -> assertThat(repeat.term()).isInstanceOf(Term.OneOf.class));
  }
}
