package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonValue;

/** What queries select, by the rules of RFC 9535. Each case runs on a tree and on streams. */
class SelectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          $ ¦ 7 ¦ [7]
          $.* ¦ 7 ¦ []
          $[1,0,1,*] ¦ [5,6] ¦ [6,5,6,5,6]
          $['0',0] ¦ {"0":1} ¦ [1]
          $[-3,-2,2] ¦ [5,6] ¦ [5]
          $[5:1:-2] ¦ [0,1,2,3,4,5,6] ¦ [5,3]
          $[::-1] ¦ [0,1,2] ¦ [2,1,0]
          $[::0] ¦ [0,1,2] ¦ []
          $[1::9007199254740991] ¦ [0,1,2] ¦ [1]
          $..* ¦ [[1,[2]],3] ¦ [[1,[2]],3,1,[2],2]
          $..a..b ¦ {"a":{"a":{"b":1}}} ¦ [1,1]
          $[?@.a] ¦ [{"a":null},{"a":false},{}] ¦ [{"a":null},{"a":false}]
          $[?@.x==@.y] ¦ [1,{"x":null}] ¦ [1]
          $[?@.x<=@.y] ¦ [1,{"x":true,"y":true},{"x":false,"y":true}] ¦ [1,{"x":true,"y":true}]
          $[?@.x!=1] ¦ [{},{"x":1.0},{"x":"1"}] ¦ [{},{"x":"1"}]
          $[?@==$[0]] ¦ [{"a":[1],"b":2},{"b":2.0,"a":[1]},{"a":[1],"c":2}] ¦ [{"a":[1],"b":2},{"b":2.0,"a":[1]}]
          $[?@>1||@<0&&@<-5] ¦ [2,-1,-6] ¦ [2,-6]
          $[?@<'\\uffff'] ¦ ["🚀","～",""] ¦ ["～",""]
          $[?length(@)==2] ¦ ["🚀","🚀é",[0,0],{"a":0,"b":0},22] ¦ ["🚀é",[0,0],{"a":0,"b":0}]
          $[?length(@)==length(true)] ¦ [1,"a"] ¦ [1]
          $[?count(@[0,0])==2] ¦ [[7],[]] ¦ [[7]]
          $[?value(@.*)==7] ¦ [[7],[7,7]] ¦ [[7]]
          $.a[?@>$.b.c] ¦ {"a":[1,3],"b":{"c":2}} ¦ [3]
          $[?match(@.s,@.p)].s ¦ [{"s":"a","p":"a"},{"s":"a","p":"b"},{"s":"b","p":"b"}] ¦ ["a","b"]
          """)
  void selects(String query, String document, String expected) {
    assertThat(Ways.select(query, document)).isEqualTo(expected);
  }

  @Test
  void numbersCompareExactly() {
    List<String> numbers =
        List.of(
            "0",
            "-0.0",
            "1e-400",
            "10e-401",
            "2e-400",
            "-1e-400",
            "0.1",
            "0.10000000000000000001",
            "9007199254740992",
            "9007199254740993",
            "-9007199254740993",
            "-9007199254740992.5",
            "1e400",
            "0.011e402",
            "-1e400",
            "-2e400",
            "9.9e399");
    for (String left : numbers) {
      for (String right : numbers) {
        int order = new BigDecimal(left).compareTo(new BigDecimal(right));
        assertThat(Ways.select("$[?@<" + right + "]", "[" + left + "]"))
            .isEqualTo(order < 0 ? "[" + left + "]" : "[]");
        assertThat(Ways.select("$[?@>=" + right + "]", "[" + left + "]"))
            .isEqualTo(order >= 0 ? "[" + left + "]" : "[]");
      }
    }
    String huge = "9".repeat(30);
    assertThat(Ways.select("$[?@<1e" + huge + "1]", "[9e" + huge + "0,1e" + huge + "2]"))
        .isEqualTo("[9e" + huge + "0]");
  }

  @Test
  void infinitiesLieBeyondAllNumbersAndNanIsInNoOrder() {
    ParseOptions options = ParseOptions.defaults().allowInfinityAndNan(true);
    String numbers = "[NaN,Infinity,-Infinity,1e999]";

    assertThat(Ways.select("$[?@>1e999]", numbers, options)).isEqualTo("[Infinity]");
    assertThat(Ways.select("$[?@<-1e999]", numbers, options)).isEqualTo("[-Infinity]");
    assertThat(Ways.select("$[?@<$[1]]", numbers, options)).isEqualTo("[-Infinity,1e999]");
  }

  @Test
  void json5IsSelectedAsItsTreeIs() {
    String text = "{a: [0x1F, .5, +1, -Infinity, +NaN, 'x\\\ny', {b: 5., /* c */},], 'é': 0}";

    assertThat(Ways.select("$.a[*]", text, ParseOptions.defaults().allowJson5(true)))
        .startsWith("[31,0.5,1,-Infinity,NaN,\"xy\",{\"b\":5");
  }

  @Test
  void aMatchKnowsItsPlace() {
    JsonValue tree = Json.object("'\\\b\f\n\r\t\u000b\"/~é\u007f", Json.array(0, 1));

    JsonPathMatch match = JsonPath.of("$.*[-1]").selectMatches(tree).get(0);

    assertThat(match.normalizedPath())
        .isEqualTo("$['\\'\\\\\\b\\f\\n\\r\\t\\u000b\"/~é\u007f'][1]");
    assertThat(match.pointer().tokens()).containsExactly("'\\\b\f\n\r\t\u000b\"/~é\u007f", "1");
    assertThat(JsonPath.of(match.normalizedPath()).select(tree)).containsExactly(match.value());
  }

  @Test
  void aTreeGivesItsOwnValues() {
    JsonValue tree = Json.parse("{\"a\":[{}]}");

    JsonPath.of("$.a[0]").select(tree).get(0).asObject().set("b", 1);

    assertThat(tree).hasToString("{\"a\":[{\"b\":1}]}");
  }

  @Test
  void noDepthOverflowsTheStack() {
    int depth = 100_000;
    String text = "[".repeat(depth) + "{\"a\":1}" + "]".repeat(depth);
    ParseOptions options = ParseOptions.defaults().maxDepth(Integer.MAX_VALUE);
    JsonValue tree = Json.parse(text, options);

    for (String query : List.of("$..a", "$..[?@==1]", "$[?@==$[0]]..a")) {
      JsonPath path = JsonPath.of(query);
      assertThat(path.select(tree)).hasToString("[1]");
      assertThat(path.streamMatches(JsonSource.of(text), options))
          .map(match -> match.pointer().tokens().size())
          .containsExactly(depth + 1);
    }
  }

  @Test
  void descendingIntoACycleIsAnError() {
    JsonArray loop = new JsonArray();
    loop.add(new JsonArray().append(loop));

    assertThat(JsonPath.of("$[0][0][0][0]").select(loop).size()).isOne();
    assertThatExceptionOfType(JsonDataException.class)
        .isThrownBy(() -> JsonPath.of("$..a").select(loop))
        .matches(e -> e.error() == JsonError.CYCLE);
  }
}
