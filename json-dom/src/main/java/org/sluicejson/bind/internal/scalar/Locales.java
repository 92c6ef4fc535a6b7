package org.sluicejson.bind.internal.scalar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a locale from a language tag, or from what {@link Locale#toString} gives. */
final class Locales {
  private Locales() {}

  /** {@link Locale#forLanguageTag} would drop whatever it does not understand. */
  static Locale parse(String text) {
    if (text.isEmpty()) {
      return Locale.ROOT;
    }
    return new Locale.Builder().setLanguageTag(text.indexOf('_') < 0 ? text : tagOf(text)).build();
  }

  /** The parts come as language, country and variant, and after a # as script and extensions. */
  private static String tagOf(String text) {
    String[] halves = text.split("_?#", 2);
    List<String> parts = new ArrayList<>(List.of(halves[0].split("_", -1)));
    parts.set(0, parts.get(0).isEmpty() ? "und" : parts.get(0));
    if (halves.length > 1) {
      String[] rest = halves[1].split("[_-]", 2);
      boolean script = rest[0].length() == 4;
      parts.add(1, script ? rest[0] : "");
      parts.add(!script ? halves[1] : rest.length > 1 ? rest[1] : "");
    }
    parts.removeIf(String::isEmpty);
    return String.join("-", parts);
  }
}
