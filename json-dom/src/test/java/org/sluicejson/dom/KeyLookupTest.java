package org.sluicejson.dom;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.sluicejson.Json;
import org.sluicejson.core.WriteOptions;

/** An object finds its keys by a search, an index or a map, as their number and hashes suggest. */
class KeyLookupTest {
  private static final List<IntFunction<String>> KINDS_OF_KEY =
      List.of(n -> "k" + n, KeyLookupTest::withOneHash);

  /** "Aa" and "BB" have the same hash, and so have all strings made of equally many of them. */
  private static String withOneHash(int n) {
    return Integer.toBinaryString(256 + n).replace("0", "Aa").replace("1", "BB");
  }

  @Test
  void changesAndLookUpsAgreeWithAMap() {
    Random random = new Random(1);
    for (IntFunction<String> keys : KINDS_OF_KEY) {
      JsonObject object = new JsonObject();
      Map<String, JsonValue> expected = new LinkedHashMap<>();
      for (int step = 0; step < 1500; step++) {
        String key = keys.apply(random.nextInt(200));
        if (random.nextInt(4) == 0) {
          assertEquals(expected.remove(key), object.remove(key));
        } else {
          assertEquals(
              expected.put(key, JsonNumber.of(step)), object.put(key, JsonNumber.of(step)));
        }
        String other = keys.apply(random.nextInt(200));
        assertEquals(expected.get(other), object.get(other));
      }
      assertEquals(List.copyOf(expected.keySet()), List.copyOf(object.keySet()));
      assertEquals(
          new JsonObject(new TreeMap<>(expected)).toString(),
          Json.serialize(object, WriteOptions.defaults().sortKeys(true)));
    }
  }

  @Test
  void aRepeatedKeyIsOneMemberOfAnObjectOfAnySize() {
    for (IntFunction<String> keys : KINDS_OF_KEY) {
      for (int size : new int[] {1, 63, 64, 65, 150}) {
        StringJoiner members = new StringJoiner(",");
        for (int n = 0; n < size; n++) {
          members.add('"' + keys.apply(n) + "\":" + n);
        }
        JsonObject distinct = Json.parse("{" + members + "}").asObject();
        JsonObject repeated =
            Json.parse("{" + members + ",\"" + keys.apply(0) + "\":-1}").asObject();
        assertEquals(size, repeated.size());
        for (int n = 0; n < size; n++) {
          assertEquals(n, distinct.getInt(keys.apply(n)));
          assertEquals(n == 0 ? -1 : n, repeated.getInt(keys.apply(n)));
        }
      }
    }
  }
}
