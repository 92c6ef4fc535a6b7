package org.sluicejson.dom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sluicejson.dom.Fixtures.assertFails;
import static org.sluicejson.dom.Fixtures.feed;
import static org.sluicejson.dom.Fixtures.joined;
import static org.sluicejson.dom.Fixtures.utf8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluicejson.Json;
import org.sluicejson.core.DuplicateKeys;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.testing.ChildJvm;

/** Each input is large enough that quadratic work would run into the time-out. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CostTest {
  private static final int MILLION = 1_000_000;

  @Test
  void aHugeStringFedAByteAtATime() {
    for (String unit : List.of("x", "\\u00e9")) {
      byte[] text = utf8("\"" + unit.repeat(3 * MILLION / unit.length()) + "\"");
      assertEquals(
          3 * MILLION / unit.length(), feed(new StreamParser(), text, 1).asString().length());
    }
  }

  @Test
  void aMillionKeys() {
    JsonObject object = Json.parse(joined("{", MILLION, i -> "\"" + i + "\":" + i, "}")).asObject();
    assertEquals(MILLION, object.size());
    for (int i = 0; i < MILLION; i += 3) {
      assertEquals(i, object.getInt(Integer.toString(i)));
    }
  }

  @Test
  void aMillionRepeatsOfOneKey() {
    assertThat(Json.parse("{" + "\"k\":0,".repeat(MILLION) + "\"k\":1}")).hasToString("{\"k\":1}");
  }

  @Test
  void collidingKeys() {
    List<String> keys = List.of("");
    for (int block = 0; block < 18; block++) {
      keys = keys.stream().flatMap(key -> Stream.of(key + "Aa", key + "BB")).toList();
    }
    String text =
        keys.stream().map(key -> "\"" + key + "\":0").collect(Collectors.joining(",", "{", "}"));
    JsonObject parsed =
        Json.parse(text, ParseOptions.defaults().duplicateKeys(DuplicateKeys.REJECT)).asObject();
    JsonObject copy = new JsonObject(parsed).deepCopy();
    assertThat(parsed.equals(copy)).isTrue();
    keys.forEach(key -> assertEquals(0, parsed.remove(key).asInt()));
    assertThat(parsed).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward", "shuffled", "iterator", "first", "churn"})
  void removingMembersOneByOne(String order) {
    int size = 200_000;
    List<String> keys =
        new ArrayList<>(IntStream.range(0, size).mapToObj(Integer::toString).toList());
    JsonObject object =
        Json.parse(joined("{", size, i -> "\"" + i + "\":null", ",\"last\":1}")).asObject();
    switch (order) {
      case "backward" -> Collections.reverse(keys);
      case "shuffled" -> Collections.shuffle(keys, new Random(6));
      default -> {}
    }
    switch (order) {
      case "iterator" -> object.values().removeIf(JsonValue::isNull);
      case "first" -> keys.forEach(key -> object.remove(object.keySet().iterator().next()));
      case "churn" -> {
        keys.forEach(key -> object.put(key, object.remove(key)));
        keys.forEach(object::remove);
      }
      default -> keys.forEach(object::remove);
    }
    assertThat(object).hasToString("{\"last\":1}");
  }

  @Test
  void filteringAWideArray() {
    JsonArray array = Json.parse("[" + "null,true,".repeat(MILLION / 2) + "1]").asArray();
    array.removeIf(JsonValue::isNull);
    array.removeAll(Set.of(JsonBoolean.TRUE));
    assertThat(array).hasToString("[1]");
  }

  @Test
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void pushingObjectsAtTheEndOfAWideArray() {
    ValueStack stack = new ValueStack();
    for (int i = 0; i < 6 * MILLION; i++) {
      stack.pushNull();
    }
    for (int i = 0; i < 2 * MILLION; i++) {
      stack.pushKey("");
      stack.pushNull();
      stack.pushObject(1);
    }
    stack.pushArray(8 * MILLION);
    assertEquals(8 * MILLION, stack.release().asArray().size());
  }

  @Test
  void longDigitRuns() {
    ParseOptions unlimited = ParseOptions.defaults().maxNumberLength(Integer.MAX_VALUE);
    String digits = "7".repeat(2 * MILLION);
    JsonValue a = feed(new StreamParser(unlimited), utf8(digits + "0e" + digits), 7);
    JsonValue b = Json.parse(digits + "e" + digits.substring(1) + "8", unlimited);
    assertThat(a.equals(b)).isTrue();
    assertEquals(a.hashCode(), b.hashCode());
    assertFails(JsonError.OUT_OF_RANGE, a::asBigInteger);
  }

  @Test
  void endlessInputIsRefusedUnderASmallHeap() throws Exception {
    assertThat(ChildJvm.run("32m", Duration.ofSeconds(80), EndlessInput.class).lines())
        .containsExactly(
            "TOO_DEEP",
            "NUMBER_TOO_LONG",
            "KEY_TOO_LONG",
            "STRING_TOO_LONG",
            "CONTAINER_TOO_LARGE",
            "DOCUMENT_TOO_LARGE",
            "ARENA_FULL");
  }

  /** Prints the error that ends each of several documents that never end. */
  public static final class EndlessInput {
    private EndlessInput() {}

    public static void main(String[] arguments) {
      ParseOptions options = ParseOptions.defaults();
      refuse(new StreamParser(), "", "[");
      refuse(new StreamParser(), "[", "1");
      refuse(new StreamParser(), "{\"", "k");
      refuse(new StreamParser(options.maxStringLength(MILLION)), "\"", "\\n");
      refuse(new StreamParser(options.maxContainerSize(100_000)), "{", "\"k\":0,");
      refuse(new StreamParser(options.maxDocumentLength(MILLION)), "[", "0,");
      StreamParser parser = new StreamParser();
      parser.reset(JsonArena.fixed(MILLION));
      refuse(parser, "[", "[],");
    }

    private static void refuse(StreamParser parser, String start, String unit) {
      byte[] chunk = unit.repeat(1000).getBytes(UTF_8);
      try {
        parser.write(start.getBytes(UTF_8), 0, start.length());
        for (int i = 0; i < MILLION; i++) {
          parser.write(chunk, 0, chunk.length);
        }
      } catch (JsonParseException e) {
        System.out.println(e.error());
      }
    }
  }
}
