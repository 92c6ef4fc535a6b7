package org.sluicejson.core.internal.scan;

import org.sluicejson.core.JsonLocation;
import org.sluicejson.core.JsonParseException;
import org.sluicejson.core.internal.Json5Characters;
import org.sluicejson.core.internal.RecordSeparator;

/**
 * Reports a character that the grammar does not allow. It waits for the whole character, so that
 * the message does not depend on where the input was split, and it lets a byte-order mark or a
 * record separator pass before a document. In JSON5 a character between tokens may also prove to be
 * white space, or to begin a key.
 */
final class StrayScanner implements Scan.Resumable {
  private final Scan scan;
  private Expected expected = Expected.VALUE;
  private boolean mayBeSpace;

  StrayScanner(Scan scan) {
    this.scan = scan;
  }

  int begin(Expected expected, byte[] bytes, int at, int end) {
    return begin(expected, false, bytes, at, end);
  }

  int begin(Expected expected, boolean mayBeSpace, byte[] bytes, int at, int end) {
    this.expected = expected;
    this.mayBeSpace = mayBeSpace;
    scan.open = this;
    scan.markToken(at);
    scan.character.begin();
    return resume(bytes, at, end);
  }

  @Override
  public int resume(byte[] bytes, int from, int end) {
    PartialCharacter character = scan.character;
    int pos = character.take(bytes, from, end);
    if (character.isOpen()) {
      return pos;
    }
    if (!character.isValid()) {
      throw fault();
    }
    int c = character.codePoint();
    boolean first = scan.position.offset(pos) - character.length() == scan.documentStart;
    boolean wantsKey = expected == Expected.KEY || expected == Expected.KEY_OR_BRACE;
    if (first && c == Json5Characters.BYTE_ORDER_MARK) {
      scan.position.discount(character.length());
    } else if (mayBeSpace && Json5Characters.isSpace(c)) {
      scan.position.discount(character.length() - 1);
    } else if (mayBeSpace && wantsKey && Json5Characters.beginsKey(c)) {
      scan.gapWasKey = true;
    } else if (expected != Expected.ROOT_VALUE || !RecordSeparator.isAccepted(c, scan.options)) {
      throw fault();
    }
    scan.open = null;
    return pos;
  }

  @Override
  public void finish() {
    throw fault();
  }

  private JsonParseException fault() {
    PartialCharacter character = scan.character;
    JsonLocation at = scan.tokenStart();
    if (character.isValid()) {
      return Faults.unexpected(character.codePoint(), expected, at, scan.options);
    }
    return expected == Expected.END_OF_INPUT
        ? Faults.extraByte(character.firstByte(), at)
        : Faults.invalidUtf8(character.firstByte(), at, false);
  }
}
