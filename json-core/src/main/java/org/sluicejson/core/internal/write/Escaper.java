package org.sluicejson.core.internal.write;

import org.sluicejson.core.JsonDataException;
import org.sluicejson.core.JsonError;
import org.sluicejson.core.WriteOptions;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Latin1;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Table;

/** Writes the inside of a string, with the escapes that JSON and the options call for. */
final class Escaper {
  /** The most bytes that one char, or one byte of UTF-8, can become. */
  static final int EXPANSION = Escapes.UNICODE_LENGTH;

  /** The room that writing chars needs beyond their {@link #EXPANSION}. */
  static final int SLACK = 2 * Long.BYTES;

  /** Shorter text is not worth a bulk copy. */
  private static final int SHORTEST_COPIED = Long.BYTES;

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
  int write(String text, int from, int to, byte[] out, int at) {
    boolean copied = to - from >= SHORTEST_COPIED && Latin1.holds(text, from, to);
    if (isMinimal()) {
      return copied ? writeLatin1(text, from, to, out, at) : writeChars(text, from, to, out, at);
    }
    int plainLength = copied ? copyPlainInHtml(text, from, to, out, at) : 0;
    return writeWithOptions(text, from + plainLength, to, out, at + plainLength);
  }

  /** Copies Latin-1, and returns how much of its start no option escapes. */
  @SuppressWarnings("deprecation") // as below
  private static int copyPlainInHtml(String text, int from, int to, byte[] out, int start) {
    text.getBytes(from, to, out, start);
    out[start + to - from] = 0;
    for (int at = start; ; at += Long.BYTES) {
      long word = Swar.word(out, at);
      // Setting bit 1 turns '<' into '>'.
      long marks =
          Swar.notPlainText(word)
              | Swar.equalTo(word | 0x02 * Swar.EACH_BYTE, '>')
              | Swar.equalTo(word, '&');
      if (marks != 0) {
        return at + Swar.firstMarked(marks) - start;
      }
    }
  }

  /** Copies the text to where it belongs if it is plain, and only then looks whether it is. */
  @SuppressWarnings("deprecation") // the one way to copy a string's bytes without a new array
  private int writeLatin1(String text, int from, int to, byte[] out, int start) {
    int end = start + to - from;
    text.getBytes(from, to, out, start);
    int last = end - Long.BYTES;
    for (int at = start; at < last; at += Long.BYTES) {
      if (Swar.notPlainText(Swar.word(out, at)) != 0) {
        return escapeInPlace(out, at, end);
      }
    }
    return Swar.notPlainText(Swar.word(out, last)) == 0 ? end : escapeInPlace(out, last, end);
  }

  /** Moves Latin-1 to the far end of its room, and writes it from there a word at a time. */
  private int escapeInPlace(byte[] out, int start, int to) {
    int end = start + (to - start) * EXPANSION + Long.BYTES;
    int pos = end - (to - start);
    System.arraycopy(out, start, out, pos, to - start);
    out[end] = 0;
    int at = start;
    while (true) {
      int plainTo = RawText.copyPlain(out, pos, end + Long.BYTES, out, at);
      at += plainTo - pos;
      pos = plainTo;
      if (pos == end) {
        return at;
      }
      at = write(out[pos++] & 0xFF, out, at);
    }
  }

  private int writeChars(String text, int from, int to, byte[] out, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < 0x80 && PLAIN[c]) {
        out[at++] = (byte) c;
      } else {
        return writeAnyChars(text, i, to, out, at);
      }
    }
    return at;
  }

  private int writeAnyChars(String text, int from, int to, byte[] out, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (Escapes.isRequired(c)) {
        at = Escapes.write(c, out, at);
      } else if (!Character.isSurrogate(c)) {
        at = Utf8Table.encode(c, out, at);
      } else {
        int character = characterAt(text, i);
        at = Utf8.encode(character, out, at);
        i += Character.charCount(character) - 1;
      }
    }
    return at;
  }

  private int writeWithOptions(String text, int from, int to, byte[] out, int start) {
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
