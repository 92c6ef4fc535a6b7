package org.sluicejson.core.internal;

import java.io.IOException;

/**
 * Decodes <em>raw text</em>: the inside of a JSON string, validated but still escaped. Its
 * <em>traits</em> say what it may hold, so that the usual plain text is not looked at twice.
 */
public final class RawText {
  /** The traits of ASCII without escapes. */
  public static final int PLAIN = 0;

  /** The text may stand for characters beyond ASCII. */
  public static final int NON_ASCII = 1;

  /** The text may hold escapes. */
  public static final int ESCAPED = 2;

  private static final int LONGEST_PIECE = 8 << 10;

  private RawText() {}

  /** Returns the string that raw text stands for. */
  public static String decode(byte[] bytes, int from, int to, int traits) {
    return traits == PLAIN ? ascii(bytes, from, to) : Utf16.ofRawText(bytes, from, to);
  }

  /** Appends the string that raw text stands for, in pieces of bounded size. */
  public static void decode(byte[] bytes, int from, int to, int traits, Appendable out)
      throws IOException {
    // The tokenizer has already bounded a run that has escapes.
    int longest = (traits & ESCAPED) == 0 ? LONGEST_PIECE : to - from;
    for (int at = from; at < to; ) {
      int end = Utf8.endOfPiece(bytes, at, to, longest);
      out.append(decode(bytes, at, end, traits));
      at = end;
    }
  }

  /** Returns ASCII, or Latin-1, as a string. */
  @SuppressWarnings("deprecation") // the one constructor that is a bare copy, and small to inline
  public static String ascii(byte[] bytes, int from, int to) {
    return new String(bytes, 0, from, to - from);
  }

  /** Returns the end of the plain ASCII that starts at {@code from}, in padded bytes. */
  public static int skipPlain(byte[] bytes, int from) {
    int pos = from;
    long marks;
    while ((marks = Swar.notPlainText(Swar.word(bytes, pos))) == 0) {
      pos += Long.BYTES;
    }
    return pos + Swar.firstMarked(marks);
  }

  /** Does as {@link #skipPlain(byte[], int, int)}, and copies the text and up to a word more. */
  public static int copyPlain(byte[] bytes, int from, int end, byte[] out, int at) {
    int shift = at - from;
    for (int pos = from; ; pos += Long.BYTES) {
      long word = Swar.word(bytes, pos, end);
      Swar.putWord(out, pos + shift, word);
      long marks = Swar.notPlainText(word);
      if (marks != 0) {
        return pos + Swar.firstMarked(marks);
      }
    }
  }

  /** Returns the end of the plain ASCII that starts at {@code from}: at most {@code end}. */
  public static int skipPlain(byte[] bytes, int from, int end) {
    int pos = from;
    long marks = Swar.notPlainText(Swar.word(bytes, pos, end));
    while (marks == 0) {
      pos += Long.BYTES;
      if (Vectors.PRESENT && pos - from == Vectors.LEAD_IN) {
        pos = Vectors.skipPlain(bytes, pos, end);
      }
      marks = Swar.notPlainText(Swar.word(bytes, pos, end));
    }
    return pos + Swar.firstMarked(marks);
  }
}
