package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/**
 * Scans the keys and strings that are more than plain ASCII within one chunk. It hands over runs of
 * good text as they lie. A character or an escape that is cut off or bad ends the run, and is then
 * gathered a byte at a time.
 */
final class StringScanner implements Scan.Resumable {
  /** Bounds a run with escapes, and so the room that a sink needs to unescape it. */
  private static final int LONGEST_ESCAPED_RUN = 64 << 10;

  private static final int UNICODE_TRAITS = RawText.ESCAPED | RawText.IRREGULAR | RawText.NON_ASCII;

  private final Scan scan;
  private final StrayScanner stray;
  private final long maxKeyLength;
  private final long maxStringLength;

  /** The escape being gathered. */
  private final byte[] escape = new byte[2 * Escapes.UNICODE_LENGTH];

  private int escapeLength;
  private boolean key;

  /** The bytes of the token so far, as if unescaped. */
  private long length;

  /** The traits of the current run. */
  private int traits;

  StringScanner(Scan scan, StrayScanner stray) {
    this.scan = scan;
    this.stray = stray;
    maxKeyLength = scan.options.maxKeyLength();
    maxStringLength = scan.options.maxStringLength();
  }

  /**
   * Scans text that starts at {@code from}, after its quote, and is plain up to {@code plainTo}.
   */
  int begin(boolean key, byte[] bytes, int from, int plainTo, int end) {
    this.key = key;
    length = 0;
    escapeLength = 0;
    scan.markToken(from - 1);
    int to = skipRun(bytes, from, plainTo, end);
    if (to < end && bytes[to] == '"') {
      return close(bytes, from, to);
    }
    scan.open = this;
    return resume(bytes, endRun(bytes, from, to), end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    int pos = from;
    while (pos < end && scan.open == this && !scan.sink.stop) {
      if (scan.character.isOpen()) {
        pos = gatherCharacter(bytes, pos, end);
      } else if (escapeLength > 0) {
        pos = gatherEscape(bytes, pos, end);
      } else {
        pos = nextRun(bytes, pos, end);
      }
    }
    return pos;
  }

  @Override
  public void finish() {
    throw Faults.truncated("the closing quote of a " + (key ? "key" : "string"), scan.endOfInput());
  }

  private int nextRun(byte[] bytes, int from, int end) {
    int to = skipRun(bytes, from, RawText.skipPlain(bytes, from, end), end);
    if (to < end && bytes[to] == '"') {
      scan.open = null;
      return close(bytes, from, to);
    } else if (to > from) {
      return endRun(bytes, from, to);
    } else if (bytes[to] < 0) {
      scan.character.begin();
      return to;
    } else if (bytes[to] == '\\') {
      escape[escapeLength++] = '\\';
      return to + 1;
    }
    throw Faults.controlInString(bytes[to], here(to));
  }

  /** Returns the end of the good text, having noted its traits and length. */
  private int skipRun(byte[] bytes, int from, int plainTo, int chunkEnd) {
    int end = chunkEnd;
    int pos = plainTo;
    int found = RawText.PLAIN;
    int continuations = 0;
    int escapeOverhead = 0;
    while (pos < end) {
      byte b = bytes[pos];
      if (b < 0) {
        int size = Utf8.validLength(Swar.word(bytes, pos, end));
        if (size == 0) {
          break;
        }
        found |= RawText.NON_ASCII;
        continuations += size - 1;
        pos += size;
      } else if (b == '\\') {
        end = from + Math.min(end - from, LONGEST_ESCAPED_RUN);
        byte letter = end - pos >= 2 ? bytes[pos + 1] : 0;
        if (Escapes.meaningOf(letter) != 0) {
          found |= letter == '/' ? RawText.ESCAPED | RawText.IRREGULAR : RawText.ESCAPED;
          escapeOverhead++;
          pos += 2;
          continue;
        }
        int c = letter == 'u' ? Escapes.readUnicode(bytes, pos, end) : Escapes.INCOMPLETE;
        if (c < 0) {
          break;
        }
        found |= UNICODE_TRAITS;
        escapeOverhead += Escapes.unicodeLength(c) - Utf8.length(c);
        pos += Escapes.unicodeLength(c);
      } else if (b == '"' || b < ' ') {
        break;
      } else {
        pos = RawText.skipPlain(bytes, pos, end);
      }
    }
    traits = found;
    scan.position.discount(continuations);
    count(pos - from - escapeOverhead);
    return pos;
  }

  private int close(byte[] bytes, int from, int to) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null && !repeats.endKey(RawText.decode(bytes, from, to, traits))) {
      throw Faults.repeatedKey(scan.tokenStart());
    }
    scan.sink.reached = to + 1;
    scan.sink.text(key, bytes, from, to, traits);
    return to + 1;
  }

  private int endRun(byte[] bytes, int from, int to) {
    if (to > from) {
      part(bytes, from, to, to);
    }
    return to;
  }

  private int gatherCharacter(byte[] bytes, int from, int end) {
    int pos = scan.character.take(bytes, from, end);
    if (!scan.character.isOpen()) {
      emit(scan.settleCharacter(pos), pos);
    }
    return pos;
  }

  private int gatherEscape(byte[] bytes, int pos, int end) {
    escape[escapeLength] = bytes[pos];
    int c;
    if (escape[1] == 'u') {
      c = Escapes.readUnicode(escape, 0, escapeLength + 1);
    } else if ((c = Escapes.meaningOf(escape[1])) == 0) {
      return stray.begin(Expected.ESCAPE_LETTER, bytes, pos, end);
    }
    switch (c) {
      case Escapes.BAD_DIGIT -> {
        return stray.begin(Expected.HEX_DIGIT, bytes, pos, end);
      }
      case Escapes.LONE_SURROGATE -> {
        return replaceSurrogate(pos);
      }
      case Escapes.INCOMPLETE -> escapeLength++;
      default -> {
        escapeLength = 0;
        emit(c, pos + 1);
      }
    }
    return pos + 1;
  }

  /** Deals with the lone surrogate that the byte at {@code pos} gave away. */
  private int replaceSurrogate(int pos) {
    if (!scan.options.allowInvalidUtf16()) {
      throw Faults.loneSurrogate(here(pos - escapeLength));
    }
    // Whatever followed the surrogate's own six bytes begins another escape, or is read again.
    int next = escapeLength < Escapes.UNICODE_LENGTH ? pos + 1 : pos;
    int following = Math.max(0, escapeLength - Escapes.UNICODE_LENGTH);
    emit(Utf8.REPLACEMENT, next - following);
    System.arraycopy(escape, Escapes.UNICODE_LENGTH, escape, 0, following);
    escapeLength = following;
    return next;
  }

  private void emit(int c, int reached) {
    count(Utf8.length(c));
    boolean escaped = Escapes.isRequired(c);
    byte[] text = scan.single;
    int size = escaped ? Escapes.write(c, text, 0) : Utf8.encode(c, text, 0);
    traits = escaped ? RawText.ESCAPED : RawText.NON_ASCII;
    part(text, 0, size, reached);
  }

  private void part(byte[] bytes, int from, int to, int reached) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null) {
      repeats.keyPart(RawText.decode(bytes, from, to, traits));
    }
    scan.sink.reached = reached;
    scan.sink.textPart(key, bytes, from, to, traits);
  }

  private void count(int bytes) {
    length += bytes;
    if (length > (key ? maxKeyLength : maxStringLength)) {
      throw key
          ? Faults.keyTooLong(maxKeyLength, scan.tokenStart())
          : Faults.textTooLong("String", maxStringLength, scan.tokenStart());
    }
  }

  private JsonLocation here(int index) {
    return scan.position.at(index);
  }
}
