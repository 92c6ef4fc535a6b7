package org.sluicejson.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sluicejson.core.Outcome.JSON5;
import static org.sluicejson.core.Outcome.STRICT;
import static org.sluicejson.core.Outcome.latin1;

import org.junit.jupiter.api.Test;

/** Advice that does not apply misleads, so each hint stands beside input that must lack it. */
class HintsTest {
  @Test
  void anotherFormatIsGuessedOnlyAtTheStart() {
    assertOnlyFirst(STRICT, "gzip", "\037\213", "?");
    assertOnlyFirst(STRICT, "gzip", "\037\213", "[\037");
    assertOnlyFirst(STRICT, "HTML", "<html>", "?");
    assertOnlyFirst(STRICT, "HTML", "<html>", "[<");
    assertOnlyFirst(STRICT, "'data:'", "data: 1", "[data");
    assertOnlyFirst(STRICT, "otherwise a string", "data: 1", ": comment");
  }

  @Test
  void anOptionIsNamedOnlyWhereItWouldHelp() {
    assertOnlyFirst(STRICT, "allowJson5 accepts that escape", "\"\\'\"", "\"\\u'\"");
    assertOnlyFirst(STRICT, "allowInvalidUtf8", "[\"\377\"]", "[\377]");
  }

  @Test
  void aBareKeyIsSuspectedOnlyWhereNoPunctuationStands() {
    assertOnlyFirst(JSON5, "needs quotes", "{a-b:1}", "{a{");
  }

  @Test
  void aCommaIsMissedBeforeAnyValue() {
    for (String value : new String[] {"{}", "[]", "0", "null"}) {
      assertOnlyFirst(STRICT, "comma", "[1 " + value + "]", "[1 ?]");
    }
  }

  @Test
  void invisibleCharactersAreNamed() {
    assertOnlyFirst(STRICT, "may only begin a document", "[\357\273\277]", "[?]");
    assertOnlyFirst(STRICT, "with an ordinary space", "[\302\240]", "[?]");
    assertOnlyFirst(STRICT, "write it as \\t", "\"\t\"", "\"\b\"");
  }

  @Test
  void anyDigitAfterALeadingZeroIsNamed() {
    assertOnlyFirst(STRICT, "leading zero", "[00]", "[0/]");
    assertOnlyFirst(STRICT, "leading zero", "[09]", "[0:]");
  }

  @Test
  void aMisspeltWordIsCompletedOnlyIfItWouldBeAccepted() {
    assertOnlyFirst(STRICT, "the rest of 'false'", "[fals]", "[Fals]");
    assertOnlyFirst(STRICT, "the rest of 'null'", "[nul]", "[Na]");
    assertOnlyFirst(STRICT, "the rest of 'true'", "[tone]", "[Inf]");
    assertOnlyFirst(JSON5, "the rest of 'NaN'", "[Nao]", "[Non]");
    assertOnlyFirst(STRICT, "Python", "[None]", "[none]");
  }

  @Test
  void aCutCommentAsksForItsEndOnlyOnceItHasBegun() {
    assertOnlyFirst(JSON5, "'*/'", "[/* cut", "[/");
  }

  @Test
  void aContainerThatIsTooLargeIsNamedForWhatItIs() {
    assertOnlyFirst(JSON5.maxContainerSize(1), "Object with more", "{a:1,b:2}", "[1,2]");
  }

  private static void assertOnlyFirst(ParseOptions options, String hint, String bad, String other) {
    String message = Outcome.of(latin1(bad), options).message();
    assertTrue(message.contains(hint), message);
    String otherMessage = Outcome.of(latin1(other), options).message();
    assertFalse(otherMessage.isEmpty() || otherMessage.contains(hint), otherMessage);
  }
}
