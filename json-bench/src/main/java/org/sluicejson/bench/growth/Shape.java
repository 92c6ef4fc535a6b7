package org.sluicejson.bench.growth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sluicejson.Json;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.ParseOptions;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.dom.StreamParser;
import org.sluicejson.edit.JsonPatch;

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
  DIFF;

  private static final ParseOptions LIFTED =
      ParseOptions.defaults().maxDepth(Integer.MAX_VALUE).maxNumberLength(Integer.MAX_VALUE);

  /** Strings of this many blocks of "Aa" or "BB" all have one hash, and there are a million. */
  private static final int BLOCKS = 20;

  IntSupplier job(int size) {
    return switch (this) {
      case STRING_BY_THE_BYTE -> byTheByte(('"' + "x".repeat(size) + '"').getBytes(UTF_8));
      case ESCAPES -> parse('"' + "\\u00e9".repeat(size) + '"', v -> v.asString().length());
      case KEYS -> parse(join("{", size, i -> "\"k" + i + "\":0", "}"), Shape::lookUpAll);
      case COLLIDING_KEYS -> parse(join("{", size, Shape::collidingMember, "}"), Shape::lookUpAll);
      case DUPLICATE_KEYS ->
          parse(join("{", size, i -> "\"k\":" + (i + 1), "}"), v -> v.at("k").asInt());
      case WIDE_ARRAY -> parse(join("[", size, i -> "0", "]"), v -> v.asArray().size());
      case DEEP_ARRAY -> parse("[".repeat(size) + "]".repeat(size), Shape::depth);
      case LONG_DIGITS ->
          parse("0." + "3".repeat(size), v -> v.asDouble() == 1.0 / 3 ? digits(v) : 0);
      case HUGE_EXPONENTS ->
          parse("[1e" + "9".repeat(size) + ",1.0e" + "9".repeat(size) + "]", Shape::compare);
      case DIFF -> diff(size);
    };
  }

  private static IntSupplier parse(String text, ToIntFunction<JsonValue> count) {
    byte[] bytes = text.getBytes(UTF_8);
    return () -> count.applyAsInt(Json.parse(bytes, LIFTED));
  }

  private static String join(String open, int size, IntFunction<String> child, String close) {
    return IntStream.range(0, size).mapToObj(child).collect(Collectors.joining(",", open, close));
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
    JsonValue from = Json.parse(join("[", size, Integer::toString, "]"));
    JsonValue to = Json.parse(join("[", size, i -> Integer.toString(i % 10 == 0 ? ~i : i), "]"));
    return () -> 10 * JsonPatch.diff(from, to).toValue().asArray().size();
  }
}
