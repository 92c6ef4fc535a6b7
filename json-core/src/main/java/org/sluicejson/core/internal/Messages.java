package org.sluicejson.core.internal;

import java.util.Locale;

/** Makes users' text fit for an error message, which may end up in a log or on a terminal. */
public final class Messages {
  private static final int LONGEST = 200;

  private Messages() {}

  /** Returns a key or a name in quotes, as {@link #printable} gives it. */
  public static String quote(String text) {
    return '"' + printable(text) + '"';
  }

  /** Returns the text with invisible characters escaped, and its middle left out if it is long. */
  public static String printable(String text) {
    String shown =
        text.length() <= LONGEST
            ? text
            : text.substring(0, LONGEST / 2) + "..." + text.substring(text.length() - LONGEST / 2);
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < shown.length(); ) {
      int c = shown.codePointAt(at);
      if (c == ' ' || isVisible(c)) {
        result.appendCodePoint(c);
      } else {
        result.append(String.format(Locale.ROOT, "\\u%04x", c));
      }
      at += Character.charCount(c);
    }
    return result.toString();
  }

  /** Names one character: in quotes if it can be seen, and by its number unless it is ASCII. */
  public static String character(int c) {
    String number = String.format(Locale.ROOT, "U+%04X", c);
    if (c != ' ' && !isVisible(c)) {
      return number;
    }
    String quoted = c == '\'' ? "\"'\"" : "'" + Character.toString(c) + "'";
    return c < 0x80 ? quoted : quoted + " (" + number + ")";
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
