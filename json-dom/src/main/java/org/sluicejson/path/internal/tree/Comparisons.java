package org.sluicejson.path.internal.tree;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.internal.number.Decimal;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** The comparisons of section 2.3.5.2.2 of RFC 9535, which pay for the work that they do. */
final class Comparisons {
  private record Pair(JsonValue left, @Nullable JsonValue right) {}

  private Comparisons() {}

  static boolean equal(@Nullable JsonValue left, @Nullable JsonValue right, Budget budget) {
    if (left == null || right == null) {
      return left == null && right == null;
    } else if (!(left instanceof JsonObject || left instanceof JsonArray)) {
      payToCompare(left, right, budget);
      return left.equals(right);
    }
    Deque<Pair> pending = new ArrayDeque<>();
    for (Pair pair = new Pair(left, right); pair != null; pair = pending.poll()) {
      if (!alike(pair, pending, budget)) {
        return false;
      }
    }
    return true;
  }

  /** Compares scalars in full, and containers by kind and size, leaving their children pending. */
  private static boolean alike(Pair pair, Deque<Pair> pending, Budget budget) {
    if (pair.left() instanceof JsonObject left) {
      if (!(pair.right() instanceof JsonObject right) || left.size() != right.size()) {
        return false;
      }
      budget.spendSteps(left.size());
      for (Map.Entry<String, JsonValue> member : left.entrySet()) {
        pending.push(new Pair(member.getValue(), right.get(member.getKey())));
      }
      return true;
    } else if (pair.left() instanceof JsonArray left) {
      if (!(pair.right() instanceof JsonArray right) || left.size() != right.size()) {
        return false;
      }
      budget.spendSteps(left.size());
      for (int i = 0; i < left.size(); i++) {
        pending.push(new Pair(left.get(i), right.get(i)));
      }
      return true;
    }
    return equal(pair.left(), pair.right(), budget);
  }

  static boolean less(@Nullable JsonValue left, @Nullable JsonValue right, Budget budget) {
    if (left instanceof JsonString a && right instanceof JsonString b) {
      payToCompare(a, b, budget);
      return lessByCodePoints(a.asString(), b.asString());
    } else if (left instanceof JsonNumber a && right instanceof JsonNumber b) {
      payToCompare(a, b, budget);
      return lessByValue(a, b);
    }
    return false;
  }

  /** Two numbers are read in full, but two strings only as far as the shorter goes. */
  private static void payToCompare(JsonValue left, JsonValue right, Budget budget) {
    if (left instanceof JsonString a && right instanceof JsonString b) {
      budget.spendSteps(Math.min(a.length(), b.length()));
    } else if (left instanceof JsonNumber && right instanceof JsonNumber) {
      budget.spendSteps(Budget.sizeOf(left) + Budget.sizeOf(right));
    }
  }

  /** Java's own order is that of UTF-16, which puts U+10000 before U+FFFF. */
  private static boolean lessByCodePoints(String a, String b) {
    for (int at = 0; at < a.length() && at < b.length(); at++) {
      if (a.codePointAt(at) != b.codePointAt(at)) {
        return a.codePointAt(at) < b.codePointAt(at);
      }
    }
    return a.length() < b.length();
  }

  /** Rounding keeps the order, so only numbers that round alike need their digits compared. */
  private static boolean lessByValue(JsonNumber a, JsonNumber b) {
    double x = rounded(a);
    double y = rounded(b);
    if (x != y || a.equals(b)) {
      return x < y;
    } else if (isInfinity(a) || isInfinity(b)) {
      return isInfinity(a) == x < 0;
    }
    return exact(a).isLessThan(exact(b));
  }

  private static double rounded(JsonNumber number) {
    try {
      return number.asDouble();
    } catch (JsonDataException tooLarge) {
      return number.toString().startsWith("-")
          ? Double.NEGATIVE_INFINITY
          : Double.POSITIVE_INFINITY;
    }
  }

  private static boolean isInfinity(JsonNumber number) {
    return number.toString().endsWith("Infinity");
  }

  private static Decimal exact(JsonNumber number) {
    byte[] text = number.toString().getBytes(US_ASCII);
    return Decimal.of(text, 0, text.length);
  }
}
