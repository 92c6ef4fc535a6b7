package org.sluicejson.core.internal.scan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;
import org.sluicejson.core.internal.Utf8Table;
import org.sluicejson.core.internal.Vectors;

/**
 * Measures a run of good text in a string, up to a quote or anything bad or cut off. From the first
 * escape that the sink's {@link TextForm} changes, it rewrites the run in the same pass.
 */
public final class TextRun extends Utf8Run {
  /** Bounds a run with escapes, and so the room to rewrite it. */
  private static final int LONGEST_ESCAPED = 64 << 10;

  /** Text that is plain for this long is likely to stay so. */
  private static final int LONG_PLAIN = 512;

  /** In place of a length, if the run stands as it is. */
  private static final int NOT_REWRITTEN = -1;

  private final TextForm form;

  int from;

  /** Where the run ends. */
  public int to;

  /** The traits of the text in the sink's form. */
  public int traits;

  /** Null if the form never calls for rewriting. */
  private @Nullable Room room;

  int rewrittenLength;

  /** The bytes that unescaping would save. */
  int escapeOverhead;

  /** Whether the string's closing quote follows. */
  public boolean closed;

  /** Lends the array that runs are rewritten in. */
  interface Room {
    /** Returns the array, with at least the given length and the content that it had. */
    byte[] toRewrite(int length);
  }

  /** Creates a measurer for text that is wanted in the given form. */
  public TextRun(TextForm form) {
    this.form = form;
  }

  /** Returns how many bytes of the run take no column. */
  public int continuations() {
    return continuations;
  }

  void rewriteIn(Room room) {
    this.room = room;
  }

  byte[] rewritten() {
    return Objects.requireNonNull(room).toRewrite(0);
  }

  boolean isRewritten() {
    return rewrittenLength != NOT_REWRITTEN;
  }

  /** Measures the run at {@code from}, which is known to be plain ASCII up to {@code plainTo}. */
  public void scan(byte[] bytes, int from, int plainTo, int chunkEnd) {
    beginAt(from);
    int end = chunkEnd;
    int pos = plainTo - from < LONG_PLAIN ? plainTo : skipPlainBlocks(bytes, plainTo, end);
    pos = RawText.skipPlain(bytes, pos, end);
    while (pos < end) {
      int next = pos;
      if (bytes[pos] == '\\') {
        end = from + Math.min(end - from, LONGEST_ESCAPED);
        byte letter = end - pos >= 2 ? bytes[pos + 1] : 0;
        boolean isShort = Escapes.meaningOf(letter) != 0;
        int c;
        if (form == TextForm.UNESCAPED
            || (form == TextForm.NORMAL && (!isShort || letter == '/'))) {
          pos = pos < end ? rewrite(bytes, pos, end) : pos;
          break;
        } else if (isShort) {
          traits |= RawText.ESCAPED;
          escapeOverhead++;
          next = pos + 2;
        } else if ((c = readUnicode(letter, bytes, pos, end)) >= 0) {
          traits |= RawText.ESCAPED | RawText.NON_ASCII;
          escapeOverhead += Escapes.unicodeLength(c) - Utf8.length(c);
          next = pos + Escapes.unicodeLength(c);
        }
      } else if (bytes[pos] < 0) {
        next = skipNonAscii(bytes, pos, end);
      }
      if (next == pos) {
        break;
      }
      pos = RawText.skipPlain(bytes, next, end);
    }
    to = pos;
    closed = pos < chunkEnd && bytes[pos] == '"';
  }

  /** Measures a run between JSON5's single quotes. It ends at any escape. */
  void scanSingleQuoted(byte[] bytes, int from, int end) {
    beginAt(from);
    int pos = from;
    while (pos < end) {
      int b = bytes[pos];
      int length = b < 0 ? Utf8.validLength(Swar.word(bytes, pos, end)) : 0;
      if (length > 0) {
        traits = RawText.NON_ASCII;
        continuations += length - 1;
        pos += length;
      } else if (b == '"' ? form == TextForm.UNESCAPED : b >= ' ' && b != '\'' && b != '\\') {
        pos++;
      } else {
        break;
      }
    }
    to = pos;
    closed = pos < end && bytes[pos] == '\'';
  }

  private void beginAt(int from) {
    this.from = from;
    traits = RawText.PLAIN;
    continuations = 0;
    escapeOverhead = 0;
    rewrittenLength = NOT_REWRITTEN;
  }

  /** Skips most of a blob, such as Base64, four words at a time. */
  private static int skipPlainBlocks(byte[] bytes, int from, int end) {
    int pos = from;
    while (!Vectors.PRESENT
        && end - pos >= 4 * Long.BYTES
        && (Swar.notPlainText(Swar.word(bytes, pos + 24))
                | Swar.notPlainText(Swar.word(bytes, pos))
                | Swar.notPlainText(Swar.word(bytes, pos + 8))
                | Swar.notPlainText(Swar.word(bytes, pos + 16)))
            == 0) {
      pos += 4 * Long.BYTES;
    }
    return pos;
  }

  private static int readUnicode(byte letter, byte[] bytes, int pos, int end) {
    return letter == 'u' ? Escapes.readUnicode(bytes, pos, end) : Escapes.INCOMPLETE;
  }

  /** Goes on from a backslash, and returns the index reached. */
  private int rewrite(byte[] bytes, int start, int end) {
    byte[] out = Objects.requireNonNull(room).toRewrite(end - from + Long.BYTES);
    int at = start - from;
    System.arraycopy(bytes, from, out, 0, at);
    int pos = start;
    while (pos < end) {
      int b = bytes[pos];
      if (b == '\\') {
        byte letter = end - pos >= 2 ? bytes[pos + 1] : 0;
        int c;
        byte meaning = Escapes.meaningOf(letter);
        if (meaning != 0) {
          if (form == TextForm.UNESCAPED) {
            out[at++] = meaning;
          } else {
            int backslashes = -(letter ^ '/') >>> 31; // none for a slash, without a branch
            traits |= backslashes * RawText.ESCAPED;
            out[at] = '\\';
            at += backslashes;
            out[at++] = letter;
          }
          escapeOverhead++;
          pos += 2;
        } else if ((c = readUnicode(letter, bytes, pos, end)) >= 0) {
          at = writeUnicodeEscape(c, out, at);
          pos += Escapes.unicodeLength(c);
          if (c >= 0x80 && end - pos >= Long.BYTES && bytes[pos] == '\\') {
            rewrittenLength = at;
            pos = rewriteUnits(bytes, pos, end, out);
            at = rewrittenLength;
          }
        } else {
          break;
        }
      } else if (b < 0) {
        int length = skipNonAscii(bytes, pos, end) - pos;
        if (length == 0) {
          break;
        }
        System.arraycopy(bytes, pos, out, at, length);
        pos += length;
        at += length;
      } else {
        break;
      }
      int next = RawText.copyPlain(bytes, pos, end, out, at);
      at += next - pos;
      pos = next;
    }
    rewrittenLength = at;
    return pos;
  }

  /** Takes the {@code u} escapes in which a writer of ASCII spells a word of another script. */
  private int rewriteUnits(byte[] bytes, int from, int end, byte[] out) {
    int at = rewrittenLength;
    int pos = from;
    do {
      int c = Escapes.unitOf(Swar.word(bytes, pos));
      if (c < 0x80 || Utf8.isSurrogate(c)) {
        break;
      }
      at = Utf8Table.encode((char) c, out, at);
      pos += Escapes.UNICODE_LENGTH;
    } while (end - pos >= Long.BYTES);
    escapeOverhead += (pos - from) - (at - rewrittenLength);
    rewrittenLength = at;
    return pos;
  }

  private int writeUnicodeEscape(int c, byte[] out, int at) {
    int end;
    if (c >= 0x80) {
      traits |= RawText.NON_ASCII;
      end =
          Character.isBmpCodePoint(c)
              ? Utf8Table.encode((char) c, out, at)
              : Utf8.encode(c, out, at);
      escapeOverhead += Escapes.unicodeLength(c) - (end - at);
      return end;
    }
    escapeOverhead += Escapes.UNICODE_LENGTH - 1;
    if (form == TextForm.NORMAL && Escapes.isRequired(c)) {
      traits |= RawText.ESCAPED;
      return Escapes.write(c, out, at);
    }
    out[at] = (byte) c;
    return at + 1;
  }

  private int skipNonAscii(byte[] bytes, int from, int end) {
    int pos = skipCharacters(bytes, from, end);
    traits |= pos > from ? RawText.NON_ASCII : RawText.PLAIN;
    return pos;
  }
}
