package org.sluicejson.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluicejson.edit.Samples.failure;
import static org.sluicejson.edit.Samples.json;

import java.util.Collections;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluicejson.Json;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;

@Timeout(120)
class JsonPatchDiffTest {
  /** Returns the patch between two values, once it has been seen to work. */
  private static JsonArray checkedDiff(JsonValue from, JsonValue to) {
    JsonArray operations = JsonPatch.diff(from, to).toValue();
    assertThat(JsonPatch.of(operations).apply(from)).isEqualTo(to);
    return operations;
  }

  private static JsonArray numbers(int count, IntUnaryOperator element) {
    return IntStream.range(0, count)
        .map(element)
        .mapToObj(JsonNumber::of)
        .collect(JsonArray.collector());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'a':1,'b':[1500,0,0.05]} | {'b':[1.50E3,-0.0,5e-2],'a':1.0} | []
      10e99999999999999999999 | 1e100000000000000000000 | []
      1e400 | 1e401 | [{'op':'replace','path':'','value':1e401}]
      [1,true] | ['1','true'] | [{'op':'replace','path':'/0','value':'1'},{'op':'replace','path':'/1','value':'true'}]
      [] | {} | [{'op':'replace','path':'','value':{}}]
      {'a/b':1} | {'~':null} | [{'op':'remove','path':'/a~1b'},{'op':'add','path':'/~0','value':null}]
      [1,{'a':1},3] | [0,1,{'a':2},3] | [{'op':'add','path':'/0','value':0},{'op':'replace','path':'/2/a','value':2}]
      [1,2,3,4] | [1,4] | [{'op':'remove','path':'/2'},{'op':'remove','path':'/1'}]
      """)
  void findsTheChanges(String from, String to, String expected) {
    assertThat(checkedDiff(json(from), json(to)).toString()).isEqualTo(json(expected).toString());
  }

  @Test
  void turnsAnyValueIntoAnyOther() {
    Random random = new Random(6902);
    for (int round = 0; round < 1_000; round++) {
      JsonValue from = Samples.value(random, 3);
      JsonValue to = round % 3 == 0 ? Samples.value(random, 3) : Samples.changed(random, from);
      assertThat(checkedDiff(from, to).isEmpty())
          .as("%s to %s", from, to)
          .isEqualTo(from.equals(to));
    }
  }

  @Test
  void turnsAnyArrayIntoAnyOther() {
    Random random = new Random(1986);
    for (int round = 0; round < 300; round++) {
      int variety = 1 + random.nextInt(round + 1);
      JsonArray from = numbers(random.nextInt(120), i -> random.nextInt(variety));
      JsonArray to = numbers(random.nextInt(120), i -> random.nextInt(variety));
      assertThat(checkedDiff(from, to).size()).isLessThanOrEqualTo(from.size() + to.size());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "20000, 1", "2, 20", "20000, 500"})
  void makesOneOperationOfEachInsertionOrRemoval(int variety, int insertions) {
    Random random = new Random(variety);
    JsonArray shorter = numbers(10_000, i -> i % variety);
    JsonArray longer = new JsonArray(shorter);
    for (int i = 0; i < insertions; i++) {
      longer.add(random.nextInt(longer.size()), JsonNumber.of(-1));
    }
    assertThat(checkedDiff(shorter, longer).size()).isEqualTo(insertions);
    assertThat(checkedDiff(longer, shorter).size()).isEqualTo(insertions);
  }

  @Test
  void comparesWideArraysWithNothingInOrder() {
    JsonArray from = numbers(30_000, i -> i);
    JsonArray to = new JsonArray(from);
    Collections.reverse(to);
    assertThat(JsonPatch.diff(from, to).apply(from)).isEqualTo(to);
  }

  @Test
  void reachesAChangeUnder200000Arrays() {
    JsonValue from = JsonNumber.of(1);
    JsonValue to = JsonNumber.of(2);
    for (int level = 0; level < 200_000; level++) {
      from = new JsonArray().append(from);
      to = new JsonArray().append(to);
    }
    JsonValue expected =
        Json.array(Json.object("op", "replace", "path", "/0".repeat(200_000), "value", 2));
    assertThat((JsonValue) checkedDiff(from, to)).isEqualTo(expected);
  }

  @Test
  void staysShortWhenEveryLevelChanges() {
    JsonValue from = Json.array();
    JsonValue to = Json.array();
    for (int level = 0; level < 20_000; level++) {
      from = Json.array(1, from);
      to = Json.array(2, to);
    }
    assertThat(checkedDiff(from, to).toString().length()).isLessThan(100 * to.toString().length());
  }

  @Test
  void staysShortWhenMuchChangesUnderALongKey() {
    String key = "k".repeat(100_000);
    JsonValue from = Json.object(key, numbers(5_000, i -> 1));
    JsonValue to = Json.object(key, numbers(5_000, i -> 2));
    assertThat(checkedDiff(from, to).size()).isEqualTo(1);
  }

  @Test
  void comparesKeysAndStringsWhoseHashesCollide() {
    JsonObject from = new JsonObject();
    for (int bits = 1 << 16; bits < 1 << 17; bits++) {
      String key = Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB");
      from.set(key, key);
    }
    JsonObject to = new JsonObject(from).set("new", 1);
    assertThat(JsonPatch.diff(from, to))
        .hasToString("[{\"op\":\"add\",\"path\":\"/new\",\"value\":1}]");
  }

  @Test
  void sharesNoContainerWithTheTarget() {
    JsonValue to = json("[[1]]");
    JsonPatch patch = JsonPatch.diff(json("[]"), to);
    to.at(0).asArray().clear();
    assertThat(patch.apply(json("[]"))).isEqualTo(json("[[1]]"));
  }

  @Test
  void refusesACycleButNotARepeatedChild() {
    JsonArray child = new JsonArray();
    JsonArray parent = Json.array(child, child);
    assertThat(checkedDiff(json("[]"), parent).size()).isEqualTo(2);
    child.add(parent);
    assertThat(failure(() -> JsonPatch.diff(json("[]"), parent)).error())
        .isEqualTo(JsonError.CYCLE);
  }
}
