package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Utf8;

/**
 * Scans the keys and strings that are more than plain ASCII within one chunk. It hands over runs of
 * good text, in the sink's form. A character or an escape that is cut off or bad ends the run, and
 * is then gathered a byte at a time.
 */
final class StringScanner implements Scan.Resumable {
  private final Scan scan;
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

  StringScanner(Scan scan) {
    this.scan = scan;
    maxKeyLength = scan.options.maxKeyLength();
    maxStringLength = scan.options.maxStringLength();
  }

  /** Begins a token whose first run has been measured. */
  int begin(boolean key, byte[] bytes, int quote, int end) {
    this.key = key;
    length = 0;
    escapeLength = 0;
    scan.markToken(quote);
    scan.open = this;
    return resume(bytes, quote + 1 < end ? afterMeasuring(bytes, quote + 1) : end, end);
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
        scan.run.scan(bytes, pos, pos, end);
        pos = afterMeasuring(bytes, pos);
      }
    }
    return pos;
  }

  @Override
  public void finish() {
    throw Faults.truncated("the closing quote of a " + (key ? "key" : "string"), scan.endOfInput());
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
    throw Faults.controlInString(bytes[from], here(from));
  }

  /** Hands over the measured run, and returns the index after it and any closing quote. */
  private int takeRun(byte[] bytes) {
    TextRun run = scan.run;
    traits = run.traits;
    scan.position.discount(run.continuations);
    count(run.to - run.from - run.escapeOverhead);
    byte[] text = run.isRewritten() ? run.rewritten : bytes;
    int from = run.isRewritten() ? 0 : run.from;
    int to = run.isRewritten() ? run.rewrittenLength : run.to;
    if (run.closed) {
      close(text, from, to, run.to + 1);
      return run.to + 1;
    }
    part(text, from, to, run.to);
    return run.to;
  }

  private void close(byte[] bytes, int from, int to, int reached) {
    RepeatedKeys repeats = scan.repeats;
    if (key && repeats != null && !repeats.endKey(RawText.decode(bytes, from, to, traits))) {
      throw Faults.repeatedKey(scan.tokenStart());
    }
    scan.open = null;
    scan.sink.reached = reached;
    scan.sink.gatheredText(key, bytes, from, to, traits);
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
      return scan.stray().begin(Expected.ESCAPE_LETTER, bytes, pos, end);
    }
    switch (c) {
      case Escapes.BAD_DIGIT -> {
        return scan.stray().begin(Expected.HEX_DIGIT, bytes, pos, end);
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
    boolean escaped = Escapes.isRequired(c) && scan.sink.textForm != TextForm.UNESCAPED;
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
