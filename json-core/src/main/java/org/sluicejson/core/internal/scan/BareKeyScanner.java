package org.sluicejson.core.internal.scan;

import java.util.HexFormat;
import org.sluicejson.core.internal.Escapes;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.RawText;
import org.sluicejson.core.internal.Swar;
import org.sluicejson.core.internal.Utf8;

/** Scans JSON5's keys without quotes. A sink cannot tell them from quoted ones. */
final class BareKeyScanner implements Scan.Resumable {
  /** In place of a character that is cut off, or is not UTF-8. */
  private static final int NOT_WHOLE = -1;

  private final Scan scan;
  private final TextPieces pieces;
  private boolean empty;

  // The bytes so far of the escape being gathered, and the value of its digits.
  private int escapeLength;
  private int escapeValue;

  BareKeyScanner(Scan scan) {
    this.scan = scan;
    pieces = new TextPieces(scan);
  }

  /** Begins at a backslash, or at a character that can begin a key. */
  int begin(byte[] bytes, int at, int end) {
    scan.markToken(at);
    open();
    return resume(bytes, at, end);
  }

  /** Begins with the character that has been gathered, and that ends at {@code reached}. */
  void beginWithGathered(int reached) {
    open();
    take(scan.settleCharacter(reached), reached);
  }

  private void open() {
    pieces.begin(true);
    empty = true;
    escapeLength = 0;
    scan.open = this;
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
        pos = takeRun(bytes, pos, end);
      }
    }
    return pos;
  }

  @Override
  public void finish() {
    throw Faults.truncated(escapeLength > 0 ? restOfEscape().words : "':'", scan.endOfInput());
  }

  /** Takes a run of whole characters, or if there is none begins what stands in its place. */
  private int takeRun(byte[] bytes, int from, int end) {
    int pos = from;
    int traits = RawText.PLAIN;
    int c;
    while ((c = characterAt(bytes, pos, end)) != NOT_WHOLE && Json5Characters.continuesKey(c)) {
      traits |= c < 0x80 ? RawText.PLAIN : RawText.NON_ASCII;
      scan.position.discount(Utf8.length(c) - 1);
      pos += Utf8.length(c);
    }
    pieces.count(pos - from);
    if (c != NOT_WHOLE && (c < 0x80 ? c != '\\' : Json5Characters.isSpace(c))) {
      pieces.close(bytes, from, pos, traits, pos);
    } else if (pos > from) {
      empty = false;
      pieces.part(bytes, from, pos, traits, pos);
    } else if (c == '\\') {
      escapeLength = 1;
      escapeValue = 0;
      return pos + 1;
    } else {
      scan.character.begin();
    }
    return pos;
  }

  private static int characterAt(byte[] bytes, int pos, int end) {
    if (pos == end) {
      return NOT_WHOLE;
    } else if (bytes[pos] >= 0) {
      return bytes[pos];
    }
    return Utf8.validLength(Swar.word(bytes, pos, end)) > 0 ? Utf8.decode(bytes, pos) : NOT_WHOLE;
  }

  private int gatherCharacter(byte[] bytes, int from, int end) {
    PartialCharacter character = scan.character;
    int pos = character.take(bytes, from, end);
    if (character.isOpen()) {
      return pos;
    }
    int start = pos - character.length();
    if (!character.isValid()) {
      throw Faults.invalidUtf8(character.firstByte(), scan.position.at(start), false);
    }
    int c = character.codePoint();
    if (Json5Characters.continuesKey(c)) {
      take(scan.settleCharacter(pos), pos);
    } else if (Json5Characters.isSpace(c)) {
      pieces.close(scan.single, 0, 0, RawText.PLAIN, start);
      scan.settleCharacter(pos);
    } else {
      throw Faults.unexpected(c, Expected.COLON, scan.position.at(start), scan.options);
    }
    return pos;
  }

  private int gatherEscape(byte[] bytes, int pos, int end) {
    byte b = bytes[pos];
    if (escapeLength == 1 ? b != 'u' : !HexFormat.isHexDigit(b)) {
      return scan.stray().begin(restOfEscape(), bytes, pos, end);
    } else if (escapeLength > 1) {
      escapeValue = escapeValue << 4 | HexFormat.fromHexDigit(b);
    }
    if (++escapeLength == Escapes.UNICODE_LENGTH) {
      int c = escapeValue;
      if (empty ? !Json5Characters.beginsKey(c) : !Json5Characters.continuesKey(c)) {
        throw Faults.escapeInBareKey(c, scan.position.at(pos + 1 - escapeLength));
      }
      escapeLength = 0;
      take(c, pos + 1);
    }
    return pos + 1;
  }

  private Expected restOfEscape() {
    return escapeLength == 1 ? Expected.UNICODE_ESCAPE : Expected.HEX_DIGIT;
  }

  private void take(int c, int reached) {
    empty = false;
    pieces.character(c, reached);
  }
}
