package org.sluicejson.core.internal.scan;

import org.sluicejson.core.ParseOptions;
import org.sluicejson.core.internal.Literal;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Token;

/**
 * Takes white space, text and literals from a {@link Window} for the {@link Grammar}'s loop, whose
 * superclass it is for the same reason as {@link Nesting}. It takes only what is whole and valid.
 */
abstract class UsualTokens extends Nesting {
  /** In place of the index after a token that is not taken. */
  static final int STUCK = -1;

  /** Turns a bracket into a brace, and a capital into a small letter. */
  static final int CASE_BIT = 0x20;

  /** Only shorter keys and strings are taken, which no limit can object to. */
  final int longestText;

  /** The line feeds that the position does not know of yet. */
  int lineFeeds;

  /** The index after the last of those, or else 0; plus the later bytes that take no column. */
  int lineStart;

  /** Where the plain start of a key or a string ends, if it was not taken. */
  int plainTo;

  UsualTokens(ParseOptions options, int longestText) {
    super(options);
    this.longestText = longestText;
  }

  final int takeSpace(TokenSink sink, byte[] bytes, int from) {
    int pos = from;
    do {
      if (bytes[pos] == '\n') {
        pos = passNewLine(bytes, pos);
      } else if (isBlank(bytes, pos)) {
        pos++;
      } else {
        break;
      }
    } while (bytes[pos] <= ' ');
    sink.space(bytes, from, pos);
    return pos;
  }

  /** Takes the usual white space after a comma, if any: one space, or an indented line. */
  final int takeGap(TokenSink sink, byte[] bytes, int from) {
    int c = bytes[from];
    if (c != ' ' && c != '\n') {
      return from;
    }
    int to = c == ' ' ? from + 1 : passNewLine(bytes, from);
    sink.space(bytes, from, to);
    return to;
  }

  private int passNewLine(byte[] bytes, int lineFeed) {
    int pos = lineFeed + 1;
    lineFeeds++;
    lineStart = pos;
    long marks;
    while ((marks = Swar.notSpaces(Swar.word(bytes, pos))) == 0) {
      pos += Long.BYTES;
    }
    return pos + Swar.firstMarked(marks);
  }

  /** Returns whether a byte is white space that does not end a line by itself. */
  private static boolean isBlank(byte[] bytes, int pos) {
    int c = bytes[pos];
    return c == ' ' || c == '\t' || (c == '\r' && bytes[pos + 1] == '\n');
  }

  /** Returns the index after a key or a string of plain ASCII. */
  final int endOfPlainText(byte[] bytes, int quote) {
    int to = RawText.skipPlain(bytes, quote + 1);
    if (bytes[to] != '"' || to - quote > longestText) {
      plainTo = to;
      return STUCK;
    }
    return to + 1;
  }

  static int takeLiteral(TokenSink sink, byte[] bytes, int from) {
    long word = Swar.word(bytes, from);
    if ((int) word == Literal.NULL_WORD) {
      sink.literal(Token.NULL, from, from + 4);
      return from + 4;
    } else if ((int) word == Literal.TRUE_WORD) {
      sink.literal(Token.TRUE, from, from + 4);
      return from + 4;
    } else if (Swar.firstBytes(word, 5) == Literal.FALSE_WORD) {
      sink.literal(Token.FALSE, from, from + 5);
      return from + 5;
    }
    return STUCK;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
