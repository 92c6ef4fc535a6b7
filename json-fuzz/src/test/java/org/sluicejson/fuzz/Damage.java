package org.sluicejson.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sluicejson.Json;
import org.sluicejson.dom.JsonArray;
import org.sluicejson.dom.JsonNull;
import org.sluicejson.dom.JsonNumber;
import org.sluicejson.dom.JsonObject;
import org.sluicejson.dom.JsonString;
import org.sluicejson.dom.JsonValue;

/** Writes a document with about one flaw, so that it stays valid JSON and nearly fits its type. */
final class Damage {
  private static final List<String> STAND_INS =
      List.of(
          """
          null true false 0 1 -1 200 65 2.0 1.5 -0 1e2 1e400 1e-400 3000000000 1767225600.5
          1767225600123 9223372036854775808 0.12345678901234567891 "" "a" "1" "+7" "007" "1.5" "null"
          "true" "FALSE" "NaN" "-Infinity" "1767225600123" "2026-01-31" "2026-01-31T04:05" "04:05:06"
          "2026-01-31T04:05:06.1+0100" "2016-12-31t23:59:60z" "en_GB" "AQ" "-_8=" [] {} [null] [1,2]
          [[1,"a"]] [2026,1,31] [2026,1,31,4,5,6,7] {"a":1}"""
              .split("\\s+"));

  private static final String MARKS = "0123456789-+:.,TZ _/=aF\u00e9";

  private final Input input;
  private final List<String> words;
  private final StringBuilder out = new StringBuilder();
  private final int odds;

  private Damage(Input input, List<String> words, int odds) {
    this.input = input;
    this.words = words;
    this.odds = odds;
  }

  static String of(JsonValue document, List<String> words, Input input) {
    Damage damage = new Damage(input, words, Math.min(1 + count(document), 64));
    damage.write(document);
    return damage.out.toString();
  }

  private static int count(JsonValue value) {
    Collection<JsonValue> children =
        value instanceof JsonObject object
            ? object.values()
            : value instanceof JsonArray array ? array : List.of();
    return 1 + children.stream().mapToInt(Damage::count).sum();
  }

  private void write(JsonValue value) {
    boolean flawed = input.oneIn(odds);
    if (flawed && input.oneIn(2)) {
      out.append(standIn(value));
    } else if (value instanceof JsonObject object) {
      writeMembers(new ArrayList<>(object.entrySet()), flawed || input.oneIn(8));
    } else if (value instanceof JsonArray array) {
      writeElements(new ArrayList<>(array), flawed);
    } else if (flawed && value instanceof JsonString string) {
      out.append(quote(misspell(string.asString(), input)));
    } else {
      out.append(flawed ? "\"" + value + "\"" : value.toString());
    }
  }

  private String standIn(JsonValue value) {
    return switch (input.below(8)) {
      case 3 -> "null";
      case 4 -> "[" + value + "]";
      case 5 -> quote(input.oneOf(words));
      case 6 -> fuzzedText();
      default -> input.oneOf(STAND_INS);
    };
  }

  private static String quote(String text) {
    return JsonString.of(text).toString();
  }

  private String fuzzedText() {
    String text = new String(input.text, 0, Math.min(input.text.length, 200), UTF_8);
    return Json.tryParse(text).value().orElseGet(() -> JsonString.of(text)).toString();
  }

  /** Changes, adds or drops about one character. */
  static String misspell(String text, Input input) {
    int at = input.below(text.length() + 1);
    String mark = String.valueOf(MARKS.charAt(input.below(MARKS.length())));
    String rest = text.substring(Math.min(at + input.below(2), text.length()));
    String changed =
        switch (input.below(6)) {
          case 2 -> text.substring(0, at);
          case 3 -> text.substring(0, at) + rest;
          case 4 -> input.oneIn(2) ? text.toLowerCase(Locale.ROOT) : " " + text;
          default -> text.substring(0, at) + mark + rest;
        };
    return Input.hasLoneSurrogate(changed) ? mark : changed;
  }

  private void writeMembers(List<Map.Entry<String, JsonValue>> members, boolean flawed) {
    if (flawed) {
      Map.Entry<String, JsonValue> some =
          members.isEmpty() ? Map.entry("a", JsonNumber.of(1)) : input.oneOf(members);
      if (input.oneIn(2)) {
        members.remove(some);
      }
      String key =
          switch (input.below(4)) {
            case 0 -> some.getKey();
            case 1 -> input.oneOf(words);
            case 2 -> misspell(some.getKey(), input);
            default -> null;
          };
      if (key != null) {
        members.add(input.below(members.size() + 1), Map.entry(key, some.getValue()));
      }
    }
    out.append('{');
    for (int i = 0; i < members.size(); i++) {
      out.append(i == 0 ? "" : ",").append(flawed && input.oneIn(8) ? "\n " : "");
      out.append(quote(members.get(i).getKey())).append(':');
      write(members.get(i).getValue());
    }
    out.append('}');
  }

  private void writeElements(List<JsonValue> elements, boolean flawed) {
    if (flawed && !elements.isEmpty() && input.oneIn(2)) {
      elements.remove(input.below(elements.size()));
    } else if (flawed) {
      elements.add(elements.isEmpty() ? JsonNull.INSTANCE : input.oneOf(elements));
    }
    out.append('[');
    for (int i = 0; i < elements.size(); i++) {
      out.append(i == 0 ? "" : ",");
      write(elements.get(i));
    }
    out.append(']');
  }
}
