package org.sluicejson.core.internal.scan;

import java.util.HexFormat;
import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.Utf8;

/**
 * Scans the keys and strings that are more than plain ASCII within one chunk. It hands over runs of
 * good text, in the sink's form. A character or an escape that is cut off or bad ends the run, and
 * is then gathered a byte at a time.
 */
final class StringScanner implements Scan.Resumable {
  private final Scan scan;
  private final TextPieces pieces;

  /** The escape being gathered. */
  private final byte[] escape = new byte[2 * Escapes.UNICODE_LENGTH];

  private int escapeLength;
  private boolean singleQuoted;

  StringScanner(Scan scan) {
    this.scan = scan;
    pieces = new TextPieces(scan);
  }

  /**
   * Begins a token.
   *
   * @param measured whether {@link Scan#run} already holds its first run
   */
  int begin(boolean key, boolean measured, byte[] bytes, int quote, int end) {
    pieces.begin(key);
    singleQuoted = bytes[quote] == '\'';
    escapeLength = 0;
    scan.markToken(quote);
    scan.open = this;
    return resume(
        bytes, measured && quote + 1 < end ? afterMeasuring(bytes, quote + 1) : quote + 1, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    int pos = from;
    while (pos < end && scan.open == this && !scan.sink.stop) {
      if (scan.character.isOpen()) {
        pos = gatherCharacter(bytes, pos, end);
      } else if (escapeLength > 0) {
        pos = gatherEscape(bytes, pos, end);
      } else if (singleQuoted) {
        scan.run.scanSingleQuoted(bytes, pos, end);
        pos = afterMeasuring(bytes, pos);
      } else {
        scan.run.scan(bytes, pos, pos, end);
        pos = afterMeasuring(bytes, pos);
      }
    }
    return pos;
  }

  @Override
  public void finish() {
    String token = pieces.isKey() ? "key" : "string";
    throw Faults.truncated("the closing quote of a " + token, scan.endOfInput());
  }

  /** Takes the measured run, or if it is empty begins what ended it. */
  private int afterMeasuring(byte[] bytes, int from) {
    if (scan.run.closed || scan.run.to > from) {
      return takeRun(bytes);
    } else if (bytes[from] < 0) {
      scan.character.begin();
      return from;
    } else if (bytes[from] == '\\') {
      escape[escapeLength++] = '\\';
      return from + 1;
    }
    byte c = bytes[from];
    if (!mayStandRaw(c) || Faults.isWideZero(c, scan.position.offset(from))) {
      throw Faults.controlInString(c, here(from));
    }
    scan.position.pass(c, from);
    pieces.character(c, from + 1);
    return from + 1;
  }

  /** Asked of a control character, or of a double quote between single ones. */
  private boolean mayStandRaw(byte c) {
    return scan.options.allowControlCharacters() || (scan.json5 && c != '\n' && c != '\r');
  }

  /** Hands over the measured run, and returns the index after it and any closing quote. */
  private int takeRun(byte[] bytes) {
    TextRun run = scan.run;
    scan.position.discount(run.continuations);
    pieces.count(run.to - run.from - run.escapeOverhead);
    byte[] text = run.isRewritten() ? run.rewritten() : bytes;
    int from = run.isRewritten() ? 0 : run.from;
    int to = run.isRewritten() ? run.rewrittenLength : run.to;
    if (run.closed) {
      pieces.close(text, from, to, run.traits, run.to + 1);
      return run.to + 1;
    }
    pieces.part(text, from, to, run.traits, run.to);
    return run.to;
  }

  private int gatherCharacter(byte[] bytes, int from, int end) {
    int pos = scan.character.take(bytes, from, end);
    if (!scan.character.isOpen()) {
      int c = scan.settleCharacter(pos);
      boolean continuesLine = escapeLength > 0 && Json5Characters.isSeparator(c);
      escapeLength = 0;
      if (!continuesLine) {
        pieces.character(c, pos);
      }
    }
    return pos;
  }

  private int gatherEscape(byte[] bytes, int pos, int end) {
    escape[escapeLength] = bytes[pos];
    int c;
    if (escape[1] == 'u') {
      c = Escapes.readUnicode(escape, 0, escapeLength + 1);
    } else if ((c = Escapes.meaningOf(escape[1])) == 0) {
      return scan.json5
          ? gatherJson5Escape(bytes, pos, end)
          : scan.stray().begin(Expected.ESCAPE_LETTER, bytes, pos, end);
    }
    switch (c) {
      case Escapes.BAD_DIGIT -> {
        return scan.stray().begin(Expected.HEX_DIGIT, bytes, pos, end);
      }
      case Escapes.LONE_SURROGATE -> {
        return replaceSurrogate(pos);
      }
      case Escapes.INCOMPLETE -> escapeLength++;
      default -> endEscape(c, pos + 1);
    }
    return pos + 1;
  }

  /** Takes a byte of an escape that JSON does not have. Most stand for their own letter. */
  private int gatherJson5Escape(byte[] bytes, int pos, int end) {
    byte letter = escape[1];
    byte b = bytes[pos];
    if (letter < 0) {
      scan.character.begin();
      return pos;
    } else if (Grammar.isDigit(letter) && Grammar.isDigit(b) && (b != '0' || escapeLength > 1)) {
      throw Faults.octalEscape(here(pos - escapeLength));
    }
    return switch (letter) {
      case '\n', '\r' -> continueLine(b, pos);
      case 'x' -> gatherHexPair(bytes, pos, end);
      case '0' -> escapeLength == 1 ? extendEscape(pos) : endEscape(0, pos);
      case 'v' -> endEscape(Json5Characters.VERTICAL_TAB, pos + 1);
      default -> endEscape(letter, pos + 1);
    };
  }

  /** Drops the line break after a backslash, which may be a CR and an LF. */
  private int continueLine(byte b, int pos) {
    boolean breaks = escapeLength == 1 || b == '\n';
    escapeLength = breaks && b == '\r' ? 2 : 0;
    if (!breaks) {
      return pos;
    }
    scan.position.pass(b, pos);
    return pos + 1;
  }

  private int gatherHexPair(byte[] bytes, int pos, int end) {
    if (escapeLength > 1 && !HexFormat.isHexDigit(bytes[pos])) {
      return scan.stray().begin(Expected.HEX_PAIR, bytes, pos, end);
    } else if (escapeLength < 3) {
      return extendEscape(pos);
    }
    int c = HexFormat.fromHexDigit(escape[2]) << 4 | HexFormat.fromHexDigit(escape[3]);
    return endEscape(c, pos + 1);
  }

  private int extendEscape(int pos) {
    escapeLength++;
    return pos + 1;
  }

  private int endEscape(int c, int reached) {
    escapeLength = 0;
    pieces.character(c, reached);
    return reached;
  }

  /** Deals with the lone surrogate that the byte at {@code pos} gave away. */
  private int replaceSurrogate(int pos) {
    if (!scan.options.allowInvalidUtf16()) {
      throw Faults.loneSurrogate(here(pos - escapeLength));
    }
    // Whatever followed the surrogate's own six bytes begins another escape, or is read again.
    int next = escapeLength < Escapes.UNICODE_LENGTH ? pos + 1 : pos;
    int following = Math.max(0, escapeLength - Escapes.UNICODE_LENGTH);
    pieces.character(Utf8.REPLACEMENT, next - following);
    System.arraycopy(escape, Escapes.UNICODE_LENGTH, escape, 0, following);
    escapeLength = following;
    return next;
  }

  private JsonLocation here(int index) {
    return scan.position.at(index);
  }
}
