package org.sluicejson.core.internal.write;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;

/** Writes the inside of a string, with the escapes that JSON and the options call for. */
final class Escaper {
  /** The most bytes that one char, or one byte of UTF-8, can become. */
  static final int EXPANSION = Escapes.UNICODE_LENGTH;

  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;
  private static final boolean[] PLAIN = plainAscii("");
  private static final boolean[] PLAIN_IN_HTML = plainAscii("<>&");

  private final boolean[] plain;
  private final boolean asciiOnly;
  private final boolean htmlSafe;
  private final boolean replaceLoneSurrogates;

  Escaper(WriteOptions options) {
    asciiOnly = options.asciiOnly();
    htmlSafe = options.htmlSafe();
    replaceLoneSurrogates = options.replaceLoneSurrogates();
    plain = htmlSafe ? PLAIN_IN_HTML : PLAIN;
  }

  private static boolean[] plainAscii(String excluded) {
    boolean[] plain = new boolean[0x80];
    for (int c = 0; c < plain.length; c++) {
      plain[c] = !Escapes.isRequired(c) && excluded.indexOf(c) < 0;
    }
    return plain;
  }

  static boolean isAlwaysPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80 || !PLAIN_IN_HTML[text.charAt(i)]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether only what JSON requires is escaped. */
  boolean isMinimal() {
    return !asciiOnly && !htmlSafe;
  }

  /** Writes chars that split no pair, and returns the index after them. */
  int write(String text, int from, int to, byte[] out, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < 0x80 && plain[c]) {
        out[at++] = (byte) c;
      } else {
        int character = characterAt(text, i);
        at = write(character, out, at);
        i += Character.charCount(character) - 1;
      }
    }
    return at;
  }

  private int characterAt(String text, int index) {
    int c = text.codePointAt(index);
    if (!Utf8.isSurrogate(c)) {
      return c;
    } else if (replaceLoneSurrogates) {
      return Utf8.REPLACEMENT;
    }
    throw new JsonDataException(
        JsonError.INVALID_UTF16,
        "A string has a lone surrogate; WriteOptions.replaceLoneSurrogates writes it as U+FFFD");
  }

  /**
   * Writes valid UTF-8, and returns the index after it.
   *
   * @param raw whether it already has the escapes that JSON requires
   */
  int write(byte[] bytes, int from, int to, boolean raw, byte[] out, int start) {
    int at = start;
    int pos = from;
    while (pos < to) {
      if (isMinimal()) {
        int plainTo = raw ? to : RawText.skipPlain(bytes, pos, to);
        System.arraycopy(bytes, pos, out, at, plainTo - pos);
        at += plainTo - pos;
        pos = plainTo;
      }
      while (pos < to && !(isMinimal() && bytes[pos] >= 0 && plain[bytes[pos]])) {
        int c = Utf8.decode(bytes, pos);
        pos += Utf8.length(c);
        at = raw && Escapes.isRequired(c) ? Utf8.encode(c, out, at) : write(c, out, at);
      }
    }
    return at;
  }

  private int write(int c, byte[] out, int at) {
    boolean escaped =
        c < 0x80
            ? !plain[c]
            : asciiOnly || (htmlSafe && (c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR));
    return escaped ? Escapes.write(c, out, at) : Utf8.encode(c, out, at);
  }
}
