package org.sluicejson.edit;

import java.util.List;
import java.util.Map;

/**
 * A text, with the places of its values and comments, and questions about its lines.
 *
 * @param spacing the text, with a space or an LF for the white space that only JSON5 has
 * @param spans every value, in the order in which they start
 * @param commentEnds the end of each comment, by its start
 * @param depth the deepest nesting
 */
record Outline(
    String text, String spacing, List<Span> spans, Map<Integer, Integer> commentEnds, int depth) {
  private static final String BLANKS = " \t";

  /** Outlines a text without a value. Its root is an empty span at the end. */
  static Outline blank(String text) {
    Span root = new Span(null, null, text.length());
    root.valueStart = text.length();
    root.end = text.length();
    return new Outline(text, text, List.of(root), Map.of(), 0);
  }

  boolean isBlank() {
    return root().start == root().end;
  }

  /** Whether a span holds a null, or nothing, so that a container may take its place. */
  boolean isVacant(Span span) {
    return isBlank() || text.startsWith("null", span.valueStart);
  }

  /** Whether the comma after a child begins the line of the next child. */
  boolean hasLeadingComma(Span child) {
    return child.hasComma()
        && startsLine(child.comma)
        && !isOneOf("\r\n]}", afterBlanks(afterComments(child.comma + 1)));
  }

  Span root() {
    return spans.get(0);
  }

  boolean isObject(Span span) {
    return text.charAt(span.valueStart) == '{';
  }

  boolean isBreak(int at) {
    return isOneOf("\r\n", at);
  }

  private boolean isOneOf(String characters, int at) {
    return at >= 0 && at < text.length() && characters.indexOf(spacing.charAt(at)) >= 0;
  }

  boolean hasBreak(int from, int to) {
    for (int at = from; at < to; at++) {
      if (isBreak(at)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a line break parts a child from what comes before it in its container. */
  boolean isOnNewLine(Span span) {
    return hasBreak(span.previousEnd, span.start);
  }

  /** Whether only spaces and tabs lie between a line break and a position. */
  boolean startsLine(int at) {
    return isBreak(beforeBlanks(at) - 1);
  }

  int afterBlanks(int from) {
    return after(BLANKS, from);
  }

  int beforeBlanks(int from) {
    return before(BLANKS, from);
  }

  int afterSpace(int from) {
    return after(BLANKS + "\r\n", from);
  }

  int beforeSpace(int from) {
    return before(BLANKS + "\r\n", from);
  }

  private int after(String characters, int from) {
    int at = from;
    while (isOneOf(characters, at)) {
      at++;
    }
    return at;
  }

  private int before(String characters, int from) {
    int at = from;
    while (isOneOf(characters, at - 1)) {
      at--;
    }
    return at;
  }

  int afterBreak(int at) {
    return at + (text.startsWith("\r\n", at) ? 2 : 1);
  }

  /** Returns the end of the comments that follow a position with no line break in between. */
  int afterComments(int from) {
    int at = from;
    for (Integer end; (end = commentEnds.get(afterBlanks(at))) != null; ) {
      at = end;
    }
    return at;
  }

  /** Returns the spaces and tabs that begin the line of a position. */
  String indentAt(int position) {
    int start = position;
    while (start > 0 && !isBreak(start - 1)) {
      start--;
    }
    return text.substring(start, afterBlanks(start));
  }

  /** Returns the break that ends the line of a position, or else the text's first, or else LF. */
  String lineBreakAt(int position) {
    for (int step = 0; step < text.length(); step++) {
      int at = (position + step) % text.length();
      if (isBreak(at)) {
        return text.substring(at, afterBreak(at));
      }
    }
    return "\n";
  }
}
