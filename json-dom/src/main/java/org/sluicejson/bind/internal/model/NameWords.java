package org.sluicejson.bind.internal.model;

import java.util.ArrayList;
import java.util.List;

/** Splits Java names into words. */
public final class NameWords {
  private NameWords() {}

  /** Returns the words in lower case. Leading underscores, as in {@code _id}, stay on the first. */
  public static List<String> of(String name) {
    int[] points = name.codePoints().toArray();
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean leading = true;
    for (int i = 0; i < points.length; i++) {
      boolean separator = points[i] == '_' && !leading;
      if (!leading && !word.isEmpty() && (separator || startsWord(points, i))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (!separator) {
        word.appendCodePoint(Character.toLowerCase(points[i]));
      }
      leading &= points[i] == '_';
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }

  private static boolean startsWord(int[] points, int i) {
    return Character.isUpperCase(points[i])
        && (!Character.isUpperCase(points[i - 1])
            || (i + 1 < points.length && Character.isLowerCase(points[i + 1])));
  }

  public static String camelCase(String name) {
    StringBuilder result = new StringBuilder();
    for (String word : of(name)) {
      int first = word.codePointAt(0);
      result.appendCodePoint(result.isEmpty() ? first : Character.toUpperCase(first));
      result.append(word, Character.charCount(first), word.length());
    }
    return result.toString();
  }
}
