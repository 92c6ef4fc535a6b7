package org.sluicejson.core.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A wrong match would bind a value to another member, and a missed one would only be slow. */
class KeyWordsTest {
  private static final String LONGEST = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJK";

  @Test
  void aKeyOfAnyLengthMatchesItselfAndNothingThatDiffersInOneByte() {
    for (int length = 0; length <= LONGEST.length(); length++) {
      String key = LONGEST.substring(0, length);
      KeyWords words = requireNonNull(KeyWords.of(key));
      String label = "\"" + key + "\":";
      byte[] window = ("{" + label + "1}" + " ".repeat(64)).getBytes(UTF_8);
      assertTrue(words.standsAt(window, 1), key);
      for (int at = 1; at <= label.length(); at++) {
        byte[] other = window.clone();
        other[at] = '_';
        assertFalse(words.standsAt(other, 1), key + " changed at " + at);
      }
    }
  }

  @Test
  void aKeyThatIsLongerOrNotPlainIsNotPrepared() {
    for (String key : List.of(LONGEST + "L", "a\"b", "a\\b", "a\n", "é", "\uD800")) {
      assertNull(KeyWords.of(key), key);
    }
  }
}
