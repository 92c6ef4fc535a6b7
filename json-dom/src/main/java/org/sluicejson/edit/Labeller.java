package org.sluicejson.edit;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/**
 * Numbers values from the leaves up, so that comparing two subtrees is comparing two integers.
 *
 * <p>A container's signature is made of its children's labels, so each value is read once.
 * Signatures are strings because {@link HashMap} keeps those in a tree when their hashes collide.
 */
final class Labeller {
  private final Map<String, Integer> labels = new HashMap<>();

  /** A container whose children are being labelled. */
  private record Open(JsonValue container, Iterator<JsonValue> rest, List<Labelled> children) {}

  Labelled label(JsonValue root) {
    Set<JsonValue> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Open> stack = new ArrayDeque<>();
    List<Labelled> result = new ArrayList<>();
    stack.push(new Open(root, List.of(root).iterator(), result));
    while (result.isEmpty()) {
      Open open = stack.element();
      if (!open.rest.hasNext()) {
        ancestors.remove(stack.pop().container);
        stack.element().children.add(close(open));
        continue;
      }
      JsonValue value = open.rest.next();
      if (!(value instanceof JsonObject || value instanceof JsonArray)) {
        open.children.add(scalar(value));
      } else if (ancestors.add(value)) {
        Iterable<JsonValue> children =
            value instanceof JsonObject object ? object.values() : value.asArray();
        stack.push(new Open(value, children.iterator(), new ArrayList<>()));
      } else {
        throw new JsonDataException(JsonError.CYCLE, "An object or array contains itself");
      }
    }
    return result.get(0);
  }

  private Labelled scalar(JsonValue value) {
    String signature;
    if (value instanceof JsonString) {
      signature = '"' + value.asString();
    } else {
      signature = value instanceof JsonNumber ? normalForm(value.toString()) : value.toString();
    }
    return new Labelled(value, labelOf(signature), signature.length(), List.of(), Map.of());
  }

  private Labelled close(Open open) {
    return open.container instanceof JsonObject object
        ? object(object, open.children)
        : array(open.container, open.children);
  }

  private Labelled array(JsonValue array, List<Labelled> elements) {
    StringBuilder signature = new StringBuilder("[");
    long weight = 2;
    for (Labelled element : elements) {
      append(signature, element.label);
      weight += element.weight + 1;
    }
    return new Labelled(array, labelOf(signature.toString()), weight, elements, Map.of());
  }

  private Labelled object(JsonObject object, List<Labelled> values) {
    Map<String, Labelled> members = new LinkedHashMap<>(2 * values.size());
    long[] pairs = new long[values.size()];
    long weight = 2;
    for (String key : object.keySet()) {
      Labelled value = values.get(members.size());
      pairs[members.size()] = (long) labelOf('"' + key) << Integer.SIZE | value.label;
      members.put(key, value);
      weight += key.length() + value.weight + 4;
    }
    Arrays.sort(pairs); // the order of members does not count
    StringBuilder signature = new StringBuilder("{");
    for (long pair : pairs) {
      append(signature, (int) (pair >>> Integer.SIZE));
      append(signature, (int) pair);
    }
    return new Labelled(object, labelOf(signature.toString()), weight, List.of(), members);
  }

  private static void append(StringBuilder signature, int label) {
    signature.append((char) (label >>> Character.SIZE)).append((char) label);
  }

  private int labelOf(String signature) {
    Integer known = labels.putIfAbsent(signature, labels.size());
    return known != null ? known : labels.size() - 1;
  }

  /**
   * Spells equal numbers alike: {@code 1500} and {@code 1.50E3} are both {@code 15e2}. BigDecimal
   * would do that, but not for every exponent that JSON allows.
   */
  private static String normalForm(String number) {
    if (!Character.isDigit(number.charAt(number.length() - 1))) {
      return number; // NaN or an infinity
    }
    String sign = number.startsWith("-") ? "-" : "";
    int mark = Math.max(number.indexOf('e'), number.indexOf('E'));
    String mantissa = number.substring(sign.length(), mark < 0 ? number.length() : mark);
    String digits = mantissa.replace(".", "");
    int first = 0;
    int end = digits.length();
    while (first < end && digits.charAt(first) == '0') {
      first++;
    }
    if (first == end) {
      return "0";
    }
    while (digits.charAt(end - 1) == '0') {
      end--;
    }
    int point = mantissa.indexOf('.');
    int shift = (point < 0 ? digits.length() : point) - end;
    String exponent =
        mark < 0
            ? Integer.toString(shift)
            : new BigInteger(number.substring(mark + 1)).add(BigInteger.valueOf(shift)).toString();
    return sign + digits.substring(first, end) + 'e' + exponent;
  }
}
