package org.sluicejson.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;

/** Streams select what a tree does, whatever the query and wherever the input is split. */
class RandomQueriesTest {
  private static final int ROUNDS = 2_500;

  private final Random random = new Random(9535);

  @Test
  void streamsSelectWhatATreeDoes() {
    compare(ParseOptions.defaults().allowComments(true), false);
  }

  @Test
  void theyDoSoWithRepeatedKeysIfTheFirstWins() {
    compare(
        ParseOptions.defaults().allowComments(true).duplicateKeys(DuplicateKeys.FIRST_WINS), true);
  }

  private void compare(ParseOptions options, boolean repeats) {
    int fruitful = 0;
    for (int round = 0; round < ROUNDS; round++) {
      JsonPath path = JsonPath.of("$" + segments(3, 2));
      String json = random.nextInt(20) == 0 ? value(0, repeats) : container(3, repeats);
      int longest = 1 + random.nextInt(random.nextBoolean() ? 4 : 60);
      Ways.assertStreamsAgree(path, json, options, () -> 1 + random.nextInt(longest));
      fruitful += path.select(Json.parse(json, options)).isEmpty() ? 0 : 1;
    }
    assertThat(fruitful).isGreaterThan(ROUNDS / 3);
  }

  @Test
  void everySmallSliceStreamsAsItSelects() {
    String[] bounds = {"", "-4", "-2", "-1", "0", "1", "3"};
    for (String start : bounds) {
      for (String end : bounds) {
        for (int step = -3; step <= 3; step++) {
          JsonPath path = JsonPath.of("$[" + start + ":" + end + ":" + step + "]");
          JsonArray array = new JsonArray();
          while (array.size() < 8) {
            Ways.assertStreamsAgree(path, array.toString(), ParseOptions.defaults(), () -> 5);
            array.append(array.size());
          }
        }
      }
    }
  }

  private String value(int depth, boolean repeats) {
    return depth > 0 && random.nextInt(4) > 0
        ? container(depth - 1, repeats)
        : oneOf("0", "1", "2", "1.0", "-1e1", "\"a\"", "\"\\u00e9\\n\"", "true", "null", "\"\"");
  }

  private String container(int depth, boolean repeats) {
    Supplier<String> child = () -> oneOf("", "", " ", "\n ", "/*]*/") + value(depth, repeats);
    if (random.nextBoolean()) {
      return "[" + join(random.nextInt(5), ",", child) + "]";
    }
    Stream<String> keys = Stream.generate(() -> oneOf("a", "a", "b", "c", "é")).limit(5);
    return (repeats ? keys : keys.distinct())
        .filter(key -> random.nextInt(5) > 0)
        .map(key -> '"' + (random.nextBoolean() ? key : key.replace("a", "\\u0061")) + "\":")
        .map(label -> label + child.get())
        .collect(Collectors.joining(",", "{", "}"));
  }

  private String segments(int most, int nesting) {
    return join(random.nextInt(most + 1), "", () -> segment(nesting));
  }

  private String segment(int nesting) {
    String dots = random.nextInt(5) == 0 ? ".." : "";
    int selectors = random.nextInt(4) == 0 ? 2 + random.nextInt(2) : 1;
    return dots + "[" + join(selectors, ",", () -> selector(nesting)) + "]";
  }

  private String selector(int nesting) {
    return switch (random.nextInt(nesting > 0 ? 9 : 5)) {
      case 0, 1 -> oneOf("'a'", "'a'", "'b'", "'é'");
      case 2 -> "*";
      case 3 -> oneOf("0", "1", "-1", "-2");
      case 4 -> bound() + ":" + bound() + ":" + bound();
      default -> "?" + condition(nesting - 1);
    };
  }

  private String bound() {
    return random.nextBoolean() ? "" : Integer.toString(random.nextInt(7) - 3);
  }

  private String condition(int nesting) {
    return switch (random.nextInt(9)) {
      case 0 -> condition(nesting) + oneOf("&&", "||") + condition(nesting);
      case 1 -> "!(" + condition(nesting) + ")";
      case 2 -> query(nesting);
      case 3, 4 -> singular();
      case 5 -> oneOf("match(", "search(") + singular() + "," + oneOf("'a|é.*'", singular()) + ")";
      default -> operand(nesting) + oneOf("==", "!=", "!=", "<", "<=", ">=") + operand(nesting);
    };
  }

  private String operand(int nesting) {
    return switch (random.nextInt(8)) {
      case 0 -> oneOf("count(", "value(") + query(nesting) + ")";
      case 1 -> "length(" + singular() + ")";
      case 2, 3 -> oneOf("0", "1", "'a'", "null");
      default -> singular();
    };
  }

  private String query(int nesting) {
    return oneOf("@", "@", "@", "$") + segments(2, nesting);
  }

  private String singular() {
    return oneOf("@", "@", "$")
        + oneOf("", ".a", ".a", ".b", ".c", ".a.b", ".b.a", ".a.a.a", "[0]", ".a[-1]");
  }

  private static String join(int count, String separator, Supplier<String> part) {
    return Stream.generate(part).limit(count).collect(Collectors.joining(separator));
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
