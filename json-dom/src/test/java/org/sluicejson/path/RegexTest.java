package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.dom.JsonArray;

/** I-Regexp, against RFC 9485 and, where the dialects agree, the JDK. */
class RegexTest {
  private static final JsonPath MATCH = JsonPath.of("$[?match(@[1], @[0])]");
  private static final JsonPath SEARCH = JsonPath.of("$[?search(@[1], @[0])]");

  private final Random random = new Random(9485);

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          . ¦ 🚀 ¦ true
          .. ¦ 🚀 ¦ false
          [🚀-🚂] ¦ 🚁 ¦ true
          [-a] ¦ - ¦ true
          [a-] ¦ - ¦ true
          [--] ¦ - ¦ true
          [^-] ¦ - ¦ false
          [a^$.*(|&&] ¦ & ¦ true
          [\\--\\.] ¦ . ¦ true
          [c-ea-zb-c] ¦ y ¦ true
          [^\\p{L}\\P{Nd}] ¦ 7 ¦ true
          \\(\\)\\*\\+\\-\\.\\?\\[\\\\\\]\\^\\{\\|\\} ¦ ()*+-.?[\\]^{|} ¦ true
          a{02} ¦ aa ¦ true
          ()|a ¦ `` ¦ true
          ^a.*c$ ¦ abc ¦ true
          a^b$c ¦ a^b$c ¦ true
          ^+ ¦ ^^ ¦ true
          """)
  void matches(String pattern, String text, boolean expected) {
    assertThat(holds(MATCH, pattern, text)).isEqualTo(expected);
  }

  @Test
  void onlyTheTwoLineEndsEscapeADot() {
    assertThat(holds(SEARCH, ".", "\r\n")).isFalse();
    assertThat(holds(MATCH, "...", "\u0085\u2028\u2029")).isTrue();
    assertThat(holds(MATCH, "\\r[^a]\\t", "\r\n\t")).isTrue();
    assertThat(holds(SEARCH, "a$", "a\n")).isFalse();
    assertThat(holds(SEARCH, "^a", "\na")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\d",
        "\\w",
        "\\s",
        "\\b",
        "\\$",
        "\\",
        "(a)\\1",
        "(?:a)",
        "(?i)a",
        "a*?",
        "a++",
        "a{,2}",
        "a{2,1}",
        "a{",
        "a{1",
        "}",
        "]",
        "(",
        ")",
        "*",
        "[]",
        "[^]",
        "[a",
        "[b-a]",
        "[a-b-c]",
        "[[a]]",
        "[a-\\p{L}]",
        "[\\p{L}-a]",
        "\\pL",
        "\\p{}",
        "\\p{Cs}",
        "\\p{l}",
        "\\p{LuL}",
        "\\p{IsBasicLatin}",
        "\ud800"
      })
  void aPatternOfAnotherDialectMatchesNothing(String pattern) {
    assertThat(holds(SEARCH, "a|" + pattern, "a")).isFalse();
  }

  @Test
  void categoriesAreTheJdks() {
    String names =
        "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp"
            + " S Sm Sc Sk So C Cc Cf Co Cn";
    JsonArray samples = new JsonArray();
    long typesSeen = 0;
    for (int c = Character.MAX_CODE_POINT; c >= 0; c--) {
      if ((typesSeen >> Character.getType(c) & 1) == 0) {
        typesSeen |= 1L << Character.getType(c);
        samples.append(Character.toString(c));
      }
    }
    for (String name : List.of(names.split(" ", -1))) {
      for (String pattern : List.of("\\p{" + name + "}", "\\P{" + name + "}")) {
        assertThat(JsonPath.of("$[?match(@, '\\" + pattern + "')]").select(samples))
            .isNotEmpty()
            .isEqualTo(samples.stream().filter(c -> c.asString().matches(pattern)).toList());
      }
    }
  }

  @Test
  void randomPatternsAgreeWithTheJdk() {
    for (int round = 0; round < 3_000; round++) {
      String pattern = pattern(3);
      Pattern peer = Pattern.compile(pattern);
      String text = "";
      for (int i = 0; i < 6; i++, text += oneOf("a", "a", "b", "c")) {
        assertThat(holds(MATCH, pattern, text))
            .as("%s matches %s", pattern, text)
            .isEqualTo(peer.matcher(text).matches());
        assertThat(holds(SEARCH, pattern, text))
            .as("%s is in %s", pattern, text)
            .isEqualTo(peer.matcher(text).find());
      }
    }
  }

  private String pattern(int depth) {
    String quantifier = oneOf("", "", "*", "+", "?", "{0}", "{2}", "{0,2}", "{1,3}", "{2,}");
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> oneOf("a", "b", ".", "[ab]", "[^a]", "[b-c]") + quantifier;
      case 1 -> pattern(depth - 1) + "|" + pattern(depth - 1);
      case 2 -> "(" + pattern(depth - 1) + ")" + quantifier;
      default -> pattern(depth - 1) + pattern(depth - 1);
    };
  }

  /** Backtracking would outlast the test, and quadratic work would exceed the query's budget. */
  @ParameterizedTest
  @ValueSource(strings = {"(a*)*b", "(a|a)+b", "(a?){9}a*b", "(.*a){5}b"})
  void takesLinearTime(String pattern) {
    String text = "a".repeat(300_000);

    assertThat(holds(MATCH, pattern, text)).isFalse();
    assertThat(holds(SEARCH, pattern, text)).isFalse();
    assertThat(holds(MATCH, pattern, text + "b")).isTrue();
  }

  @Test
  void aPatternBeyondTheLimitsIsAnErrorAndNotAMismatch() {
    for (String pattern :
        List.of(
            "((a{99}){99}){99}",
            "(((){9999}){9999}){9999}",
            "((a{0}){9999}){9999}",
            "a{99999999999999999999}",
            "(".repeat(65) + ")".repeat(65))) {
      assertThatExceptionOfType(JsonParseException.class)
          .isThrownBy(() -> JsonPath.of("$[?match(@, '" + pattern + "')]"))
          .matches(e -> e.error() == JsonError.QUERY_TOO_COSTLY && e.location().column() == 13);
      assertThatExceptionOfType(JsonDataException.class)
          .isThrownBy(() -> holds(MATCH, pattern, "a"))
          .matches(e -> e.error() == JsonError.QUERY_TOO_COSTLY);
    }
  }

  private static boolean holds(JsonPath function, String pattern, String text) {
    return !function.select(new JsonArray().append(Json.array(pattern, text))).isEmpty();
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
