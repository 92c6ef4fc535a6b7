package org.sluicejson.bench.growth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.sluicejson.bench.growth.Texts.array;
import static org.sluicejson.bench.growth.Texts.nested;
import static org.sluicejson.bench.growth.Texts.object;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.sluicejson.Json;
import org.sluicejson.bench.growth.Targets.Branch;
import org.sluicejson.bench.growth.Targets.Count;
import org.sluicejson.bench.growth.Targets.Link;
import org.sluicejson.bench.growth.Targets.Tagged;
import org.sluicejson.bench.growth.Targets.Untagged;
import org.sluicejson.bind.ChunkBinder;
import org.sluicejson.bind.JsonMapper;
import org.sluicejson.bind.TypeRef;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonReader;
import org.sluicejson.core.JsonSource;
import org.sluicejson.core.JsonToken;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.edit.JsonPatch;
import org.sluicejson.path.JsonPath;

/** Input that an attacker might send. Each job returns its size, as counted from its result. */
public enum Shape {
  STRING_BY_THE_BYTE,
  ESCAPES,
  KEYS,
  COLLIDING_KEYS,
  DUPLICATE_KEYS,
  WIDE_ARRAY,
  DEEP_ARRAY,
  LONG_DIGITS,
  HUGE_EXPONENTS,
  DIFF,
  DEEP_READER,
  BOUND_UNTYPED,
  BOUND_COLLIDING_KEYS,
  BOUND_SET,
  BOUND_REPEATS,
  BOUND_BY_THE_BYTE,
  LATE_DISCRIMINATORS,
  UNTAGGED,
  DESCENDANTS_OF_A_TREE,
  DESCENDANTS_OF_A_STREAM,
  WAITING_CANDIDATES,
  REGEX,
  JSON5_KEYS,
  JSON5_TEXT,
  JSON5_HEX;

  private static final ParseOptions LIFTED =
      ParseOptions.defaults().maxDepth(Integer.MAX_VALUE).maxNumberLength(Integer.MAX_VALUE);

  private static final JsonMapper MAPPER = JsonMapper.builder().build();

  /** The depth of the variants that are nested. It divides every size. */
  private static final int CHAIN = 100;

  /** Strings of this many blocks of "Aa" or "BB" all have one hash, and there are a million. */
  private static final int BLOCKS = 20;

  IntSupplier job(int size) {
    return switch (this) {
      case STRING_BY_THE_BYTE -> byTheByte(('"' + "x".repeat(size) + '"').getBytes(UTF_8));
      case ESCAPES -> parse('"' + "\\u00e9".repeat(size) + '"', v -> v.asString().length());
      case KEYS -> parse(object(size, i -> "\"k" + i + "\":0"), Shape::lookUpAll);
      case COLLIDING_KEYS -> parse(object(size, Shape::collidingMember), Shape::lookUpAll);
      case DUPLICATE_KEYS -> parse(object(size, i -> "\"k\":" + (i + 1)), v -> v.at("k").asInt());
      case WIDE_ARRAY -> parse(array(size, i -> "0"), v -> v.asArray().size());
      case DEEP_ARRAY -> parse("[".repeat(size) + "]".repeat(size), Shape::depth);
      case LONG_DIGITS ->
          parse("0." + "3".repeat(size), v -> v.asDouble() == 1.0 / 3 ? digits(v) : 0);
      case HUGE_EXPONENTS ->
          parse("[1e" + "9".repeat(size) + ",1.0e" + "9".repeat(size) + "]", Shape::compare);
      case DIFF -> diff(size);
      case DEEP_READER -> descend(nested(size, "{\"a\":", "0", "}").getBytes(UTF_8));
      case BOUND_UNTYPED ->
          bind(array(size, i -> "{\"\":[0]}"), new TypeRef<List<Object>>() {}, List::size);
      case BOUND_COLLIDING_KEYS ->
          bind(
              object(size, Shape::collidingMember),
              new TypeRef<Map<String, Integer>>() {},
              Map::size);
      case BOUND_SET ->
          bind(array(size, i -> "{\"n\":" + i + "}"), new TypeRef<Set<Count>>() {}, Set::size);
      case BOUND_REPEATS ->
          bind(object(size, i -> "\"n\":" + (i + 1)), TypeRef.of(Count.class), Count::n);
      case BOUND_BY_THE_BYTE -> bindByTheByte(array(size, i -> "{\"n\":0}").getBytes(UTF_8));
      case LATE_DISCRIMINATORS ->
          bind(
              array(size / CHAIN, i -> nested(CHAIN, "{\"next\":", "null", ",\"type\":\"a\"}")),
              new TypeRef<List<Tagged>>() {},
              chains -> chains.stream().mapToInt(Shape::length).sum());
      case UNTAGGED ->
          bind(
              array(size, i -> "[]"),
              TypeRef.of(Untagged.class),
              all -> ((Branch) all).children().size());
      case DESCENDANTS_OF_A_TREE ->
          parse(nested(size, "{\"a\":", "0", "}"), tree -> JsonPath.of("$..a").select(tree).size());
      case DESCENDANTS_OF_A_STREAM ->
          stream("$..[?@.n == 0].n", nested(size, "[{\"n\":0},", "0", "]"));
      case WAITING_CANDIDATES ->
          stream("$.rows[?@ < $.limit]", "{\"rows\":" + array(size, i -> "0") + ",\"limit\":1}");
      case REGEX ->
          parse(
              "[\"" + "a".repeat(size) + "\"]",
              tree ->
                  JsonPath.of("$[?!search(@, '(a*)*b')]").select(tree).get(0).asString().length());
      case JSON5_KEYS -> json5(object(size, i -> "k" + i + "/**/:0xF"), v -> v.asObject().size());
      case JSON5_TEXT -> json5("'" + "x\\\n".repeat(size) + "'", v -> v.asString().length());
      case JSON5_HEX -> json5("0x" + "F".repeat(size), v -> v.asBigInteger().bitLength() / 4);
    };
  }

  private static IntSupplier parse(String text, ToIntFunction<JsonValue> count) {
    byte[] bytes = text.getBytes(UTF_8);
    return () -> count.applyAsInt(Json.parse(bytes, LIFTED));
  }

  private static <T> IntSupplier bind(String text, TypeRef<T> type, ToIntFunction<T> count) {
    byte[] bytes = text.getBytes(UTF_8);
    return () -> count.applyAsInt(MAPPER.parse(bytes, type));
  }

  private static IntSupplier byTheByte(byte[] bytes) {
    return () -> {
      StreamParser parser = new StreamParser();
      for (int at = 0; at < bytes.length; at++) {
        parser.write(bytes, at, 1);
      }
      return parser.release().asString().length();
    };
  }

  private static IntSupplier bindByTheByte(byte[] bytes) {
    return () -> {
      try (ChunkBinder<Count[]> binder = MAPPER.chunkBinder(Count[].class)) {
        for (int at = 0; at < bytes.length; at++) {
          binder.writeSome(bytes, at, 1);
        }
        return binder.release().length;
      }
    };
  }

  private static IntSupplier json5(String text, ToIntFunction<JsonValue> count) {
    byte[] bytes = text.getBytes(UTF_8);
    return () -> count.applyAsInt(Json.parse(bytes, LIFTED.allowJson5(true)));
  }

  private static IntSupplier stream(String query, String text) {
    JsonSource source = JsonSource.of(text.getBytes(UTF_8));
    return () -> (int) JsonPath.of(query).stream(source, LIFTED).count();
  }

  private static IntSupplier descend(byte[] objects) {
    return () -> {
      try (JsonReader reader = JsonReader.of(JsonSource.of(objects), LIFTED)) {
        int depth = 0;
        for (; reader.peek() == JsonToken.BEGIN_OBJECT; depth++) {
          reader.beginObject();
          reader.nextKey();
        }
        return depth;
      }
    };
  }

  private static int length(Tagged chain) {
    return chain instanceof Link link ? 1 + length(link.next()) : 0;
  }

  private static String collidingMember(int index) {
    StringBuilder key = new StringBuilder("\"");
    for (int block = 0; block < BLOCKS; block++) {
      key.append((index >> block & 1) == 0 ? "Aa" : "BB");
    }
    return key.append("\":0").toString();
  }

  private static int lookUpAll(JsonValue value) {
    JsonObject object = value.asObject();
    return (int) object.keySet().stream().filter(object::containsKey).count();
  }

  private static int depth(JsonValue root) {
    int depth = 1;
    for (JsonArray array = root.asArray(); !array.isEmpty(); array = array.at(0).asArray()) {
      depth++;
    }
    return depth;
  }

  private static int digits(JsonValue number) {
    return number.toString().length() - 2;
  }

  private static int compare(JsonValue pair) {
    JsonValue first = pair.at(0);
    if (!first.equals(pair.at(1)) || first.hashCode() != pair.at(1).hashCode()) {
      return 0;
    }
    try {
      return first.asBigInteger().signum();
    } catch (JsonDataException refused) {
      return digits(first);
    }
  }

  /** Every tenth element changes, so the patch grows with the arrays. */
  private static IntSupplier diff(int size) {
    JsonValue from = Json.parse(array(size, Integer::toString));
    JsonValue to = Json.parse(array(size, i -> Integer.toString(i % 10 == 0 ? ~i : i)));
    return () -> 10 * JsonPatch.diff(from, to).toValue().asArray().size();
  }
}
