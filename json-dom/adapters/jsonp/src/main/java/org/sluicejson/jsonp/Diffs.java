package org.sluicejson.jsonp;

import jakarta.json.JsonStructure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonValue;
import org.sluicejson.edit.JsonMergePatch;
import org.sluicejson.edit.JsonPatch;

/**
 * Finds patches. To the library {@code 1} and {@code 1.0} are equal, but to the API they are not.
 * So the library compares trees in which each number is an integer made of its digits and its
 * scale.
 */
final class Diffs {
  private Diffs() {}

  static jakarta.json.JsonArray patch(JsonStructure source, JsonStructure target) {
    return Errors.translating(
        () -> unpacked(JsonPatch.diff(packed(source), packed(target)).toValue()).asJsonArray());
  }

  static jakarta.json.JsonValue mergePatch(
      jakarta.json.JsonValue source, jakarta.json.JsonValue target) {
    return Errors.translating(
        () -> unpacked(JsonMergePatch.diff(packed(source), packed(target)).toValue()));
  }

  private static JsonValue packed(jakarta.json.JsonValue value) {
    return replaceNumbers(
        Conversions.tree(value).deepCopy(),
        number -> {
          BigDecimal exact = number.asBigDecimal();
          BigInteger scale = BigInteger.valueOf(Integer.toUnsignedLong(exact.scale()));
          return JsonNumber.of(exact.unscaledValue().shiftLeft(Integer.SIZE).add(scale));
        });
  }

  private static jakarta.json.JsonValue unpacked(JsonValue patch) {
    return Conversions.view(
        replaceNumbers(
            patch,
            number -> {
              BigInteger bits = number.asBigInteger();
              return JsonNumber.of(new BigDecimal(bits.shiftRight(Integer.SIZE), bits.intValue()));
            }));
  }

  private static JsonValue replaceNumbers(JsonValue tree, UnaryOperator<JsonValue> replacement) {
    Deque<JsonValue> pending = new ArrayDeque<>();
    UnaryOperator<JsonValue> visit =
        value -> {
          if (value instanceof JsonNumber) {
            return replacement.apply(value);
          }
          pending.push(value);
          return value;
        };
    JsonValue root = visit.apply(tree);
    while (!pending.isEmpty()) {
      JsonValue value = pending.pop();
      if (value instanceof JsonArray array) {
        array.replaceAll(visit);
      } else if (value instanceof JsonObject object) {
        object.replaceAll((key, member) -> visit.apply(member));
      }
    }
    return root;
  }
}
