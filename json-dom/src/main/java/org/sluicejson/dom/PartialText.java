package org.sluicejson.dom;

import java.util.Arrays;

/**
 * Makes a whole document of the text that a tree's builder has so far. That is the start of valid,
 * compact JSON in which only the last string can be unfinished, and only between two characters.
 */
final class PartialText {
  private final byte[] text;

  /** The closers of the open containers, the outermost first. */
  private final StringBuilder closers = new StringBuilder();

  /** The end of the last value or opening bracket. A comma or a key after that is left out. */
  private int end;

  private boolean endsInString;

  private PartialText(byte[] text) {
    this.text = text;
  }

  /**
   * Returns the completed text, which is empty if there is no value yet.
   *
   * @param withOpenString whether an unfinished string is closed, and not left out
   */
  static byte[] complete(byte[] start, boolean withOpenString) {
    PartialText partial = new PartialText(start);
    partial.scan(withOpenString);
    return partial.completed();
  }

  private void scan(boolean withOpenString) {
    for (int at = 0; at < text.length; at++) {
      switch (text[at]) {
        case ',', ':' -> {}
        case '"' -> at = passString(at, withOpenString);
        case '{', '[' -> {
          closers.append(text[at] == '{' ? '}' : ']');
          end = at + 1;
        }
        case '}', ']' -> {
          closers.setLength(closers.length() - 1);
          end = at + 1;
        }
        default -> end = at + 1;
      }
    }
  }

  /** Returns the index of the closing quote, or the length of the text if there is none. */
  private int passString(int quote, boolean withOpenString) {
    int at = quote + 1;
    while (at < text.length && text[at] != '"') {
      at += text[at] == '\\' ? 2 : 1;
    }
    boolean inObject = !closers.isEmpty() && closers.charAt(closers.length() - 1) == '}';
    boolean isKey = inObject && text[quote - 1] != ':';
    if (!isKey && (at < text.length || withOpenString)) {
      endsInString = at == text.length;
      end = Math.min(at + 1, text.length);
    }
    return at;
  }

  private byte[] completed() {
    if (endsInString) {
      closers.append('"');
    }
    byte[] whole = Arrays.copyOf(text, end + closers.length());
    for (int i = 0; i < closers.length(); i++) {
      whole[whole.length - 1 - i] = (byte) closers.charAt(i);
    }
    return whole;
  }
}
