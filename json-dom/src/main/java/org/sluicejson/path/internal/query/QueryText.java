package org.sluicejson.path.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Messages;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.dom.JsonNumber;

/** Reads the tokens of a query, and places its errors. */
final class QueryText {
  static final int END = -1;

  /** The largest integer that I-JSON holds exactly. */
  private static final long MAX_INDEX = (1L << 53) - 1;

  private final String text;

  /** The index of the next character. */
  int at;

  QueryText(String text) {
    this.text = text;
  }

  int peek() {
    return at < text.length() ? text.codePointAt(at) : END;
  }

  boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  /** Takes a token with the white space around it, or else takes nothing. */
  boolean takeSpaced(String token) {
    int start = at;
    skipSpace();
    if (take(token)) {
      skipSpace();
      return true;
    }
    at = start;
    return false;
  }

  /** Takes white space, and then a token that must come. */
  void close(String token, String expected) {
    skipSpace();
    if (!take(token)) {
      throw expected(expected);
    }
  }

  void skipSpace() {
    takeWhile(QueryText::isSpace);
  }

  /** Returns whether white space stands at an index. */
  boolean isSpaceAt(int index) {
    return isSpace(text.charAt(index));
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private String takeWhile(IntPredicate wanted) {
    int start = at;
    while (wanted.test(peek())) {
      at += Character.charCount(peek());
    }
    return text.substring(start, at);
  }

  /** Reads a name that needs no quotes, or returns an empty one. */
  String name() {
    return isDigit(peek()) ? "" : takeWhile(QueryText::isNameCharacter);
  }

  private static boolean isNameCharacter(int c) {
    return c >= 0x80 ? !Utf8.isSurrogate(c) : c == '_' || Character.isLetterOrDigit(c);
  }

  boolean beginsNumber() {
    return peek() == '-' || isDigit(peek());
  }

  /** Reads an index, a bound or a step. */
  long integer() {
    int start = at;
    String digits = signedDigits();
    if (digits.equals("-0")) {
      throw invalid("An index cannot be -0", start, null);
    } else if (digits.length() > 17 || Math.abs(Long.parseLong(digits)) > MAX_INDEX) {
      throw invalid("An index must lie between -" + MAX_INDEX + " and " + MAX_INDEX, start, null);
    }
    return Long.parseLong(digits);
  }

  JsonNumber number() {
    int start = at;
    signedDigits();
    if (take(".")) {
      digits();
    }
    if (take("e") || take("E")) {
      at += peek() == '+' || peek() == '-' ? 1 : 0;
      digits();
    }
    return JsonNumber.ofText(text.substring(start, at));
  }

  private String signedDigits() {
    int start = at;
    take("-");
    int first = at;
    if (digits().length() > 1 && text.charAt(first) == '0') {
      throw invalid("A number cannot have a leading zero", first, null);
    }
    return text.substring(start, at);
  }

  private String digits() {
    if (!isDigit(peek())) {
      throw expected("a digit");
    }
    return takeWhile(QueryText::isDigit);
  }

  boolean beginsString() {
    return peek() == '\'' || peek() == '"';
  }

  String string() {
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    for (int c; (c = peek()) != quote; ) {
      if (c == END) {
        throw expected("the closing quote");
      } else if (c < ' ' || Utf8.isSurrogate(c)) {
        throw invalid("A string cannot hold " + Messages.character(c) + " as it is", at, null);
      }
      at += Character.charCount(c);
      value.appendCodePoint(c == '\\' ? escape(quote) : c);
    }
    at++;
    return value.toString();
  }

  /** Reads what follows a backslash. The escapes are JSON's, for the string's own quote. */
  private int escape(char quote) {
    if (take("u")) {
      return unicodeEscape();
    }
    int letter = peek();
    boolean plain = letter > 0 && letter < 0x80 && letter != '"';
    int meaning = letter == quote ? quote : plain ? Escapes.meaningOf((byte) letter) : 0;
    if (meaning == 0) {
      throw expected("one of b f n r t u / \\ " + quote + " after a backslash");
    }
    at++;
    return meaning;
  }

  private int unicodeEscape() {
    int start = at - 2;
    char unit = hexUnit();
    if (!Character.isSurrogate(unit)) {
      return unit;
    }
    char low = Character.isHighSurrogate(unit) && take("\\u") ? hexUnit() : 0;
    if (!Character.isLowSurrogate(low)) {
      throw invalid("An escape is half of a surrogate pair", start, null);
    }
    return Character.toCodePoint(unit, low);
  }

  private char hexUnit() {
    for (int i = 0; i < 4; i++, at++) {
      if (!HexFormat.isHexDigit(peek())) {
        throw expected("a hexadecimal digit");
      }
    }
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  JsonParseException expected(String what) {
    return expected(what, null);
  }

  JsonParseException expected(String what, @Nullable String hint) {
    String found = peek() == END ? "the end of the query" : Messages.character(peek());
    return invalid("Expected " + what + " but found " + found, at, hint);
  }

  JsonParseException invalid(String reason, int index, @Nullable String hint) {
    return new JsonParseException(JsonError.INVALID_QUERY, reason, locate(index), hint);
  }

  JsonParseException beyondLimit(String reason, int index) {
    return new JsonParseException(JsonError.QUERY_TOO_COSTLY, reason, locate(index), null);
  }

  private JsonLocation locate(int index) {
    String before = text.substring(0, index);
    String[] lines = before.split("\r\n|[\r\n]", -1);
    String last = lines[lines.length - 1];
    return new JsonLocation(
        before.getBytes(UTF_8).length, lines.length, last.codePointCount(0, last.length()) + 1);
  }
}
