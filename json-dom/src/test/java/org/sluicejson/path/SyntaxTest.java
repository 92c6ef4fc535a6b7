package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;

/** The expectations follow the grammar in appendix A of RFC 9535, and the types in section 2.4. */
class SyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ .a\t['b']\r\n..c",
        "$._a1.é.🚀.true",
        "$[ 0 , 'a' , * , 1 : 2 : 3 , ? @ ]",
        "$[:][::][1:][:1][::1][ : : ]",
        "$[9007199254740991,-9007199254740991:9007199254740991:-9007199254740991]",
        "$['\\'\"\\/\\\\\\b\\f\\n\\r\\t\\u00Ff\\uD83d\\uDE80\u007f']",
        "$[\"\\\"'\"]",
        "$[?@==-0||@==-0.0e-0||@==1E+2||@==1e02||@==9007199254740992]",
        "$[?! @.a&&! ( @.b )||!match(@,'a')]",
        "$[?1==1&&null!=false]",
        "$[?@ .a [0] == $ ['b']]",
        "$[?length( length(value(@..a)) )==count( $[?@[?@]] )]",
        "$[?match(1,true)]",
        "$[?@[ 0 ]]"
      })
  void acceptsWhatTheGrammarDoes(String query) {
    assertThat(JsonPath.of(query)).hasToString(query);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          `` ¦ 1 ¦ Expected '$' to begin the query but found the end of the query
          ` $` ¦ 1 ¦ Expected '$'
          `$ ` ¦ 2 ¦ Expected '.', '[' or the end of the query but found ' '
          $.a-b ¦ 4 ¦ other names go in brackets and quotes
          /a/0 ¦ 1 ¦ the JSON Pointer /a/0 is $.a[0]
          $.a.length() ¦ 11 ¦ a function stands in a filter
          $[?@.a in [1]] ¦ 8 ¦ JSONPath has only ==
          $[?(@.a and @.b)] ¦ 9 ¦ JSONPath has only ==
          $. a ¦ 3 ¦ Expected a name or '*'
          $.1 ¦ 3 ¦ Expected a name or '*'
          $.. ¦ 4 ¦ Expected a name or '*'
          $.. [0] ¦ 4 ¦ Expected a name or '*'
          $...a ¦ 4 ¦ Expected a name or '*'
          $.[0] ¦ 3 ¦ Expected a name or '*'
          $.\ud800 ¦ 3 ¦ U+D800
          $[] ¦ 3 ¦ Expected a name in quotes, an index, a slice, '*' or '?'
          $[0,] ¦ 5 ¦ Expected a name in quotes
          $[0 1] ¦ 5 ¦ Expected ',' or ']'
          $[\u00a00] ¦ 3 ¦ U+00A0
          $[1:2:3:4] ¦ 8 ¦ Expected ',' or ']'
          $[1.0] ¦ 4 ¦ Expected ',' or ']'
          $[+1] ¦ 3 ¦ Expected a name in quotes
          $[- 1] ¦ 4 ¦ Expected a digit
          $[-0] ¦ 3 ¦ cannot be -0
          $[::-0] ¦ 5 ¦ cannot be -0
          $[01] ¦ 3 ¦ leading zero
          $[9007199254740992] ¦ 3 ¦ must lie between
          $[:-9007199254740992] ¦ 4 ¦ must lie between
          $[::99999999999999999999999] ¦ 5 ¦ must lie between
          $['a ¦ 5 ¦ Expected the closing quote
          $['a\tb'] ¦ 5 ¦ cannot hold U+0009
          $['\\"'] ¦ 5 ¦ after a backslash
          $["\\'"] ¦ 5 ¦ after a backslash
          $['\\U0041'] ¦ 5 ¦ after a backslash
          $['\\u00g1'] ¦ 8 ¦ Expected a hexadecimal digit
          $['\\ud800'] ¦ 4 ¦ half of a surrogate pair
          $['\\udc00\\udc00'] ¦ 4 ¦ half of a surrogate pair
          $['\\ud800\\u0041'] ¦ 4 ¦ half of a surrogate pair
          $[?] ¦ 4 ¦ Expected a query, a literal or a function
          $[?true] ¦ 4 ¦ must be compared
          $[?@&&1] ¦ 7 ¦ must be compared
          $[?!!@] ¦ 5 ¦ Expected a query
          $[?!@==1] ¦ 5 ¦ needs parentheses
          $[?(@)==1] ¦ 7 ¦ Expected ',' or ']'
          $[?(@] ¦ 6 ¦ Expected an operator or ')'
          $[?@=1] ¦ 5 ¦ compare with '=='
          $[?@==1==1] ¦ 8 ¦ Expected ',' or ']'
          $[?@==True] ¦ 7 ¦ a string needs quotes
          $[?@==1.] ¦ 9 ¦ Expected a digit
          $[?@==.1] ¦ 7 ¦ Expected a query
          $[?@==1e+] ¦ 10 ¦ Expected a digit
          $[?@==-01] ¦ 8 ¦ leading zero
          $[?@==[1]] ¦ 7 ¦ Expected a query
          $[?@.*==1] ¦ 4 ¦ must be singular
          $[?1==@..a] ¦ 7 ¦ must be singular
          $[?@[0:1]==1] ¦ 4 ¦ must be singular
          $[?@[0,0]==1] ¦ 4 ¦ must be singular
          $[?@[?@.a].b==1] ¦ 4 ¦ must be singular
          $[?@[ 0]==1] ¦ 4 ¦ no white space inside brackets
          $[?length(@.*)==1] ¦ 11 ¦ must be singular
          $[?length (@)==1] ¦ 4 ¦ '(' right after its name
          $[?length(@)] ¦ 4 ¦ must be compared
          $[?value(@)] ¦ 4 ¦ must be compared
          $[?length(@==1)==1] ¦ 12 ¦ Expected ')' after the arguments of length()
          $[?length(match(@,'a'))==1] ¦ 11 ¦ is not a value
          $[?count(value(@))==1] ¦ 10 ¦ Expected a query as the argument of count()
          $[?match(@)] ¦ 11 ¦ the pattern of match()
          $[?search(@,'a')==true] ¦ 4 ¦ is not a value
          $[?size(@)==1] ¦ 4 ¦ There is no function "size"
          """)
  void refusesTheRestWithItsPlace(String query, int column, String words) {
    JsonParseException failure = failureOf(query);

    assertThat(failure.error()).isEqualTo(JsonError.INVALID_QUERY);
    assertThat(failure).hasMessageContaining(words);
    assertThat(failure.location().column()).isEqualTo(column);
  }

  @Test
  void aPlaceCountsBytesLinesAndCharactersAsInJson() {
    assertThat(failureOf("$.é\r\n.🚀!").location()).isEqualTo(new JsonLocation(11, 2, 3));
  }

  @Test
  void lengthAndNestingAreLimited() {
    String longest = "$" + ".a".repeat(8190) + ".ab";
    String deepest = "$" + "[?@".repeat(64) + "]".repeat(64);

    assertThat(Ways.select(longest, "{\"a\":{}}")).isEqualTo("[]");
    assertThat(Ways.select(deepest, "[".repeat(65) + "]".repeat(65))).hasSize(130);
    assertThat(
            new String[] {
              longest + "c",
              "$" + "[?@".repeat(65) + "]".repeat(65),
              "$[?" + "(".repeat(9000),
              "$[?" + "length(".repeat(2000)
            })
        .allMatch(query -> failureOf(query).error() == JsonError.QUERY_TOO_COSTLY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          $..a[*][0][1:9:2] ¦ false
          $[::-1][5:1:-1] ¦ false
          $[?@[-1] == 1] ¦ false
          $[-1] ¦ true
          $..[-2:] ¦ true
          $[:-1] ¦ true
          $[::-2] ¦ true
          $[?@[?@ == $.a]] ¦ true
          """)
  void tellsWhetherItLooksBack(String query, boolean looksBack) {
    assertThat(JsonPath.of(query).looksBack()).isEqualTo(looksBack);
  }

  @Test
  void isSerializedAsItsTextAndLimit() throws IOException, ClassNotFoundException {
    JsonPath path = JsonPath.of("$[?match(@, 'a+')]").maxResults(7);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(path);
    }

    JsonPath copy =
        (JsonPath)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy).isEqualTo(path).isNotEqualTo(JsonPath.of(path.toString()));
    assertThat(copy.select(Json.array("aa", "b"))).hasToString("[\"aa\"]");
  }

  private static JsonParseException failureOf(String query) {
    return catchThrowableOfType(JsonParseException.class, () -> JsonPath.of(query));
  }
}
